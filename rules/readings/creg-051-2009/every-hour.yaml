instrument: creg-051-2009
alternative:
  reading: every-hour
  decision:
    en: No. Nothing is collected in a scarcity hour, so the plants recover less than their costs.
    es: No. En una hora de escasez no se recauda nada, y las plantas recuperan menos que sus costos.
rules:
  - id: uplift-collection
    defines: uplift_collection
    clause: uplift-settlement
    exception_to: uplift-collection
    applies_to: ideal_generation > 0 and scarcity_hour
    formula: 0
