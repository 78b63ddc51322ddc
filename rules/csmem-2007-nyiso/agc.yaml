instrument: csmem-2007-nyiso
rules:
  - id: reserve
    defines: agc_requirement
    clause: reserve
    replaces: cno-agc-parameters/reserve
    not_covered:
      en: The operator sets the reserve, and the table gives no figure. Give agc_requirement.
      es: El operador fija la reserva, y la tabla no da ninguna cifra. Indique reserva_agc_requerida.

  - id: band-price
    defines: agc_paid_price
    clause: band-price
    reading: price-is-input
    replaces: creg-064-2000/paid-price
    formula: agc_clearing_price

  - id: capacity-pay
    defines: agc_payment
    clause: capacity-pay
    reading: colombian-bands
    replaces: creg-064-2000/agc-payment
    applies_to: agc_band > 0
    formula: agc_ramp_rate * (5 * min) * h * agc_paid_price

  - id: generators-do-not-pay
    defines: agc_generators_pay
    clause: who-pays
    replaces: creg-064-2000/generators-pay
    value: false

  - id: demand-charge
    defines: agc_demand_charge
    clause: who-pays
    reading: by-demand
    applies_to: any(agc_band > 0, by=hour)
    formula: allocate(sum(agc_payment, by=hour), retail_demand)
