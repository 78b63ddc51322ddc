Feature: Three scarcity prices

  Background:
    Given the operating day is 2025-06-10
    And scarcity_price is 700
    And marginal_scarcity_price is 1000
    And coal_cost_index is 1.1

  Scenario: The lower price follows the cost of coal
    Given marginal_price_share of RIVER is 20
    And lower_price_share of RIVER is 50
    # 359 x 1.1
    Then lower_scarcity_price is 394.9
    # 0.3 x 700 + 0.2 x 1,000 + 0.5 x 394.9
    And plant_scarcity_price of RIVER is 607.45
    And this follows creg-101-066-2024/art-4

  Scenario: Shares may come to the whole, and no more
    Given marginal_price_share of RIVER is 50
    And lower_price_share of RIVER is 50
    # 0.5 x 1,000 + 0.5 x 394.9
    Then plant_scarcity_price of RIVER is 697.45
    Given lower_price_share of RIVER is 50.1
    Then plant_scarcity_price of RIVER is not covered
    And this follows creg-101-066-2024/art-4, case shares-exceed-the-whole

  Scenario: Scarcity begins at the lowest price, from 1 March 2025
    Given the operating days are 2025-02-28 to 2025-03-01
    And spot_price is 394.9
    And spot_price in hour 2 is 394.91
    Then scarcity_activation_price on 2025-02-28 is 1000
    And scarcity_hour in hour 2 on 2025-02-28 is false
    And scarcity_activation_price is 394.9
    And scarcity_hour in hour 1 is false
    And scarcity_hour in hour 2 is true
    And this follows creg-101-066-2024/art-13

  Scenario: It may have begun after the 15 days of tests alone
    Given the operating days are 2025-01-15 to 2025-01-16
    Then scarcity_activation_price on 2025-01-15 is 1000
    And this is not flagged for creg-101-066-2024/art-13
    And scarcity_activation_price on 2025-01-16 is 1000
    And this is flagged for creg-101-066-2024/art-13

  Scenario: A published activation price does not hide the lower band
    Given scarcity_activation_price is 1000
    And spot_price is 500
    Then scarcity_hour is true
    Given scarcity_activation_price is 300
    And spot_price is 350
    Then scarcity_hour is true
    And this follows creg-101-066-2024/art-13, case obligations-exist

  Scenario: A scarcity hour is left missing rather than settled as an ordinary one
    Given spot_price is 500
    And spot_purchase_energy of CITY is 120
    And ideal_generation of RIVER is 120
    Then spot_purchase of CITY is not covered
    And scarcity_trade_price is not covered
    And this follows creg-101-066-2024/art-15
    And hourly_obligation of RIVER is not covered
    And firm_energy_shortfall of CITY is not covered
    And this follows creg-101-066-2024/art-17
    Given scarcity_trade_price is 460
    Then spot_purchase of CITY is 55200

  Scenario Outline: These rules find no scarcity before obligations existed
    Given the operating days are 2006-11-30 to 2006-12-01
    And the rules as of <rules>
    And spot_price is 1500
    Then scarcity_hour on 2006-12-01 is true
    And scarcity_hour on 2006-11-30 is false
    And this follows <clause>, case before-obligations

    Examples:
      | rules      | clause                   |
      | 2015-01-01 | creg-071-2006/art-52     |
      | 2025-06-10 | creg-101-066-2024/art-13 |
      | 2026-06-10 | creg-101-097-2026/art-3  |

  Scenario: It is flagged until the day on which it is known to have been applied
    Given the operating days are 2025-02-28 to 2025-03-01
    Then scarcity_activation_price on 2025-02-28 is 1000
    And this is flagged for creg-101-066-2024/art-13
    And scarcity_activation_price on 2025-03-01 is 394.9
    And this is not flagged for creg-101-066-2024/art-13
