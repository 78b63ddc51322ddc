Feature: The three price bands

  Background:
    Given the operating day is 2025-06-10
    And scarcity_price is 700
    And marginal_scarcity_price is 1000
    And lower_scarcity_price is 400

  Scenario Outline: A price on an edge falls in the band below
    Given spot_price is <price>
    Then scarcity_band is <band>
    And this follows creg-101-066-2024/art-15, case <case>

    Examples:
      | price   | band | case      |
      | 400     | 0    | below-all |
      | 400.01  | 1    | first     |
      | 700     | 1    | first     |
      | 700.01  | 2    | second    |
      | 1000    | 2    | second    |
      | 1000.01 | 3    | third     |

  Scenario: The prices are ordered by value, not by name
    Given scarcity_price is 1100
    Then lowest_scarcity_price is 400
    And middle_scarcity_price is 1000
    And highest_scarcity_price is 1100
    And this follows creg-101-066-2024/art-15

  Scenario Outline: Each part of an obligation is called above its own price
    Given spot_price is <price>
    And these values:
      | plant | firm_energy_obligation | lower_price_share | marginal_price_share |
      | RIVER | 1000                   | 50                | 20                   |
      | COAL  | 2999.5                 | 0                 | 0                    |
      | BROOK | 0.5                    | 0                 | 0                    |
      | SUN   | 0                      |                   |                      |
    Then called_share of RIVER is <share>
    And this follows creg-101-066-2024/art-13
    And called_obligations is <all>

    # Of 4,000 kWh: none; 500; 800 + 3,000; all
    Examples:
      | price | share | all  |
      | 400   | 0     | 0    |
      | 700   | 50    | 12.5 |
      | 1000  | 80    | 95   |
      | 1001  | 100   | 100  |

  Scenario: Trades keep the spot price in a band that calls no obligation
    Given firm_energy_obligation of GAS is 1000
    And marginal_price_share of GAS is 60
    And spot_purchase_energy of CITY is 120
    And spot_price is 500
    And spot_price in hour 2 is 701
    Then scarcity_trade_price in hour 1 is 500
    And this follows creg-101-066-2024/art-15-uncalled, case nothing-called
    And this assumes lower_price_share
    And this is flagged for creg-101-066-2024/amendment-101-069-2025
    And spot_purchase of CITY in hour 1 is 60000
    And scarcity_trade_price in hour 2 is not covered
    And this follows creg-101-066-2024/art-15, case obligations-called

  Scenario: Disconnection counts as verified only when the plant's own price was exceeded
    Given spot_price is 500
    And spot_price in hour 19 is 800
    And these values:
      | plant | marginal_price_share | voluntary_disconnection | disconnected_demand |
      | GAS   | 100                  | 200                     | 50                  |
      | COAL  | 99.5                 | 200                     | 50                  |
      | OIL   |                      | 200                     | 50                  |
    Then counted_disconnection of GAS is 200
    And counted_disconnection of COAL is 50
    And obligation_called of COAL is true
    And this follows creg-101-066-2024/art-18
    Given spot_price in hour 19 is 1001
    Then counted_disconnection of OIL is 50
