# Who is called for the reserve, in what order and for how much. allocation.yaml fills it.
instrument: creg-198-1997
rules:
  - id: counted-offer
    defines: agc_counted_offer
    clause: co4-4-b
    cases:
      - id: offered
        when: agc_valid_offer > 0
        then: agc_valid_offer
      - id: last-offer
        clause: co4-4-c
        otherwise: agc_fallback_offer

  - id: offer-directions
    defines: agc_offer_directions
    clause: co4-3-b
    reading: half-each-way
    value: 2

  - id: widest-band
    defines: agc_widest_band
    clause: co4-3-b
    formula: agc_counted_offer * h / agc_offer_directions

  - id: narrowest-band
    defines: agc_narrowest_band
    clause: co4-4-d
    reading: designated-minimum
    formula: agc_minimum_band

  - id: large-enough
    defines: agc_large_enough
    clause: co4-4-d
    reading: too-small-to-regulate
    formula: agc_widest_band > 0 and agc_widest_band >= agc_minimum_band

  - id: can-be-called
    defines: agc_can_be_called
    clause: co4-4
    formula: agc_eligible and not agc_out_for_quality and agc_large_enough

  - id: first-call
    defines: agc_in_first_call
    clause: co4-4-b
    formula: agc_valid_offer > 0 and not agc_excluded and agc_can_be_called

  - id: second-call
    defines: agc_in_second_call
    clause: co4-4-c
    reading: excluded-last
    formula: agc_valid_offer == 0 and not agc_excluded and agc_can_be_called

  - id: third-call
    defines: agc_in_third_call
    clause: co4-4-f
    reading: excluded-last
    formula: agc_excluded and agc_can_be_called

  - id: tie-minimum
    defines: agc_tie_minimum
    clause: co4-4-e
    reading: greater-minimum
    formula: agc_minimum_output

  - id: joins-for-units
    defines: agc_joins_for_units
    clause: co4-4-d
    reading: units-from-offers
    formula: agc_in_first_call

  # The reserve is shared again only if offers suffice, that is, if the last plant needed is of the first call.
  - id: displaces-others
    defines: agc_displaces_others
    clause: co4-4-d
    reading: minimum-band
    formula: agc_in_first_call

  # The first ground that is known to hold. One that could not be checked is passed over.
  - id: reason-if-left-out
    defines: agc_reason_if_left_out
    clause: co4-4
    cases:
      - id: not-eligible
        clause: co4-1
        when: known(agc_eligible) and not agc_eligible
        then: "'not-eligible'"
      - id: withdrawn
        clause: co4-4-g
        when: agc_out_for_quality
        then: "'withdrawn'"
      - id: invalid-offer
        clause: co4-3-e
        when: known(agc_offer_invalid) and agc_offer_invalid
        then: "'invalid-offer'"
      - id: no-offer
        clause: co4-3-c
        when: agc_stated_offer == 0
        then: "'no-offer'"
      - id: excluded
        clause: co4-4-f
        when: agc_excluded
        then: "'excluded'"
      - id: under-minimum
        clause: co4-4-d
        when: known(agc_large_enough) and not agc_large_enough
        then: "'under-minimum'"
      - id: not-needed
        clause: co4-4-b
        otherwise: "'not-needed'"
