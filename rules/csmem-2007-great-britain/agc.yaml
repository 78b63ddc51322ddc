instrument: csmem-2007-great-britain
rules:
  - id: reserve
    defines: agc_requirement
    clause: reserve
    replaces: cno-agc-parameters/reserve
    not_covered:
      en: The table asks for enough response, and gives no figure. Give agc_requirement.
      es: La tabla pide respuesta suficiente, y no da ninguna cifra. Indique reserva_agc_requerida.

  - id: band-price
    defines: agc_paid_price
    clause: band-price
    reading: own-offer
    replaces: creg-064-2000/paid-price
    formula: agc_offer_price

  - id: capacity-pay
    defines: agc_payment
    clause: capacity-pay
    reading: colombian-bands
    replaces: creg-064-2000/agc-payment
    applies_to: agc_band > 0
    formula: 2 * agc_band * agc_paid_price

  - id: regulating-energy
    defines: agc_regulating_energy
    clause: energy-pay
    reading: measured-energy
    applies_to: agc_band > 0
    formula: max(-agc_band, min(agc_band, real_generation - scheduled_generation))

  - id: energy-pay
    defines: agc_energy_payment
    clause: energy-pay
    applies_to: agc_regulating_energy != 0
    cases:
      - id: upwards
        when: agc_regulating_energy > 0
        then: agc_regulating_energy * spot_price * 1.25
      - id: downwards
        otherwise: agc_regulating_energy * spot_price * 0.75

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
    formula: allocate(sum(agc_payment, by=hour) + sum(agc_energy_payment, by=hour), agc_cost_weight)
