instrument: draft-701-028-2023
quantities:
  spot_price_cap:
    label: {en: Ceiling of the adjusted spot price, es: Techo del precio de bolsa ajustado}
    symbol: GNN
    grain: system-day
    unit: COP/kWh
    non_negative: true
  published_dispatch_stands:
    label:
      en: The adjusted offers would not have changed the dispatch and prices in the files
      es: Las ofertas ajustadas no habrían cambiado el despacho ni los precios de los archivos
    grain: system-day
    type: boolean
    default: true
  adjusted_spot_price:
    label: {en: Adjusted national spot price, es: Precio de bolsa nacional ajustado}
    symbol: PBNA
    grain: system-hour
    unit: COP/kWh
    non_negative: true
  firm_sale_energy:
    label:
      en: Spot sales that the agent's plants with obligations back
      es: Ventas en bolsa respaldadas por las plantas del agente con obligaciones
    grain: agent-hour
    unit: kWh
    non_negative: true
  scarcity_supplement:
    label:
      en: Supplement from the adjusted price to the scarcity price
      es: Complemento del precio ajustado al precio de escasez
    grain: agent-hour
    unit: COP
    ledger: {party: receives, quantity: firm_sale_energy}
  unobligated_sale_energy:
    name_es: ventas_de_plantas_sin_oef
    label:
      en: Spot sales that the agent's plants with no obligation back
      es: Ventas en bolsa respaldadas por las plantas del agente sin obligación
    grain: agent-hour
    unit: kWh
    non_negative: true
  unobligated_supplement:
    name_es: complemento_de_plantas_sin_oef
    label:
      en: Supplement for the positive deviation of plants with no obligation
      es: Complemento por la desviación positiva de plantas sin obligación
    grain: agent-hour
    unit: COP
    ledger: {party: receives, quantity: unobligated_sale_energy}
  scarcity_supplement_cost:
    label:
      en: Supplements to the scarcity price, charged to restrictions
      es: Complementos al precio de escasez, cargados a restricciones
    grain: system-hour
    unit: COP
    part_of: restrictions_adjustment
    when_no_rule: 0

rules:
  - id: cap
    defines: spot_price_cap
    clause: adjusted-price
    value: 532

  - id: adjusted-spot-price
    defines: adjusted_spot_price
    clause: adjusted-price
    cases:
      - id: published-dispatch
        when: >
          (known(given(spot_price)) or known(given(max_offer_price))
           or any(known(given(ideal_generation)), by=hour))
          and not published_dispatch_stands
        not_covered:
          en: The files give a dispatch or a price formed from unadjusted offers. Leave them out.
          es: Los archivos traen un despacho o un precio formados con ofertas sin ajustar. Omítalos.
        reading: published-dispatch
      - id: scarcity
        when: scarcity_hour
        then: min(spot_price_cap, scarcity_trade_price)
        clause: scarcity
        reading: ceiling
      - id: thermal-in-merit
        when: any(national_ideal_generation > 0 and technology == 'thermal' and not takes_price, by=hour)
        then: min(spot_price_cap, spot_price)
        reading: ceiling
      - id: no-thermal-in-merit
        otherwise: spot_price
        reading: no-thermal

  - id: spot-purchase
    defines: spot_purchase
    clause: purchases
    replaces: [creg-024-1995/spot-purchase, creg-071-2006/spot-purchase]
    applies_to: spot_purchase_energy > 0
    formula: spot_purchase_energy * adjusted_spot_price

  - id: spot-sale
    defines: spot_sale
    clause: sales
    reading: other-payments
    replaces: [creg-024-1995/spot-sale, creg-071-2006/spot-sale]
    applies_to: spot_sale_energy > 0
    formula: spot_sale_energy * adjusted_spot_price

  - id: firm-sale-energy
    defines: firm_sale_energy
    clause: scarcity
    reading: supplement-on-sales
    formula: >
      min(spot_sale_energy,
          sum(national_ideal_generation, by=(agent, hour), where=national_ideal_generation > 0 and daily_obligation > 0))

  - id: scarcity-supplement
    defines: scarcity_supplement
    clause: scarcity
    reading: [supplement-on-sales, own-scarcity-price]
    applies_to: scarcity_hour and firm_sale_energy > 0
    formula: firm_sale_energy * (scarcity_trade_price - adjusted_spot_price)

  - id: unobligated-sale-energy
    defines: unobligated_sale_energy
    clause: scarcity
    reading: no-obligation
    formula: min(spot_sale_energy, sum(national_ideal_generation, by=(agent, hour))) - firm_sale_energy

  # The payment for positive deviations starts from the scarcity price, so this fills the gap below it.
  - id: unobligated-supplement
    defines: unobligated_supplement
    clause: scarcity
    reading: no-obligation
    applies_to: scarcity_hour and unobligated_sale_energy > 0
    formula: unobligated_sale_energy * (scarcity_trade_price - adjusted_spot_price)

  - id: scarcity-supplement-cost
    defines: scarcity_supplement_cost
    clause: scarcity
    formula: sum(scarcity_supplement + unobligated_supplement, by=hour)
