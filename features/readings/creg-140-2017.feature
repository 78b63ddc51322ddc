Feature: Alternative readings of CREG 140/2017

  Scenario: The month's obligations weigh every day's price
    Given the reading creg-140-2017/daily-weights
    And the operating days are 2021-02-01 to 2021-02-28
    And these values:
      | plant | firm_energy_obligation | plant_scarcity_price |
      | A     | 1                      | 300                  |
      | B     | 0                      | 500                  |
      | C     | 0                      |                      |
    And firm_energy_obligation of B on 2021-02-01 is 28
    # Each of A and B has 28 kWh in the month.
    Then weighted_scarcity_price is 400
    And this follows creg-140-2017/daily-weights/weighted-price

  Scenario: Contracts are deducted from the adjusted energy
    Given the reading creg-140-2017/adjustment
    And the operating day is 2021-02-01
    And scarcity_hour is true
    And scarcity_hour in hour 6 is false
    And scarcity_trade_price is 400
    And contract_sales of X is 90
    And contract_purchases of X is 10
    And these values:
      | plant | plant_agent | centrally_dispatched | backs_contracts | ideal_generation | hourly_obligation | obligation_price |
      | A     | X           | true                 | true            | 150              | 100               | 450              |
      | B     | X           | true                 | true            | 50               | 0                 | 450              |
      | C     | X           | true                 | false           | 1                | 1                 | 450              |
      | D     | X           | false                | false           | 10               | 10                | 450              |
      | E     | X           | true                 | false           | 0                |                   | 450              |
    And hourly_obligation of A in hour 2 is 60
    And hourly_obligation of A in hour 3 is 59
    And contract_sales of X in hour 4 is 9
    # A takes three quarters of 80 kWh: (100 - 60) x (450 - 400).
    Then scarcity_price_adjustment of A is 2000
    And this follows creg-140-2017/adjustment/own-price, case within-obligation
    And these results:
      | plant | hour | scarcity_price_adjustment |
      | A     | 2    | 0                         |
      | A     | 6    | 0                         |
      | B     | 1    | 0                         |
      | C     | 1    | 50                        |
      | D     | 1    | 0                         |
      | E     | 1    | 0                         |
    And scarcity_price_adjustment of A in hour 3 is not covered
    And scarcity_price_adjustment of A in hour 4 is not covered
