instrument: creg-198-1997
alternative:
  reading: half-each-way
  decision:
    en: In one direction, so the band may be the whole offer.
    es: En un solo sentido, así que la holgura puede ser toda la oferta.
rules:
  - id: offer-directions
    defines: agc_offer_directions
    clause: co4-3-b
    replaces: offer-directions
    value: 1
