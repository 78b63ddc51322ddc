instrument: csmem-2007-australia
rules:
  - id: reserve
    defines: agc_requirement
    clause: reserve
    replaces: cno-agc-parameters/reserve
    not_covered:
      en: The table has no reserve criterion for this market. Give agc_requirement.
      es: La tabla no trae criterio de reserva para este mercado. Indique reserva_agc_requerida.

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
    formula: 2 * agc_band * agc_paid_price

  - id: generators-do-not-pay
    defines: agc_generators_pay
    clause: who-pays
    replaces: creg-064-2000/generators-pay
    value: false

  - id: weighted-charge
    defines: agc_weighted_charge
    clause: who-pays
    reading: weights-are-input
    applies_to: any(agc_band > 0, by=hour)
    formula: allocate(sum(agc_payment, by=hour), agc_cost_weight)
