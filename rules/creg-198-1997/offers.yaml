instrument: creg-198-1997
rules:
  # `cregla admit` starts here, and reports each condition that this one is built from.
  - id: admitted
    defines: agc_offer_admitted
    clause: co4-3
    formula: >
      agc_eligible and not (agc_no_offer or agc_offer_invalid or agc_offer_under_minimum
      or agc_excluded or agc_out_for_quality)

  - id: lodged-offer
    defines: agc_lodged_offer
    clause: co4-3-b
    reading: plant-level
    cases:
      - id: by-units
        when: not known(agc_offer) and any(known(agc_unit_offer), by=(plant, hour))
        then: sum(agc_unit_offer, by=(plant, hour), where=known(agc_unit_offer))
      - id: by-plant
        otherwise: agc_offer

  - id: offer-values
    defines: agc_offer_values
    clause: co4-3-b
    formula: count(known(agc_lodged_offer), by=(plant, day))

  - id: stated-offer
    defines: agc_stated_offer
    clause: co4-3-c
    cases:
      - id: offered
        when: known(agc_lodged_offer)
        then: agc_lodged_offer
      - id: not-offered
        otherwise: 0

  - id: no-offer
    defines: agc_no_offer
    clause: co4-3-c
    formula: >
      agc_stated_offer == 0 and agc_offer_values in (0, 24)
      and not (agc_offer_malformed or agc_offer_faulty_unit)

  - id: invalid
    defines: agc_offer_invalid
    clause: co4-3-e
    formula: >
      agc_offer_bad_syntax or agc_offer_unknown_name or agc_offer_incomplete
      or agc_offer_faulty_unit or agc_offer_over_headroom or agc_offer_under_share

  - id: fractional
    defines: agc_offer_fractional
    clause: co4-3-b
    formula: any(known(agc_offer) and floor(agc_offer / MW) * MW != agc_offer, by=(plant, day))

  - id: bad-syntax
    defines: agc_offer_bad_syntax
    clause: co4-3-e
    reading: whole-megawatts
    formula: agc_offer_malformed or agc_offer_fractional

  - id: unit-bad-syntax
    defines: agc_unit_offer_bad_syntax
    clause: co4-3-e
    reading: whole-megawatts
    formula: >
      (known(agc_unit_offer_malformed) and agc_unit_offer_malformed)
      or any(known(agc_unit_offer) and floor(agc_unit_offer / MW) * MW != agc_unit_offer, by=(unit, day))

  # With no price on file for anyone, a name cannot be checked.
  - id: has-price-offer
    defines: has_price_offer
    clause: co4-3-b
    applies_to: any(known(agc_energy_offer), by=day)
    formula: any(known(agc_energy_offer), by=(plant, day))

  - id: unknown-name
    defines: agc_offer_unknown_name
    clause: co4-3-e
    formula: agc_offer_values > 0 and not has_price_offer

  - id: incomplete
    defines: agc_offer_incomplete
    clause: co4-3-e
    formula: agc_offer_values not in (0, 24)

  - id: unit-offer-values
    defines: agc_unit_offer_values
    clause: co4-3-b
    formula: count(known(agc_unit_offer), by=(unit, day))

  - id: faulty-unit
    defines: agc_offer_faulty_unit
    clause: co4-3-e
    reading: faulty-unit
    cases:
      - id: no-units-on-file
        when: not known(count(known(unit_plant), by=day))
        then: false
      - id: bad-syntax
        when: any(agc_unit_offer_bad_syntax, by=(plant, day), where=known(unit_plant))
        then: true
      - id: number-of-values
        otherwise: any(agc_unit_offer_values not in (0, 24), by=(plant, day), where=known(unit_plant))

  - id: minimum-output
    defines: agc_minimum_output
    clause: co4-3-e
    reading: ofei-minimum
    formula: max(technical_inflexibility, security_minimum)

  - id: headroom
    defines: agc_headroom
    clause: co4-3-e
    cases:
      - id: by-units
        when: >
          not known(declared_availability)
          and known(highest(unit_declared_availability, by=(plant, hour), where=known(unit_plant)))
        then: sum(unit_declared_availability, by=(plant, hour), where=known(unit_plant)) - agc_minimum_output
      - id: by-plant
        otherwise: declared_availability - agc_minimum_output

  - id: over-headroom
    defines: agc_offer_over_headroom
    clause: co4-3-e
    reading: zero-is-valid
    formula: agc_stated_offer > 0 and agc_stated_offer > agc_headroom

  - id: under-share
    defines: agc_offer_under_share
    clause: co4-3-e
    reading: zero-is-valid
    formula: agc_stated_offer > 0 and agc_stated_offer * h < agc_minimum_offer_share * agc_requirement

  - id: valid-offer
    defines: agc_valid_offer
    clause: co4-3-e
    cases:
      - id: invalid
        when: agc_offer_invalid
        then: 0
        reading: effect-of-invalidity
      - id: valid
        otherwise: agc_stated_offer

  - id: pre-offer
    defines: agc_pre_offer
    clause: co4-3-a
    formula: nominal_capacity - agc_minimum_output

  - id: last-offer
    defines: agc_last_offer
    clause: co4-3-d
    reading: same-hour
    cases:
      - id: today
        when: agc_valid_offer > 0
        then: agc_valid_offer
      - id: pre-offer
        clause: co4-3-a
        when: agc_enters_service
        then: agc_pre_offer
      - id: first-day
        clause: co4-3-a
        when: since('1997-11-10') and not since('1997-11-11') and agc_eligible
        then: agc_opening_offer if known(agc_opening_offer) else agc_pre_offer
      - id: carried
        otherwise: previous(agc_last_offer, agc_opening_offer)
