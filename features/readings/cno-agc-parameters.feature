Feature: Alternative readings of the CNO's parameters for AGC

  Scenario: A droop at either end is out of range
    Given the reading cno-agc-parameters/droop-ends
    And the operating day is 2008-01-01
    And these values:
      | plant | governor_droop |
      | A     | 4              |
      | B     | 5              |
      | C     | 6              |
    Then these results:
      | plant | agc_droop_out_of_range |
      | A     | true                   |
      | B     | false                  |
      | C     | true                   |
    And this follows cno-agc-parameters/droop-ends/droop

  Scenario: Half of the reserve is held each way
    Given the reading cno-agc-parameters/reserve-each-way
    And the operating day is 2008-01-01
    And these values:
      | unit | unit_declared_availability |
      | U1   | 240000                     |
      | U2   | 150000                     |
    And scheduled_demand is 4000000
    And scheduled_demand in hour 2 is 8000000
    # Half of the largest unit, then half of 5% of 8,000 MW.
    Then agc_requirement in hour 1 is 120000
    And agc_requirement in hour 2 is 200000
    And this follows cno-agc-parameters/reserve-each-way/reserve
