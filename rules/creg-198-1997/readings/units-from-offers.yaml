instrument: creg-198-1997
alternative:
  reading: units-from-offers
  decision:
    en: Yes, once those that offered are used up, since numeral 2 must be met.
    es: Sí, una vez agotadas las que ofertaron, pues el numeral 2 debe cumplirse.
rules:
  - id: joins-for-units
    defines: agc_joins_for_units
    clause: co4-4-d
    replaces: joins-for-units
    value: true
