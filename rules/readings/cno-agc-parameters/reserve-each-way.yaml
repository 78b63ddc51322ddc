instrument: cno-agc-parameters
alternative:
  reading: reserve-each-way
  decision:
    en: In both together, so half of it is held in each direction.
    es: En ambos sentidos juntos, de modo que se mantiene la mitad en cada uno.
rules:
  - id: reserve
    defines: agc_requirement
    clause: reserve
    replaces: reserve
    formula: max(highest(unit_declared_availability, by=hour) * h, agc_reserve_share * scheduled_demand) / 2
