Feature: Alternative readings of CREG 112/1998

  Scenario: A plant that serves TIE exports takes the TIE price
    Given the reading creg-112-1998/tie-is-international
    And the operating day is 2012-06-01
    And spot_price is 100
    And tie_spot_price is 120
    And international_spot_price is 150
    And these values:
      | plant | ideal_generation | tie_ideal_generation | international_ideal_generation |
      | A     | 100              | 1                    | 0                              |
      | B     | 100              | 10                   | 10                             |
      | C     | 100              | 0                    | 0                              |
    Then deviation_reference_price of A is 120
    And this follows creg-112-1998/tie-is-international/deviation
    And deviation_reference_price of B is 150
    And deviation_reference_price of C is 100
