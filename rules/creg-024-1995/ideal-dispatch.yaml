instrument: creg-024-1995
rules:
  - id: merit-price
    defines: merit_price
    clause: anexo-a-1-1-1-1
    formula: offer_price

  - id: takes-price
    defines: takes_price
    clause: anexo-a-1-1-1-1
    reading: price-takers
    formula: >
      (known(centrally_dispatched) and not centrally_dispatched)
      or (not known(offer_price) and known(technology) and technology in ('solar', 'wind'))

  - id: ideal-generation
    defines: ideal_generation
    clause: anexo-a-1-1-1-1
    reading: equal-offers
    applies_to: any(known(commercial_availability), by=day)
    procedure:
      name: merit_order
      output: generation
      inputs:
        demand: sum(demand, by=hour)
        offer: merit_price
        tie_break: tie_break_order
        is_fixed: known(given(ideal_generation)) or takes_price
        fixed_generation: given(ideal_generation) if known(given(ideal_generation)) else real_generation
        available: commercial_availability * h
        mandatory: mandatory_generation
      reasons:
        - id: fixed
          label: {en: It enters with what it generated., es: Entra con lo que generó.}
          reading: price-takers
        - id: at-availability
          label: {en: All of its availability is needed., es: Se necesita toda su disponibilidad.}
        - id: part-loaded
          label: {en: Part of its availability is needed., es: Se necesita parte de su disponibilidad.}
        - id: not-dispatched
          label: {en: It is unavailable or not needed., es: No está disponible o no se necesita.}
        - id: infeasible
          label: {en: No schedule meets the demand., es: Ningún programa atiende la demanda.}
        - id: lacks-data
          label: {en: The dispatch lacks an input., es: Al despacho le falta un dato.}

  - id: generation-floor
    defines: generation_floor
    clause: anexo-a-1-1-4-1
    formula: mandatory_generation

  - id: generation-ceiling
    defines: generation_ceiling
    clause: anexo-a-1-1-4-1
    formula: commercial_availability * h

  - id: inflexible
    defines: inflexible
    clause: anexo-a-1-1-4-1
    # A published schedule obeyed limits that the files may lack. Assuming none would let any plant set the price.
    applies_to: >
      not known(given(ideal_generation))
      or any(known(given(technical_minimum)) or known(given(mandatory_generation)), by=day)
    cases:
      - id: takes-price
        when: takes_price
        then: true
      - id: cannot-fall
        when: ideal_generation <= generation_floor
        then: true
      - id: cannot-rise
        when: ideal_generation >= generation_ceiling and generation_ceiling < commercial_availability * h
        then: true
        reading: at-availability
      - id: flexible
        otherwise: false

  - id: flexible-generation
    defines: flexible_generation
    clause: anexo-a4
    formula: 0 if ideal_generation == 0 or inflexible else ideal_generation - generation_floor

  - id: flexible-generation-from-here
    defines: flexible_generation_from_here
    clause: anexo-a4
    cases:
      - id: flexible
        when: flexible_generation > 0
        then: >
          flexible_generation
          + sum_ahead(flexible_generation, by=hour, order=-merit_price, where=flexible_generation > 0)
      - id: none
        otherwise: 0

  - id: export-demand
    defines: export_demand
    clause: anexo-a4
    formula: sum(tie_purchase_energy, by=hour) + international_demand

  - id: marginal-plant
    defines: marginal_plant
    clause: anexo-a4
    reading: exports-are-flexible
    formula: >
      flexible_generation_from_here > export_demand
      and merit_price == highest(merit_price, by=hour, where=flexible_generation_from_here > export_demand)

  - id: max-offer-price
    defines: max_offer_price
    clause: anexo-a4
    cases:
      - id: marginal-plant
        when: any(marginal_plant, by=hour)
        then: highest(merit_price, by=hour, where=marginal_plant)
      - id: no-flexible-plant
        not_covered:
          en: No flexible plant serves national demand, and the text read gives no price for that.
          es: Ninguna planta flexible atiende la demanda nacional, y el texto leído no da precio para ese caso.

  - id: national-ideal-generation
    defines: national_ideal_generation
    clause: anexo-a4
    formula: ideal_generation - tie_ideal_generation - international_ideal_generation

  - id: domestic-demand
    defines: domestic_demand
    clause: anexo-a4
    formula: sum(demand, by=hour) - sum(tie_ideal_generation + international_ideal_generation, by=hour)
