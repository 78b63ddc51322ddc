instrument: creg-198-1997
alternative:
  reading: too-small-to-regulate
  decision:
    en: Yes, any offer above zero. A plant that cannot give the technical minimum gives what it can.
    es: Sí, cualquier oferta mayor que cero. La planta que no alcanza el mínimo técnico da lo que puede.
rules:
  - id: large-enough
    defines: agc_large_enough
    clause: co4-4-d
    replaces: large-enough
    formula: agc_widest_band > 0

  - id: offer-under-minimum
    defines: agc_offer_under_minimum
    clause: co4-4-d
    replaces: cno-agc-parameters/offer-under-minimum
    value: false
