Feature: What a plant refunds when the network holds it back

  Background:
    Given the operating day is 2024-02-05
    And the proposal draft-701-028-2023
    And scarcity_activation_price is 1200
    And spot_price is 945
    And max_offer_price is 945
    And adjusted_spot_price is 532
    And these values:
      | plant | negative_reconciliation_energy | international_shortfall | tie_shortfall | generation_above_cap | thermal_variable_cost |
      | CHEAP | 10                             | 0                       | 0             | 0                    | 250                   |
      | DEAR  | 0.5                            | 0                       | 0             | 0.5                  | 600                   |

  Scenario: No more than it was paid
    Given tie_max_offer_price is 1000
    Then negative_reconciliation of CHEAP is 9450
    Given the reading draft-701-028-2023/other-payments
    Then negative_reconciliation of CHEAP is 5320
    And negative_reconciliation of DEAR is 315
    And this follows draft-701-028-2023/other-payments/sales

  Scenario: Energy for export is refunded as before
    Given tie_max_offer_price is 1000
    And tie_shortfall of CHEAP is 4
    And tie_shortfall of DEAR is 0.1
    Then negative_reconciliation of CHEAP is 9670
    Given the reading draft-701-028-2023/other-payments
    Then negative_reconciliation of CHEAP is 7192
    And negative_reconciliation of DEAR is 352
    And this follows draft-701-028-2023/other-payments/sales

  Scenario: With EVNE nothing is refunded under either reading
    Given the proposal doc-060-2010
    And the reading draft-701-028-2023/other-payments
    Then negative_reconciliation of CHEAP is 0
    And this follows doc-060-2010/sale

  Scenario: In a scarcity hour the rule in force stands
    Given the reading draft-701-028-2023/other-payments
    And scarcity_activation_price is 900
    And firm_energy_excess is 20
    Then negative_reconciliation of CHEAP is 9450
    And this follows creg-060-2019/art-39-refund
