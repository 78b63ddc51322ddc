Feature: Alternative readings of CREG 101 119/2026

  Scenario: A regulating plant is charged for its deviation
    Given the reading creg-101-119-2026/regulating-is-authorised
    And the operating day is 2026-10-01
    And these values:
      | plant | variable_plant | agc_band | scheduled_generation | real_generation |
      | A     | false          | 100      | 1000                 | 900             |
    Then authorised_to_deviate of A is false
    And this follows creg-101-119-2026/regulating-is-authorised/art-2-band
    And deviation_energy of A is 100
