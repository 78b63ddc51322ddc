instrument: creg-101-119-2026
quantities:
  authorised_to_deviate:
    label: {en: Authorised by the CND to deviate, es: Autorizada por el CND para desviarse}
    grain: plant-hour
    type: boolean
  hourly_deviation_tolerance:
    label: {en: The plant's hourly tolerance, es: Tolerancia horaria de la planta}
    grain: plant-day
    unit: 1
  variable_deviation_price:
    label:
      en: Reference price for deviations of variable plants
      es: Precio de referencia de las desviaciones de plantas variables
    grain: system-month
    unit: COP/kWh
    non_negative: true

rules:
  - id: authorised-to-deviate
    defines: authorised_to_deviate
    clause: art-2-band
    reading: regulating-is-authorised
    formula: regulating

  - id: hourly-deviation-tolerance
    defines: hourly_deviation_tolerance
    clause: art-2-band
    cases:
      - id: variable
        when: variable_plant
        then: 0.15
        clause: art-2-variable
      - id: other
        otherwise: 0.05

  - id: deviation-energy
    defines: deviation_energy
    clause: art-2-band
    replaces: [creg-024-1995/deviation-energy, creg-060-2019/variable-deviation-energy]
    cases:
      - id: not-offered
        when: known(centrally_dispatched) and not centrally_dispatched
        then: 0
      - id: out-of-operation
        when: out_of_operation
        then: 0
      - id: authorised
        when: authorised_to_deviate
        then: 0
      - id: outside-band
        when: abs(real_generation - scheduled_generation) > hourly_deviation_tolerance * scheduled_generation
        then: abs(real_generation - scheduled_generation)
      - id: within-band
        otherwise: 0

  - id: deviation-charge
    defines: deviation_charge
    clause: art-2-price
    replaces: creg-024-1995/deviation-charge
    applies_to: deviation_energy > 0
    cases:
      - id: variable
        when: variable_plant
        then: variable_deviation_price * deviation_energy
        clause: art-2-variable
      - id: other
        otherwise: abs(deviation_reference_price - offer_price) * deviation_energy
