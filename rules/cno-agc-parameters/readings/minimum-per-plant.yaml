instrument: cno-agc-parameters
alternative:
  reading: minimum-per-plant
  decision:
    en: Each unit. A plant with a band holds at least 23 MW for each unit that it brings.
    es: A cada unidad. La planta con holgura mantiene al menos 23 MW por cada unidad que aporta.
rules:
  - id: narrowest-band
    defines: agc_narrowest_band
    clause: minimum-band
    replaces: creg-198-1997/narrowest-band
    formula: agc_minimum_band * agc_units
  - id: large-enough
    defines: agc_large_enough
    clause: minimum-band
    replaces: creg-198-1997/large-enough
    formula: agc_widest_band > 0 and agc_widest_band >= agc_narrowest_band
