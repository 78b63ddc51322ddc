instrument: creg-140-2017
alternative:
  reading: daily-weights
  decision:
    en: Not always. The weights are the month's obligations, so the whole month is needed.
    es: No siempre. Los pesos son las obligaciones del mes, así que se necesita el mes completo.
rules:
  - id: weighted-scarcity-price
    defines: weighted_scarcity_price
    clause: weighted-price
    replaces: weighted-scarcity-price
    formula: >
      sum(firm_energy_obligation * plant_scarcity_price, by=month, where=firm_energy_obligation > 0)
      / sum(firm_energy_obligation, by=month)
