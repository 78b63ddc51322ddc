instrument: creg-024-1995
alternative:
  reading: at-availability
  settled_by: creg-011-2010/art-2
  decision:
    en: >-
      Yes, before the wording of 2010: it cannot rise, so it does not set the price.
    es: >-
      Sí, antes de la redacción de 2010: no puede subir, así que no fija el precio.
rules:
  - id: inflexible
    defines: inflexible
    clause: anexo-a-1-1-4-1
    exception_to: inflexible
    applies_to: >
      (not known(given(ideal_generation))
       or any(known(given(technical_minimum)) or known(given(mandatory_generation)), by=day))
      and not takes_price and ideal_generation >= commercial_availability * h
    formula: "true"
