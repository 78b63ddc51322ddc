instrument: doc-060-2010
quantities:
  evne_sold:
    label: {en: Energy sold and not delivered, es: Energía vendida no entregada}
    symbol: EVNE
    grain: plant-hour
    unit: kWh
    non_negative: true
  evne_opening_balance:
    label: {en: Energy owed before the first day, es: Energía debida antes del primer día}
    symbol: EVNE0
    grain: plant-day
    unit: kWh
    non_negative: true
    default: 0
  evne_owed:
    label: {en: Energy owed at the start of the day, es: Energía debida al empezar el día}
    symbol: EVNEt−1
    grain: plant-day
    unit: kWh
    non_negative: true
  evne_share:
    label: {en: The hour's share of the energy owed, es: Parte de la energía debida que toca a la hora}
    symbol: EVNEh
    grain: plant-hour
    unit: kWh
    non_negative: true
  evne_delivered:
    label: {en: Owed energy delivered, es: Energía debida que se entrega}
    symbol: EVNEent
    grain: plant-hour
    unit: kWh
    non_negative: true
  evne_balance:
    label: {en: Energy owed at the end of the day, es: Energía debida al cerrar el día}
    symbol: EVNEt
    grain: plant-day
    unit: kWh
    non_negative: true
  evne_delivery:
    label: {en: Delivery of energy sold earlier (EVNE), es: Entrega de energía vendida antes (EVNE)}
    grain: plant-hour
    unit: COP
    ledger: {party: pays, quantity: evne_delivered}
  evne_relief:
    label: {en: Relief of restrictions by EVNE deliveries, es: Alivio de restricciones por entregas de EVNE}
    grain: system-hour
    unit: COP
    part_of: restrictions_adjustment
    when_no_rule: 0

rules:
  - id: negative-reconciliation
    defines: negative_reconciliation
    clause: sale
    replaces: [creg-034-2001/negative-reconciliation, creg-060-2019/scarcity-refund]
    applies_to: negative_reconciliation_energy > 0
    formula: 0

  - id: sold
    defines: evne_sold
    clause: sale
    reading: shortfall
    formula: negative_reconciliation_energy

  - id: owed
    defines: evne_owed
    clause: delivery
    reading: opening
    formula: previous(evne_balance, evne_opening_balance)

  - id: share
    defines: evne_share
    clause: delivery
    cases:
      - id: no-generation
        when: real_generation == 0
        then: 0
      - id: pro-rata
        otherwise: allocate(floor(evne_owed * 100) / 100, real_generation)
        reading: hundredths

  - id: delivered
    defines: evne_delivered
    clause: delivery
    reading: remainder
    formula: min(evne_share, real_generation, ideal_generation)

  - id: balance
    defines: evne_balance
    clause: delivery
    reading: remainder
    formula: evne_owed + sum(evne_sold - evne_delivered, by=(plant, day))

  - id: delivery
    defines: evne_delivery
    clause: delivery
    reading: [who-pays, delivery-price]
    applies_to: evne_delivered > 0
    formula: evne_delivered * spot_price

  - id: relief
    defines: evne_relief
    clause: relief
    reading: same-hour
    formula: -sum(evne_delivery, by=hour)
