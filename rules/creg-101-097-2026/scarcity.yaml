instrument: creg-101-097-2026
quantities:
  backs_contracts:
    label:
      en: Plant that its agent names to take its contracts
      es: Planta que su agente indica para recibir sus contratos
    grain: plant-day
    type: boolean
    default: true
  plant_contracts:
    label: {en: Net contract sales assigned to the plant, es: Ventas netas en contratos asignadas a la planta}
    symbol: CC
    grain: plant-hour
    unit: kWh

rules:
  - id: activation-price
    defines: scarcity_activation_price
    clause: art-2
    replaces: creg-101-066-2024/activation-price
    formula: max(scarcity_price, marginal_scarcity_price, lower_scarcity_price)

  - id: scarcity-hour
    defines: scarcity_hour
    clause: art-3
    replaces: creg-101-066-2024/scarcity-hour
    cases:
      - id: obligations-exist
        when: since('2006-12-01')
        then: spot_price > scarcity_activation_price
      - id: before-obligations
        otherwise: false

  - id: scarcity-trade-price
    defines: scarcity_trade_price
    clause: art-5
    replaces: creg-101-066-2024/scarcity-trade-price
    formula: weighted_scarcity_price

  - id: obligation-called
    defines: obligation_called
    clause: art-6
    replaces: creg-101-066-2024/obligation-called
    formula: any(scarcity_hour, by=day)

  - id: hourly-obligation
    defines: hourly_obligation
    clause: art-1-deviations
    reading: lost-equations
    replaces: creg-101-066-2024/hourly-obligation
    cases:
      - id: beyond-obligation
        when: firm_energy_deviation > 0
        then: >
          national_ideal_generation
          - national_ideal_generation * firm_energy_deviation / sum(national_ideal_generation, by=(plant, day))
      - id: all-obligated
        otherwise: national_ideal_generation

  - id: firm-energy-shortfall
    defines: firm_energy_shortfall
    clause: art-1-deviations
    reading: lost-equations
    replaces: creg-101-066-2024/firm-energy-shortfall
    formula: sum(max(-firm_energy_deviation, 0), by=(agent, day))

  - id: uncovered-demand-charge
    defines: uncovered_demand_charge
    clause: art-1-uncovered
    replaces: creg-071-2006/uncovered-demand-charge
    applies_to: scarcity_hour and uncovered_demand_cost > 0
    formula: allocate(uncovered_demand_cost, retail_demand)

  - id: obligation-price
    defines: obligation_price
    clause: art-1-adjustment
    replaces: creg-140-2017/obligation-price
    cases:
      - id: only-backup
        when: backup_sales > 0 and firm_energy_obligation == 0
        clause: art-1-backup
        not_covered:
          en: It takes the lowest scarcity price among the buyers of its backup. Give that as obligation_price.
          es: Toma el menor precio de escasez de quienes compraron su respaldo. Indíquelo como obligation_price.
      - id: own-obligation
        otherwise: plant_scarcity_price

  - id: plant-contracts
    defines: plant_contracts
    clause: art-1-adjustment
    cases:
      - id: named
        when: backs_contracts
        then: >
          (contract_sales - contract_purchases) * ideal_generation
          / sum(ideal_generation, by=(agent, hour), where=backs_contracts)
      - id: not-named
        otherwise: 0

  - id: scarcity-price-adjustment
    defines: scarcity_price_adjustment
    clause: art-1-adjustment
    replaces: creg-140-2017/scarcity-price-adjustment
    applies_to: >
      scarcity_hour and ideal_generation > 0 and centrally_dispatched and hourly_obligation > 0
      and obligation_price != scarcity_trade_price
    cases:
      - id: within-obligation
        when: plant_contracts >= 0 and plant_contracts <= hourly_obligation
        then: (hourly_obligation - plant_contracts) * (obligation_price - scarcity_trade_price)
      - id: beyond-obligation
        not_covered:
          en: The lost equation alone says how net purchases, or contracts beyond the obligation, count.
          es: Solo la ecuación perdida dice cómo cuentan las compras netas o los contratos sobre la obligación.

  - id: scarcity-closing-charge
    defines: scarcity_closing_charge
    clause: art-1-closing
    replaces: creg-140-2017/scarcity-closing-charge
    applies_to: scarcity_hour and sum(scarcity_price_adjustment, by=hour) != 0
    formula: allocate(sum(scarcity_price_adjustment, by=hour), spot_purchase_energy)
