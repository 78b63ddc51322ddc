instrument: asic-2023
rules:
  - id: agc-cost-in-restrictions
    defines: agc_cost_in_restrictions
    clause: agc-in-restrictions
    # Without XM's total, generators are charged the whole service and nothing is left over.
    # Files without bands, such as the API's, make the service an assumed zero: XM's total is not set against that.
    applies_to: >
      known(given(system_agc_charge)) and agc_generators_pay
      and (system_agc_payment > 0 or known(agc_total_band) and agc_total_band > 0)
    formula: system_agc_payment - system_agc_charge

  - id: restrictions-of-own-cause
    defines: restrictions_of_own_cause
    clause: restrictions-by-cause
    cases:
      - id: exporter
        when: known(given(export_restrictions_charge)) or tie_purchase_energy > 0
        then: export_restrictions_charge
      - id: no-exports
        otherwise: 0

  - id: deviation-sharing-demand
    defines: deviation_sharing_demand
    clause: deviation-proceeds
    replaces: creg-024-1995/deviation-sharing-demand
    cases:
      - id: no-national-demand
        when: retail_demand == 0
        then: 0
      - id: without-losses
        when: known(demand_without_losses) and tie_purchase_energy == 0
        then: demand_without_losses
      - id: less-losses
        otherwise: retail_demand - retail_losses
        reading: losses-unknown
