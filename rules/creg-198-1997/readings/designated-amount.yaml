instrument: creg-198-1997
alternative:
  reading: designated-amount
  decision:
    en: >-
      The plant counts for its last offer above zero, up to its whole availability, with no minimum output taken
      off.
    es: >-
      La planta cuenta por su última oferta mayor que cero, hasta toda su disponibilidad, sin descontar la
      generación mínima.
rules:
  - id: fallback-offer
    defines: agc_fallback_offer
    clause: co4-4-c
    replaces: fallback-offer
    formula: max(0, min(agc_last_offer, agc_headroom + agc_minimum_output))
