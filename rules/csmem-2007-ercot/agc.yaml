instrument: csmem-2007-ercot
rules:
  - id: reserve
    defines: agc_requirement
    clause: reserve
    replaces: cno-agc-parameters/reserve
    not_covered:
      en: >-
        The table does not say how a reserve that is adequate 98.8% of the time is worked out. Give
        agc_requirement.
      es: >-
        La tabla no dice cómo se calcula una reserva que baste el 98,8 % del tiempo. Indique
        reserva_agc_requerida.

  - id: cap
    defines: agc_price_cap
    clause: cap
    formula: 1500 * USD / MWh * exchange_rate

  - id: band-price
    defines: agc_paid_price
    clause: band-price
    reading: price-is-input
    replaces: creg-064-2000/paid-price
    formula: min(agc_clearing_price, agc_price_cap)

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
    formula: agc_regulating_energy * min(spot_price, agc_price_cap)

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
    formula: allocate(sum(agc_payment, by=hour) + sum(agc_energy_payment, by=hour), retail_demand)
