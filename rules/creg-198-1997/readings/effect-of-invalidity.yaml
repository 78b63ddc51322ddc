instrument: creg-198-1997
alternative:
  reading: effect-of-invalidity
  decision:
    en: It counts as zero for the whole day, whichever the ground and the hour in which it arises.
    es: Cuenta como cero durante todo el día, cualesquiera sean la causal y la hora en que se dé.
rules:
  - id: invalid
    defines: agc_offer_invalid
    clause: co4-3-e
    replaces: invalid
    formula: >-
      agc_offer_bad_syntax or agc_offer_unknown_name or agc_offer_incomplete or agc_offer_faulty_unit or
      any(agc_offer_over_headroom or agc_offer_under_share, by=(plant, day))
