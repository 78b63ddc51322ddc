instrument: creg-060-2019
alternative:
  reading: cere-not-cee
  decision:
    en: The CEE, the estimate that is known on the day.
    es: El CEE, la estimación que se conoce en el día.
rules:
  - id: hydro-price
    defines: positive_reconciliation_price
    clause: art-38
    exception_to: hydro-and-variable-price
    applies_to: at_spill_level and technology == 'hydro' and not variable_plant
    formula: cee + fazni + law_99_contribution + agc_unit_cost
