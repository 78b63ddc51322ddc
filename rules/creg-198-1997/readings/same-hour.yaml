instrument: creg-198-1997
alternative:
  reading: same-hour
  decision:
    en: The latest day's offer with any valid value above zero, all 24 values together, zeros included.
    es: >-
      La oferta del día más reciente con algún valor válido mayor que cero, con sus 24 valores juntos, incluidos
      los ceros.
rules:
  - id: last-offer
    defines: agc_last_offer
    clause: co4-3-d
    exception_to: last-offer
    applies_to: any(agc_valid_offer > 0, by=(plant, day))
    formula: agc_valid_offer
