Feature: A plant that does not generate collects nothing

  Scenario: It needs neither its kind nor the CERE, while the least generation counts
    Given the operating day is 2015-04-10
    And these values:
      | plant | centrally_dispatched | real_generation |
      | IDLE  |                      | 0               |
      | SUN   | true                 | 0.5             |
    Then dispatched_generation of SUN is 12
    And this follows creg-071-2006/anexo-8-collection
    And reliability_collection of IDLE is 0
    And reliability_collection of SUN is missing for want of cere
