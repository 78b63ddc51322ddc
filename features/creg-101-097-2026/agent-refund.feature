Feature: The refund of an agent whose plants the files do not give

  Background:
    Given the operating day is 2026-06-01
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
    And this follows creg-101-097-2026/art-7, case national-tier
    And this assumes agent_tie_shortfall

  Scenario: What it failed to deliver for export is refunded at the TIE tier's price
    Given agent_tie_shortfall of WATER is 0.5
    # 0.5 x 130 + 49.5 x 100
    Then agent_negative_reconciliation of WATER is 5015
    And this follows creg-101-097-2026/art-7, case with-tie-tier

  Scenario: A scarcity hour needs the plants
    Given scarcity_activation_price is 90
    And agent_negative_reconciliation_energy of WATER is 0.5
    Then agent_negative_reconciliation of WATER is not covered
    And this follows creg-101-097-2026/art-7, case scarcity-hour
    And agent_negative_reconciliation of FIRE is 0

  Scenario: The citation changes on the day when the article is rewritten
    Given the operating days are 2026-05-27 to 2026-05-28
    And lower_scarcity_price is 300
    Then agent_negative_reconciliation of WATER on 2026-05-27 is 5000
    And this follows creg-176-2015/negative-price
    And this is flagged for creg-101-075-2025/negative-price
    And agent_negative_reconciliation of WATER on 2026-05-28 is 5000
    And this follows creg-101-097-2026/art-7
    And this is not flagged for creg-101-075-2025/negative-price
