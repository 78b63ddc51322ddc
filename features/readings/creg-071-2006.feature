Feature: Alternative readings of CREG 071/2006

  Scenario: Later rules find a scarcity hour in 2000
    Given the reading creg-071-2006/before-obligations
    And the operating day is 2000-06-01
    And the rules as of 2010-01-01
    And scarcity_price is 300
    And spot_price is 300
    And spot_price in hour 1 is 301
    Then scarcity_hour in hour 1 is true
    And this follows creg-071-2006/before-obligations/art-52
    And scarcity_hour in hour 2 is false

  Scenario: One plant's excess does not cover another's shortfall
    Given the reading creg-071-2006/by-agent
    And the operating day is 2015-10-01
    And these values:
      | plant | plant_agent | national_ideal_generation | firm_energy_deviation |
      | A     | X           | 100                       | 600                   |
      | B     | X           | 100                       | -900                  |
      | C     | X           | 0                         | 0                     |
      | D     | X           | 100                       | 0.24                  |
      | E     | X           | 100                       | -100                  |
    # A exceeds by a quarter of its 2,400 kWh.
    Then hourly_obligation of A is 75
    And this follows creg-071-2006/by-agent/anexo-7, case beyond-obligation
    And these results:
      | plant | hourly_obligation |
      | B     | 100               |
      | C     | 0                 |
      | D     | 99.99             |
    And firm_energy_shortfall of X is 1000

  Scenario: Uncovered demand is charged by demand, not by spot purchases
    Given the reading creg-071-2006/spot-buyers
    And the operating day is 2015-10-01
    And scarcity_hour is true
    And scarcity_hour in hour 2 is false
    And uncovered_demand_cost is 1
    And these values:
      | agent | retail_demand | spot_purchase_energy |
      | X     | 300           | 0                    |
      | Y     | 100           | 50                   |
    Then uncovered_demand_charge of X is 0.75
    And this follows creg-071-2006/spot-buyers/anexo-7
    And uncovered_demand_charge of X in hour 2 is 0

  Scenario: Another code of the same plant lends no availability
    Given the reading creg-071-2006/plants-as-one
    And the operating day is 2024-04-29
    And these values:
      | plant | commercial_availability | counts_with_plant |
      | GAS   | 100                     |                   |
      | GAS2  | 10                      | GAS               |
    Then shared_availability of GAS is 0
    And this follows creg-071-2006/plants-as-one/anexo-8-availability
