instrument: creg-198-1997
alternative:
  reading: plant-level
  decision:
    en: Still the plant, but the sum of its units' offers prevails over an offer of its own.
    es: Sigue siendo la planta, pero la suma de las ofertas de sus unidades prevalece sobre la suya propia.
rules:
  - id: lodged-offer
    defines: agc_lodged_offer
    clause: co4-3-b
    replaces: lodged-offer
    formula: >-
      sum(agc_unit_offer, by=(plant, hour), where=known(agc_unit_offer)) if any(known(agc_unit_offer),
      by=(plant, hour)) else agc_offer
