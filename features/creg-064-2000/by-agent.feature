Feature: The charge of an agent whose plants the files do not give

  Scenario: It bears XM's total in proportion to its responsibility
    Given the operating day is 2023-10-01
    And system_agc_charge is 900
    And system_agc_responsibility is 300
    And agent_agc_responsibility of WATER is 100
    Then agent_agc_charge of WATER is 300
    And this follows creg-064-2000/art-5
