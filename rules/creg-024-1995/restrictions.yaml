instrument: creg-024-1995
rules:
  - id: restrictions-adjustment
    defines: restrictions_adjustment
    clause: anexo-a5-restrictions
    formula: parts(restrictions_adjustment)

  - id: system-positive-reconciliation
    defines: system_positive_reconciliation
    clause: anexo-a5-restrictions
    formula: sum(positive_reconciliation, by=hour)

  - id: system-negative-reconciliation
    defines: system_negative_reconciliation
    clause: anexo-a5-restrictions
    formula: sum(negative_reconciliation, by=hour)

  - id: restrictions-before-relief
    defines: restrictions_before_relief
    clause: anexo-a5-restrictions
    formula: system_positive_reconciliation - system_negative_reconciliation + agc_cost_in_restrictions

  - id: restrictions-cost
    defines: restrictions_cost
    clause: anexo-a5-restrictions
    formula: restrictions_before_relief + restrictions_adjustment

  - id: restrictions-relief-gap
    defines: restrictions_relief_gap
    clause: anexo-a5-restrictions
    formula: given(restrictions_after_relief) - given(restrictions_before_relief)

  - id: transmission-restrictions-charge
    defines: transmission_restrictions_charge
    clause: anexo-a-1-1-6
    formula: restrictions_cost

  - id: retail-demand
    defines: retail_demand
    clause: anexo-a-1-1-5
    reading: retail-demand
    cases:
      - id: by-market
        when: known(regulated_demand) and known(unregulated_demand)
        then: regulated_demand + unregulated_demand
      - id: no-national-demand
        when: demand <= tie_purchase_energy
        then: 0
      - id: retailer
        when: agent_activity == 'retail'
        then: demand - tie_purchase_energy
      - id: other-agent
        otherwise: 0
