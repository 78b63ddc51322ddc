Feature: Alternative readings of CREG 101 066/2024

  Scenario: Only an hour above all three prices is a scarcity hour
    Given the reading creg-101-066-2024/lowest-price
    And the operating day is 2025-06-01
    And scarcity_price is 800
    And marginal_scarcity_price is 900
    And lower_scarcity_price is 359
    And spot_price is 900
    And spot_price in hour 1 is 901
    Then scarcity_hour in hour 1 is true
    And this follows creg-101-066-2024/lowest-price/art-13
    And scarcity_hour in hour 2 is false

  Scenario: There is still no scarcity hour before obligations existed
    Given the reading creg-101-066-2024/lowest-price
    And the operating days are 2006-11-30 to 2006-12-01
    And the rules as of 2025-06-01
    And scarcity_price is 800
    And marginal_scarcity_price is 900
    And lower_scarcity_price is 359
    And spot_price is 901
    Then scarcity_hour on 2006-11-30 is false
    And scarcity_hour on 2006-12-01 is true
    And this follows creg-101-066-2024/lowest-price/art-13
