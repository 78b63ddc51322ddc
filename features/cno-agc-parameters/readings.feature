Feature: The other readings of the CNO's values
  Each scenario gives the adopted reading's result, then the other's. The widest bands are P 80 MW, Q 70, R 45 and S 30.

  Background:
    Given the operating day is 1999-01-05
    And agc_minimum_offer_share is 0
    And agc_requirement is 180000
    And these values:
      | plant | offer_price | agc_offer | declared_availability | agc_eligible | agc_opening_offer |
      | P     | 11          | 160000    | 300000                | true         | 0                 |
      | Q     | 12          | 140000    | 300000                | true         | 0                 |
      | R     | 13          | 90000     | 300000                | true         | 0                 |
      | S     | 14          | 60000     | 300000                | true         | 0                 |

  Scenario: Each unit holds the minimum
    Given agc_requirement is 90000
    And these values:
      | unit | unit_plant | agc_unit_offer |
      | Q1   | Q          | 70000          |
      | Q2   | Q          | 70000          |
    Then agc_allocation of Q is 23000
    Given the reading cno-agc-parameters/minimum-per-plant
    Then agc_allocation of Q is 46000
    And agc_allocation of P is 44000
    And agc_narrowest_band of Q is 46000
    And this follows cno-agc-parameters/minimum-per-plant/minimum-band

  Scenario Outline: A plant whose band cannot hold each unit's minimum is too small
    Given the reading cno-agc-parameters/minimum-per-plant
    And agc_minimum_band is <minimum>
    And agc_units of Q is 2
    And agc_widest_band of Q is <band>
    Then agc_large_enough of Q is <enough>
    And this follows cno-agc-parameters/minimum-per-plant/minimum-band

    Examples:
      | minimum | band  | enough |
      | 23000   | 30000 | false     |
      | 23000   | 46000 | true      |
      | 0       | 0     | false     |
      | 0       | 0.5   | true      |
