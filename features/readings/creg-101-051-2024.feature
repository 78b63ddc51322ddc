Feature: Alternative readings of CREG 101 051/2024

  Scenario: A margin in one inflexible hour offsets the loss in another
    Given the reading creg-101-051-2024/lost-equations
    And the operating day is 2025-01-10
    And these values:
      | plant | thermal_variable_cost | offer_price | ideal_generation | inflexible | ideal_income |
      | A     | 100                   | 150         | 1                | false      | 0            |
    And these values:
      | plant | hour | ideal_generation | inflexible | ideal_income |
      | A     | 1    | 1                | true       | 70           |
      | A     | 2    | 1                | true       | 129          |
      | A     | 3    | 0                | true       | 5            |
    # It loses 30 and gains 29.
    Then these results:
      | plant | hour | inflexible_generation_cost |
      | A     | 1    | 30                         |
      | A     | 2    | -29                        |
      | A     | 3    | 0                          |
      | A     | 4    | 0                          |
    And this follows creg-101-051-2024/lost-equations/art-3
    Given ideal_income of A in hour 2 is 130
    Then inflexible_generation_cost of A in hour 1 is 0
