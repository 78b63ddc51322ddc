instrument: creg-064-2000
rules:
  - id: generators-pay
    defines: agc_generators_pay
    clause: art-5
    value: true

  - id: total-band
    defines: agc_total_band
    clause: own-band
    formula: sum(agc_band, by=hour)

  - id: liable-generation
    defines: agc_liable_generation
    clause: own-band
    reading: which-schedule
    formula: scheduled_generation if centrally_dispatched else 0

  - id: own-band
    defines: agc_own_band
    clause: own-band
    reading: common-percentage
    formula: agc_total_band * agc_liable_generation / sum(agc_liable_generation, by=hour)

  - id: responsibility
    defines: agc_responsibility
    clause: art-5
    reading: article-number
    applies_to: agc_generators_pay and agc_total_band > 0
    formula: agc_own_band + agc_band_taken - agc_band_handed_over

  - id: cost
    defines: agc_cost
    clause: art-5
    formula: sum(agc_payment, by=hour)

  - id: system-payment
    defines: system_agc_payment
    clause: art-5
    formula: agc_cost

  - id: system-charge
    defines: system_agc_charge
    clause: art-5
    formula: agc_cost

  - id: agent-charge
    defines: agent_agc_charge
    clause: art-5
    reading: hourly-cost
    applies_to: agc_generators_pay
    formula: system_agc_charge * agent_agc_responsibility / system_agc_responsibility

  - id: agc-charge
    defines: agc_charge
    clause: art-5
    applies_to: agc_generators_pay and agc_total_band > 0
    cases:
      - id: negative-responsibility
        when: any(agc_responsibility < 0, by=hour)
        reading: handed-over-too-much
        not_covered:
          en: A plant handed over more band than it owed in this hour.
          es: Una planta entregó más holgura de la que debía en esta hora.
      - id: pro-rata
        otherwise: allocate(system_agc_charge, agc_responsibility)
        reading: hourly-cost
