Feature: Alternative readings of CREG 176/2015

  Scenario: The national tier is the first that a plant fails to deliver
    Given the reading creg-176-2015/dearest-tier-first
    And the operating day is 2022-06-01
    And these values:
      | plant | ideal_generation | tie_ideal_generation | international_ideal_generation | real_generation |
      | A     | 100              | 30                   | 20                             | 60              |
      | B     | 100              | 30                   | 20                             | 40              |
      | C     | 100              | 30                   | 20                             | 5               |
    Then these results:
      | plant | national_shortfall | tie_shortfall | international_shortfall |
      | A     | 40                 | 0             | 0                       |
      | B     | 50                 | 10            | 0                       |
      | C     | 50                 | 30            | 15                      |
    And this follows creg-176-2015/dearest-tier-first/negative-price
