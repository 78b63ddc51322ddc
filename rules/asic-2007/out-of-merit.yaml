instrument: asic-2007
quantities:
  agc_out_of_merit_energy:
    name_es: generación_fuera_de_mérito_por_agc
    label:
      en: Generation out of merit that AGC needed
      es: Generación fuera de mérito que requirió el AGC
    grain: plant-hour
    unit: kWh
    non_negative: true
    default: 0
  agc_out_of_merit_cost:
    name_es: costo_fuera_de_mérito_por_agc
    label:
      en: Cost of generation out of merit that AGC needed
      es: Costo de la generación fuera de mérito que requirió el AGC
    grain: system-hour
    unit: COP
    when_no_rule: 0
  agc_out_of_merit_relief:
    name_es: alivio_de_restricciones_por_agc
    label:
      en: Restrictions that generators bear as a cost of AGC
      es: Restricciones que los generadores asumen como costo del AGC
    grain: system-hour
    unit: COP
    part_of: restrictions_adjustment
    when_no_rule: 0

rules:
  - id: energy
    defines: agc_out_of_merit_energy
    clause: out-of-merit
    reading: needed-for-agc
    applies_to: agc_band == 0 or known(positive_reconciliation_energy)
    cases:
      - id: none
        when: agc_band == 0 or positive_reconciliation_energy == 0
        then: 0
      - id: beyond-security
        otherwise: min(positive_reconciliation_energy, max(real_generation - security_minimum * h, 0))

  - id: cost
    defines: agc_out_of_merit_cost
    clause: out-of-merit
    reading: net-cost
    applies_to: agc_generators_pay and any(agc_out_of_merit_energy > 0, by=hour)
    formula: >
      round(
        sum(positive_reconciliation * agc_out_of_merit_energy / positive_reconciliation_energy,
            by=hour, where=agc_out_of_merit_energy > 0)
        - system_negative_reconciliation * sum(agc_out_of_merit_energy, by=hour)
          / sum(positive_reconciliation_energy, by=hour),
        2)

  - id: relief
    defines: agc_out_of_merit_relief
    clause: out-of-merit
    applies_to: agc_out_of_merit_cost != 0
    formula: -agc_out_of_merit_cost
