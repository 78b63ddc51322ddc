Feature: Exclusion ranks before price, price before minimum output, and that before the offer
  B and C offer one price. A plant's widest band is half its offer: A 100 MW, B 60, C 50 and D 40.

  Background:
    Given the operating day is 1998-01-01
    And agc_minimum_offer_share is 0
    And agc_requirement is 190000
    And these values:
      | plant | offer_price | agc_offer | declared_availability | agc_eligible | agc_opening_offer |
      | A     | 10          | 200000    | 400000                | true         | 0                 |
      | B     | 20          | 120000    | 400000                | true         | 0                 |
      | C     | 20          | 100000    | 400000                | true         | 0                 |
      | D     | 40          | 80000     | 400000                | true         | 0                 |

  Scenario Outline: The greater offer wins a tie only between equal minimum outputs
    Given security_minimum of B is <minimum>
    Then these results:
      | plant | agc_band |
      | A     | 100000   |
      | B     | <b>      |
      | C     | <c>      |
      | D     | 0        |
    And agc_allocation of <winner> is <whole band>
    And this follows creg-198-1997/co4-4-e

    Examples:
      | minimum | b     | c     | winner | whole band |
      | 0       | 60000 | 30000 | B      | 60000      |
      | 10000   | 40000 | 50000 | C      | 50000      |

  Scenario: The cheapest plant, if excluded, gives only what all the others leave
    Given agc_excluded of A is true
    Then agc_band of D is 40000
    And agc_allocation of A is 40000
    And this follows creg-198-1997/co4-4-f
