instrument: creg-198-1997
alternative:
  reading: whole-megawatts
  decision:
    en: >-
      No. A fraction in a table or in XM's files stands as offered. A line in the format of literal 3(b) that
      has one is still unreadable.
    es: >-
      No. La fracción que venga en una tabla o en los archivos de XM vale tal como se ofertó. La línea en el
      formato del literal 3(b) que traiga una sigue siendo ilegible.
rules:
  - id: bad-syntax
    defines: agc_offer_bad_syntax
    clause: co4-3-e
    replaces: bad-syntax
    formula: agc_offer_malformed

  - id: unit-bad-syntax
    defines: agc_unit_offer_bad_syntax
    clause: co4-3-e
    replaces: unit-bad-syntax
    formula: known(agc_unit_offer_malformed) and agc_unit_offer_malformed
