instrument: creg-063-2000
rules:
  - id: generator-restrictions-charge
    defines: generator_restrictions_charge
    clause: allocation
    replaces: creg-099-1996/generator-restrictions-charge
    formula: 0

  - id: retail-restrictions-cost
    defines: retail_restrictions_cost
    clause: allocation
    formula: restrictions_cost - sum(restrictions_of_own_cause, by=hour)

  - id: restrictions-charge
    defines: restrictions_charge
    clause: allocation
    replaces: creg-099-1996/restrictions-charge
    cites: restrictions_of_own_cause
    formula: allocate(retail_restrictions_cost, retail_demand) + restrictions_of_own_cause
