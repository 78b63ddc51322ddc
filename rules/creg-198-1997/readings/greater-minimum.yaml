instrument: creg-198-1997
alternative:
  reading: greater-minimum
  decision:
    en: The lesser, since literal e joins the two with "or".
    es: El menor, pues el literal e los une con «o».
rules:
  - id: tie-minimum
    defines: agc_tie_minimum
    clause: co4-4-e
    replaces: tie-minimum
    # A plant with only one of the two keeps that one.
    formula: >
      min(technical_inflexibility, security_minimum) if technical_inflexibility > 0 and security_minimum > 0
      else agc_minimum_output
