instrument: creg-101-066-2024
alternative:
  reading: lowest-price
  decision:
    en: Those above the highest of the three, as in the wording of 2026.
    es: Las que superan el mayor de los tres, como en la redacción de 2026.
rules:
  - id: scarcity-hour
    defines: scarcity_hour
    clause: art-13
    replaces: scarcity-hour
    formula: >
      since('2006-12-01') and spot_price > max(scarcity_price, marginal_scarcity_price, lower_scarcity_price)
