instrument: creg-060-2019
alternative:
  reading: instructed-hour
  decision:
    en: No. That hour is spared against both schedules.
    es: No. Esa hora queda exenta frente a ambos programas.
rules:
  - id: first-dispatch-deviation
    defines: first_dispatch_deviation
    clause: art-30-first-dispatch
    exception_to: first-dispatch-deviation
    applies_to: output_changed_by_operator and variable_plant
    formula: 0
  - id: redispatch-deviation
    defines: redispatch_deviation
    clause: art-30-redispatch
    exception_to: redispatch-deviation
    applies_to: output_changed_by_operator and variable_plant
    formula: 0
