instrument: cno-agc-parameters
rules:
  - {id: lowest-droop, defines: agc_lowest_droop, clause: droop, reading: droop-ends, value: 4}
  - {id: highest-droop, defines: agc_highest_droop, clause: droop, reading: droop-ends, value: 6}
  - {id: minimum-ramp, defines: agc_minimum_ramp, clause: ramp, value: 10}
  - {id: longest-delay, defines: agc_longest_delay, clause: delay, value: 20}
  - {id: minimum-units, defines: agc_minimum_units, clause: units, value: 3}

  - id: minimum-band
    defines: agc_minimum_band
    clause: minimum-band
    reading: minimum-per-plant
    value: 23
    unit: MWh

  - id: responds-late
    defines: agc_responds_late
    clause: delay
    formula: agc_response_delay > agc_longest_delay

  - id: offer-under-minimum
    defines: agc_offer_under_minimum
    clause: minimum-band
    reading: minimum-per-plant
    formula: agc_stated_offer > 0 and agc_stated_offer * h < agc_offer_directions * agc_minimum_band

  - id: combined-cycle-units
    defines: agc_units
    clause: units
    exception_to: creg-198-1997/units
    applies_to: combined_cycle
    value: 1

  - {id: reserve-share, defines: agc_reserve_share, clause: reserve, value: 5}

  - id: reserve
    defines: agc_requirement
    clause: reserve
    reading: reserve-each-way
    formula: max(highest(unit_declared_availability, by=hour) * h, agc_reserve_share * scheduled_demand)
