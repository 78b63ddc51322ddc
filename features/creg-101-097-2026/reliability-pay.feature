Feature: One activation price again decides which disconnection counts

  Scenario: A price above the plant's own, but not above the highest, calls nothing
    Given the operating day is 2026-06-10
    And scarcity_price is 700
    And marginal_scarcity_price is 1000
    And lower_scarcity_price is 400
    And marginal_price_share of COAL is 0
    And spot_price is 800
    Then obligation_called of COAL is false
    And this follows creg-101-097-2026/art-6
    Given spot_price in hour 19 is 1001
    Then obligation_called of COAL is true
