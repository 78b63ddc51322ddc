Feature: The refund of an agent whose plants the files do not give

  Background:
    Given the operating day is 2023-10-01
    And max_offer_price is 100
    And tie_max_offer_price is 130
    And spot_price is 100
    And scarcity_activation_price is 900
    And these values:
      | agent | agent_negative_reconciliation_energy |
      | WATER | 50                                   |
      | FIRE  | 0                                    |

  Scenario: Its energy is taken to be national, and the result says so
    Then agent_negative_reconciliation of WATER is 5000
    And this follows creg-176-2015/negative-price, case national-tier
    And this assumes agent_tie_shortfall

  Scenario: What it failed to deliver for export is refunded at the TIE tier's price
    Given agent_tie_shortfall of WATER is 0.5
    # 0.5 x 130 + 49.5 x 100
    Then agent_negative_reconciliation of WATER is 5015
    And this follows creg-176-2015/negative-price, case with-tie-tier

  Scenario: A scarcity hour needs the plants
    Given scarcity_activation_price is 90
    And agent_negative_reconciliation_energy of WATER is 0.5
    Then agent_negative_reconciliation of WATER is not covered
    And this follows creg-176-2015/negative-price, case scarcity-hour
    And agent_negative_reconciliation of FIRE is 0
