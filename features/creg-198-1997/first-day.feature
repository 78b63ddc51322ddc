Feature: The pre-offer of plants that were eligible when the annex began (Anexo CO-4, 3(a))

  Background:
    Given the operating days are 1997-11-10 to 1997-11-12
    And agc_requirement is 60000
    And agc_minimum_offer_share is 0
    And these values:
      | plant | offer_price | declared_availability | agc_eligible | nominal_capacity | security_minimum |
      | OLD   | 15          | 250000                | true         | 260000           | 90000            |
      | LATER | 12          | 250000                | false        | 500000           | 0                |

  Scenario: It is their last offer from the first day, and is not worked out again
    Given nominal_capacity of OLD on 1997-11-11 is 900000
    # 260 - 90
    Then agc_last_offer of OLD on 1997-11-10 is 170000
    And this follows creg-198-1997/co4-3-a, case first-day
    And agc_last_offer of OLD on 1997-11-11 is 170000
    And agc_band of OLD on 1997-11-12 is 60000

  Scenario: A plant that was not eligible then has none
    Then agc_last_offer of LATER on 1997-11-10 is missing for want of agc_opening_offer
    And this follows creg-198-1997/co4-3-d, case carried

  Scenario: The figure in the files prevails
    Given agc_opening_offer of OLD is 150000
    Then agc_last_offer of OLD on 1997-11-10 is 150000
    And this follows creg-198-1997/co4-3-a, case first-day

  Scenario: Trying the annex on an earlier day makes no pre-offer
    Given the operating day is 1997-11-09
    And the rules as of 1997-11-10
    Then agc_last_offer of OLD is missing for want of agc_opening_offer
    And this follows creg-198-1997/co4-3-d, case carried
