instrument: creg-198-1997
alternative:
  reading: zero-is-valid
  decision:
    en: Yes, if it was lodged. It is reported as invalid, and still counts as zero.
    es: Sí, si se presentó. Se informa como inválido, y sigue contando como cero.
rules:
  - id: under-share
    defines: agc_offer_under_share
    clause: co4-3-e
    replaces: under-share
    formula: known(agc_lodged_offer) and agc_stated_offer * h < agc_minimum_offer_share * agc_requirement
