instrument: creg-198-1997
rules:
  - id: energy-offer
    defines: agc_energy_offer
    clause: co4-4-a
    reading: dispatch-price
    formula: dispatch_offer_price if known(dispatch_offer_price) else offer_price

  - id: merit-price
    defines: agc_merit_price
    clause: co4-4-a
    formula: agc_energy_offer

  - id: unit-counts
    defines: agc_unit_counts
    clause: co4-2-b
    reading: units-counted
    formula: agc_unit_offer > 0 and agc_unit_offer * h >= agc_offer_directions * agc_minimum_band

  - id: units
    defines: agc_units
    clause: co4-2-b
    reading: units-counted
    cases:
      - id: offered-by-unit
        when: known(highest(agc_unit_offer, by=(plant, hour), where=known(agc_unit_offer)))
        then: max(1, count(agc_unit_counts, by=(plant, hour), where=known(agc_unit_offer)))
      - id: offered-by-plant
        otherwise: 1

  - id: fallback-offer
    defines: agc_fallback_offer
    clause: co4-4-c
    reading: designated-amount
    formula: max(0, min(agc_last_offer, agc_headroom))

  - id: allocation
    defines: agc_allocation
    clause: co4-4
    procedure:
      name: agc_merit_order
      output: band
      inputs:
        requirement: agc_requirement
        minimum_units: agc_minimum_units
        # Literals b, c and f. Each call is used up, cheapest first, before the next.
        first_call: agc_in_first_call
        second_call: agc_in_second_call
        third_call: agc_in_third_call
        price: agc_merit_price
        # Literal e. The lower value goes first.
        first_tie_break: agc_tie_minimum
        first_tie_reason: "'tie-by-minimum-output'"
        second_tie_break: -agc_counted_offer
        second_tie_reason: "'tie-by-offer'"
        # Literal d.
        widest_band: agc_widest_band
        narrowest_band: agc_narrowest_band
        units: agc_units
        joins_for_units: agc_joins_for_units
        displaces_others: agc_displaces_others
        reason_if_taken: >
          'needed-though-excluded' if agc_excluded else 'designated' if agc_valid_offer == 0 else 'in-merit'
        reason_if_left_out: agc_reason_if_left_out
      reasons:
        - id: in-merit
          clause: co4-4-b
          reading: half-each-way
          label: {en: Taken in order of price, es: Tomada por orden de precio}
        - id: added-for-units
          clause: co4-4-d
          reading: units-from-offers
          label:
            en: Added with the technical minimum to reach the number of units
            es: Añadida con el mínimo técnico para completar el número de unidades
        - id: raised-to-minimum
          clause: co4-4-d
          reading: minimum-band
          label: {en: Raised to the technical minimum, es: Elevada al mínimo técnico}
        - id: reduced-for-minimums
          clause: co4-4-d
          reading: minimum-band
          label:
            en: Reduced so that dearer plants hold the technical minimum
            es: Reducida para que plantas más caras tengan el mínimo técnico
        - id: tie-by-minimum-output
          clause: co4-4-e
          reading: greater-minimum
          label:
            en: Equal prices; the lower minimum output went first
            es: Precios iguales; fue primero la menor generación mínima
        - id: tie-by-offer
          clause: co4-4-e
          label:
            en: Equal prices and minimum outputs; the larger offer went first
            es: Precios y generaciones mínimas iguales; fue primero la mayor oferta
        - id: tie-by-name
          clause: co4-4-e
          reading: last-tie
          label:
            en: A tie that the text does not break; alphabetical order decided
            es: Un empate que el texto no resuelve; decidió el orden alfabético
        - id: designated
          clause: co4-4-c
          reading: designated-minimum
          label:
            en: Designated on its last offer because offers fell short
            es: Designada con su última oferta porque las ofertas no alcanzaron
        - id: needed-though-excluded
          clause: co4-4-f
          reading: excluded-last
          label:
            en: "Spilling or intervened, but needed for the reserve"
            es: "En vertimiento o intervenida, pero necesaria para la reserva"
        - id: not-needed
          clause: co4-4-b
          label: {en: Cheaper plants covered the reserve, es: Plantas más baratas cubrieron la reserva}
        - id: not-eligible
          clause: co4-1
          label: {en: Not eligible, es: No es elegible}
        - id: withdrawn
          clause: co4-4-g
          label: {en: Withdrawn by the CND, es: Retirada por el CND}
        - id: excluded
          clause: co4-4-f
          label:
            en: Left out for spilling or for an intervened price
            es: Excluida por vertimiento o por precio intervenido
        - id: invalid-offer
          clause: co4-3-e
          reading: effect-of-invalidity
          label: {en: Its offer is invalid, es: Su oferta es inválida}
        - id: no-offer
          clause: co4-3-c
          label: {en: It offered nothing, es: No ofertó nada}
        - id: under-minimum
          clause: co4-4-d
          reading: too-small-to-regulate
          label: {en: It cannot give the technical minimum, es: No alcanza a dar el mínimo técnico}
        - id: undecided
          label: {en: An input that could change the result is missing, es: Falta un dato que podría cambiar el resultado}

  - id: shortfall
    defines: agc_shortfall
    clause: co4-2-c
    formula: max(0, agc_requirement - sum(agc_allocation, by=hour))

  - id: unit-shortfall
    defines: agc_unit_shortfall
    clause: co4-2-b
    reading: units-from-offers
    formula: >
      max(0, agc_minimum_units - sum(agc_units, by=hour, where=agc_allocation > 0))
      if agc_requirement > 0 else 0

  # Only on a day with a reserve or offers on file, and no band: given and allocated bands never mix.
  - id: band
    defines: agc_band
    clause: co4-4
    applies_to: >
      not any(known(given(agc_band)), by=day)
      and (known(given(agc_requirement))
      or any(known(given(agc_offer)) or known(given(agc_offer_values)), by=day)
      or known(highest(given(agc_unit_offer), by=day, where=known(given(agc_unit_offer)))))
    formula: agc_allocation

  - id: payment
    defines: agc_payment
    clause: art-1
    applies_to: agc_band > 0
    not_covered:
      en: The annex allocates the band but does not price it, and we lack the payment rule that preceded CREG 064/2000.
      es: El anexo asigna la holgura pero no le pone precio, y no tenemos la regla de pago anterior a la CREG 064/2000.
