instrument: creg-071-2006
alternative:
  reading: spot-buyers
  decision:
    en: All retailers, by their demand, as in the wording of 2026.
    es: Todos los comercializadores, según su demanda, como en la redacción de 2026.
rules:
  - id: uncovered-demand-charge
    defines: uncovered_demand_charge
    clause: anexo-7
    replaces: uncovered-demand-charge
    applies_to: scarcity_hour and uncovered_demand_cost > 0
    formula: allocate(uncovered_demand_cost, retail_demand)
