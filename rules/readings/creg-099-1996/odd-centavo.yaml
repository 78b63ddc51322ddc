instrument: creg-099-1996
alternative:
  reading: odd-centavo
  decision:
    en: The retailers' half is rounded to the centavo, and generators bear the rest.
    es: La mitad de los comercializadores se redondea al centavo, y los generadores asumen el resto.
rules:
  - id: generators-restrictions-cost
    defines: generators_restrictions_cost
    clause: art-3
    reading: all-global
    replaces: generators-restrictions-cost
    formula: restrictions_cost - round((1 - generators_restrictions_share) * restrictions_cost, 2)
