instrument: creg-071-2006
alternative:
  reading: plants-as-one
  decision:
    en: Only that of the code that holds the obligation.
    es: Solo la del código que tiene la obligación.
rules:
  - id: shared-availability
    defines: shared_availability
    clause: anexo-8-availability
    replaces: shared-availability
    formula: 0
