Feature: Who took part in regulation, and so pays no deviations

  Scenario: A holder that fell below its band pays
    Given the operating day is 1998-03-03
    And spot_price is 70
    And these values:
      | plant | agc_band | scheduled_generation | real_generation | ideal_generation | offer_price |
      | BELOW | 100      | 1000                 | 899             | 1000             | 50          |
      | EDGE  | 1        | 10                   | 9               | 10               | 50          |
      | NONE  | 0        | 1000                 | 1200            | 1000             | 50          |
    Then deviation_charge of BELOW is 0
    Given the reading creg-024-1995/regulating
    Then deviation_charge of BELOW is 2020
    And deviation_charge of NONE is 4000
    And regulating of EDGE is true
    And this follows creg-024-1995/regulating/anexo-a5-deviation
