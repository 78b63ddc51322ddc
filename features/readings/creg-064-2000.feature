Feature: Alternative readings of CREG 064/2000

  Scenario: Nothing is paid on the lower edge
    Given the reading creg-064-2000/band-edges
    And the operating day is 2007-07-01
    And cere is 30
    And these values:
      | plant | agc_band | scheduled_generation | real_generation | agc_price |
      | A     | 1        | 1000                 | 999             | 80        |
      | B     | 100      | 1000                 | 901             | 80        |
    Then agc_payment of A is 0
    And this follows creg-064-2000/band-edges/art-4
    # 200 x (80 - 30) + 1 x 30
    And agc_payment of B is 10030

  Scenario: The band lies around the first dispatch
    Given the reading creg-064-2000/which-schedule
    And the operating day is 2007-07-01
    And cere is 30
    And these values:
      | plant | agc_band | first_dispatch_generation | scheduled_generation | real_generation | agc_price | centrally_dispatched |
      | A     | 100      | 1000                      | 800                  | 899             | 80        | true                 |
      | B     | 100      | 1000                      | 800                  | 900             | 80        | false                |
      | C     | 100      | 1000                      | 800                  | 1100            | 80        | true                 |
      | D     | 1        | 1000                      | 800                  | 1002            | 80        | true                 |
      | E     | 0        | 1000                      | 800                  | 1000            |           | true                 |
      | F     | 100      | 1000                      | 800                  | 1101            | 80        | true                 |
    Then agc_payment of A is 0
    And this follows creg-064-2000/which-schedule/art-4, case not-provided
    # 200 x (80 - 30), and then 30 for each kWh above 900
    And agc_payment of B is 10000
    And agc_payment of C is 16000
    And this follows creg-064-2000/which-schedule/art-4, case within-band
    And agc_payment of D is 160
    And agc_payment of E is 0
    And agc_payment of F is 16000
    And agc_liable_generation of A is 1000
    And agc_liable_generation of B is 0

  Scenario: A negative responsibility is a credit
    Given the reading creg-064-2000/handed-over-too-much
    And the operating day is 2007-07-01
    And system_agc_charge is 100
    And agc_total_band is 3
    And these values:
      | plant | hour | agc_responsibility |
      | A     | 1    | -0.5               |
      | B     | 1    | 3.5                |
      | C     | 1    | 0                  |
      | D     | 1    | 2                  |
      | A     | 2    | 1                  |
      | B     | 2    | 1                  |
      | C     | 2    | 1                  |
      | D     | 2    | 0                  |
    # 100 x -0.5 / 5
    Then agc_charge of A is -10
    And this follows creg-064-2000/handed-over-too-much/art-5
    And agc_charge of B is 70
    And agc_charge of A in hour 2 is 33.34
