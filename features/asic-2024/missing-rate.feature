Feature: The FAZNI without its rate

  Scenario: Only a plant that generated needs the rate
    Given the operating day is 2024-04-29
    And these values:
      | plant | centrally_dispatched | real_generation |
      | IDLE  | true                 | 0               |
      | DAM   | true                 | 100             |
    Then fazni_charge of IDLE is 0
    And fazni_charge of DAM is missing for want of fazni
    And this follows asic-2024/fazni
