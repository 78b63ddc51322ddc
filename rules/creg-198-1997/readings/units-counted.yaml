instrument: creg-198-1997
alternative:
  reading: units-counted
  decision:
    en: All that offered above zero in that hour, however little.
    es: Todas las que ofertaron más de cero en esa hora, por poco que sea.
rules:
  - id: unit-counts
    defines: agc_unit_counts
    clause: co4-2-b
    replaces: unit-counts
    formula: agc_unit_offer > 0
