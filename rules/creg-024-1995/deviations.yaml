instrument: creg-024-1995
rules:
  - id: deviation-tolerance
    defines: deviation_tolerance
    clause: anexo-a5-deviation
    value: 5
    unit: "%"

  - id: regulating
    defines: regulating
    clause: anexo-a5-deviation
    reading: regulating
    formula: agc_band > 0

  - id: out-of-operation
    defines: out_of_operation
    clause: anexo-a5-deviation
    reading: out-of-operation
    formula: >
      all(known(real_generation) and real_generation == 0
          and (known(scheduled_generation) or known(first_dispatch_generation))
          and (not known(scheduled_generation) or scheduled_generation == 0)
          and (not known(first_dispatch_generation) or first_dispatch_generation == 0), by=(plant, day))

  - id: deviation-energy
    defines: deviation_energy
    clause: anexo-a5-deviation
    cases:
      - id: not-offered
        when: known(centrally_dispatched) and not centrally_dispatched
        then: 0
        reading: offered-plants
      - id: out-of-operation
        when: out_of_operation
        then: 0
        reading: out-of-operation
      - id: regulating
        when: regulating
        then: 0
      - id: outside-band
        when: abs(real_generation - scheduled_generation) > deviation_tolerance * scheduled_generation
        then: abs(real_generation - scheduled_generation)
        reading: band-edge
      - id: within-band
        otherwise: 0
        reading: band-edge

  - id: deviation-reference-price
    defines: deviation_reference_price
    clause: anexo-a5-deviation
    formula: spot_price

  - id: deviation-charge
    defines: deviation_charge
    clause: anexo-a5-deviation
    reading: absolute-values
    cites: deviation_reference_price
    applies_to: deviation_energy > 0
    formula: abs(deviation_reference_price - offer_price) * deviation_energy

  - id: system-deviation-charge
    defines: system_deviation_charge
    clause: anexo-a-1-1-5
    formula: sum(deviation_charge, by=hour)

  - id: deviation-sharing-demand
    defines: deviation_sharing_demand
    clause: anexo-a-1-1-5
    reading: proceeds-by-demand
    formula: retail_demand

  - id: deviation-proceeds
    defines: deviation_proceeds
    clause: anexo-a-1-1-5
    reading: proceeds-by-demand
    cites: deviation_sharing_demand
    formula: allocate(system_deviation_charge, deviation_sharing_demand)
