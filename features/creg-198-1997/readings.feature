Feature: The other readings of CREG 198/1997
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

  Scenario: The units' offers prevail over the plant's
    Given these values:
      | unit | unit_plant | agc_unit_offer |
      | P1   | P          | 50000          |
      | P2   | P          | 56000          |
      | P3   | P          |                |
    Then agc_widest_band of P is 80000
    Given the reading creg-198-1997/plant-level
    Then agc_widest_band of P is 53000
    And agc_lodged_offer of S is 60000
    And agc_lodged_offer of Q is 140000
    And this follows creg-198-1997/plant-level/co4-3-b

  Scenario: A plant slower than the system is not barred
    Given agc_system_ramp is 14
    And agc_ramp_rate of P is 12
    Then agc_slower_than_system of P is true
    Given the reading creg-198-1997/slow-plant
    Then agc_slower_than_system of P is false
    And agc_slower_than_system of Q is false
    And this follows creg-198-1997/slow-plant/co4-2-a

  Scenario: Small units count
    Given agc_requirement is 75000
    And these values:
      | unit | unit_plant | agc_unit_offer |
      | P1   | P          | 150000         |
      | P2   | P          | 5000           |
      | P3   | P          | 5000           |
      | P4   | P          | 0              |
      | S1   | S          | 1              |
    Then agc_allocation of P is 29000
    Given the reading creg-198-1997/units-counted
    Then agc_allocation of P is 75000
    And agc_unit_counts of S1 is true
    And agc_unit_counts of P4 is false
    And this follows creg-198-1997/units-counted/co4-2-b

  Scenario: The whole offer may be a band
    Given agc_requirement is 250000
    Then agc_allocation of P is 80000
    Given the reading creg-198-1997/half-each-way
    Then agc_allocation of P is 160000
    And agc_allocation of Q is 67000
    And agc_offer_directions is 1
    And this follows creg-198-1997/half-each-way/co4-3-b

  Scenario: A day's zeros are part of the last offer
    Given agc_opening_offer of P is 100000
    And agc_offer of P in hour 1 is 0
    And agc_opening_offer of Q is 50000
    And agc_offer of Q is 0
    And agc_valid_offer of R is 1
    And agc_valid_offer of R in hour 1 is 0
    And agc_opening_offer of R is 70000
    Then agc_last_offer of P is 100000
    Given the reading creg-198-1997/same-hour
    Then agc_last_offer of P is 0
    And agc_last_offer of Q is 50000
    And agc_last_offer of R is 0
    And agc_last_offer of P in hour 2 is 160000
    And this follows creg-198-1997/same-hour/co4-3-d

  Scenario: One hour's excess voids the day
    Given declared_availability of P in hour 9 is 100000
    And agc_minimum_offer_share in hour 9 is 40
    And agc_offer_malformed of R is true
    Then agc_allocation of P is 80000
    Given the reading creg-198-1997/effect-of-invalidity
    Then agc_allocation of P is 0
    And agc_offer_invalid of S is true
    And agc_offer_invalid of R is true
    And agc_offer_invalid of Q is false
    And this follows creg-198-1997/effect-of-invalidity/co4-3-e

  Scenario: The other grounds void the day as before
    Given agc_offer_unknown_name of P is true
    And agc_offer_incomplete of Q is true
    And agc_offer_faulty_unit of R is true
    Then agc_offer_invalid of P is true
    Given the reading creg-198-1997/effect-of-invalidity
    Then agc_offer_invalid of P is true
    And agc_offer_invalid of R is true
    And agc_offer_invalid of Q is true
    And this follows creg-198-1997/effect-of-invalidity/co4-3-e

  Scenario: A fraction stands
    Given agc_offer of P is 160400
    And these values:
      | unit | unit_plant | agc_unit_offer |
      | Q1   | Q          | 70500          |
      | R1   | R          |                |
      | S1   | S          | 60000          |
    And agc_unit_offer_malformed of R1 is true
    And agc_unit_offer_malformed of S1 is false
    Then agc_allocation of P is 0
    Given the reading creg-198-1997/whole-megawatts
    Then agc_allocation of P is 80200
    And agc_offer_invalid of Q is false
    And agc_offer_invalid of R is true
    And agc_offer_invalid of S is false
    And agc_offer_bad_syntax of P is false
    And this follows creg-198-1997/whole-megawatts/co4-3-e

  Scenario: A faulty unit voids only its own offer
    Given offer_price of T is 10
    And declared_availability of T is 400000
    And these values:
      | unit | unit_plant | agc_unit_offer |
      | T1   | T          | 64000          |
      | T2   | T          | 50500          |
      | T3   | T          |                |
      | T4   | T          | 48000          |
      | P1   | P          | 50000          |
    And agc_unit_offer of T3 in hours 1-20 is 52000
    Then agc_valid_offer of T is 0
    Given the reading creg-198-1997/faulty-unit
    Then agc_valid_offer of T is 112000
    And agc_units of T is 2
    And agc_lodged_offer of P is 160000
    And agc_offer_faulty_unit of T is false
    And this follows creg-198-1997/faulty-unit/co4-3-e

  Scenario: A zero that was lodged is under the share
    Given agc_minimum_offer_share is 50
    And agc_offer of P is 0
    And offer_price of T is 10
    Then agc_offer_under_share of P is false
    Given the reading creg-198-1997/zero-is-valid
    Then agc_offer_under_share of P is true
    And agc_offer_under_share of R is false
    And agc_offer_under_share of S is true
    And agc_offer_under_share of T is false
    And this follows creg-198-1997/zero-is-valid/co4-3-e

  Scenario: The inflexibility is passed over
    Given technical_inflexibility of P is 200000
    And security_minimum of P is 20000
    Then agc_allocation of P is 0
    Given the reading creg-198-1997/ofei-minimum
    Then agc_allocation of P is 80000
    And agc_minimum_output of P is 20000
    And this follows creg-198-1997/ofei-minimum/co4-3-e

  Scenario: The settlement offer orders the plants
    Given dispatch_offer_price of S is 1
    And dispatch_offer_price of T is 99
    And agc_eligible of T is false
    Then agc_allocation of S is 30000
    Given the reading creg-198-1997/dispatch-price
    Then agc_allocation of S is 0
    And agc_energy_offer of T is 99
    And this follows creg-198-1997/dispatch-price/co4-4-a

  Scenario: A designated plant counts up to its whole availability
    Given agc_offer of P is 0
    And agc_opening_offer of P is 320000
    And security_minimum of P is 100000
    And agc_offer of Q is 0
    Then agc_fallback_offer of P is 200000
    Given the reading creg-198-1997/designated-amount
    Then agc_fallback_offer of P is 300000
    And agc_fallback_offer of Q is 0
    And this follows creg-198-1997/designated-amount/co4-4-c

  Scenario: A designated plant gets only what is lacking
    Given agc_requirement is 150000
    And agc_offer of P is 0
    And agc_opening_offer of P is 100000
    Then agc_allocation of P is 23000
    Given the reading creg-198-1997/designated-minimum
    Then agc_allocation of P is 5000
    And agc_narrowest_band of Q is 23000
    And agc_narrowest_band of P is 0
    And this follows creg-198-1997/designated-minimum/co4-4-c

  Scenario: Nobody gives up what the last plant is raised by
    Given agc_requirement is 160000
    Then agc_allocation of Q is 57000
    Given the reading creg-198-1997/minimum-band
    Then agc_allocation of Q is 70000
    And agc_allocation of R is 23000
    And agc_displaces_others of R is false
    And this follows creg-198-1997/minimum-band/co4-4-d

  Scenario: A small offer holds a band
    Given agc_offer of P is 20000
    And agc_offer of S is 0
    And agc_widest_band of T is 1
    And agc_eligible of T is false
    Then agc_allocation of P is 0
    Given the reading creg-198-1997/too-small-to-regulate
    Then agc_allocation of P is 10000
    And agc_offer_admitted of P is true
    And agc_large_enough of T is true
    And agc_large_enough of S is false
    And this follows creg-198-1997/too-small-to-regulate/co4-4-d

  Scenario: A plant that did not offer makes up the units
    Given agc_requirement is 140000
    And agc_offer of R is 0
    And agc_opening_offer of R is 90000
    And agc_offer of S is 0
    Then agc_allocation of R is 0
    Given the reading creg-198-1997/units-from-offers
    Then agc_allocation of R is 23000
    And agc_allocation of Q is 37000
    And agc_joins_for_units of R is true
    And this follows creg-198-1997/units-from-offers/co4-4-d

  Scenario: The lesser minimum breaks a tie
    Given offer_price of S is 13
    And technical_inflexibility of R is 30000
    And security_minimum of R is 30000
    And technical_inflexibility of S is 40000
    And security_minimum of S is 5000
    Then agc_allocation of S is 0
    Given the reading creg-198-1997/greater-minimum
    Then agc_allocation of S is 30000
    And agc_tie_minimum of S is 5000
    And this follows creg-198-1997/greater-minimum/co4-4-e

  Scenario Outline: The lesser of two minimums is that of those which the plant has
    Given the reading creg-198-1997/greater-minimum
    And technical_inflexibility of S is <technical>
    And security_minimum of S is <security>
    Then agc_tie_minimum of S is <minimum>
    And this follows creg-198-1997/greater-minimum/co4-4-e

    Examples:
      | technical | security | minimum |
      | 40000     | 0        | 40000   |
      | 0         | 5000     | 5000    |
      | 0.5       | 0.25     | 0.25    |

  Scenario: An excluded plant that offered goes before one that did not
    Given agc_requirement is 115000
    And spilling of Q is true
    And agc_offer of P is 0
    And agc_opening_offer of P is 160000
    And agc_valid_offer of T is 1
    And spilling of T is true
    And agc_can_be_called of T is true
    And offer_price of T is 99
    And agc_valid_offer of U is 0
    And spilling of U is true
    And agc_can_be_called of U is true
    And offer_price of U is 99
    Then agc_allocation of Q is 0
    Given the reading creg-198-1997/excluded-last
    Then agc_allocation of Q is 40000
    And agc_allocation of P is 0
    And agc_in_second_call of T is true
    And agc_in_second_call of U is false
    And agc_in_second_call of R is false
    And agc_in_third_call of R is false
    And agc_in_third_call of P is true
    And this follows creg-198-1997/excluded-last/co4-4-c

  Scenario Outline: A plant whose units all offer, soundly, counts for their sum
    Given the reading creg-198-1997/<reading>
    And these values:
      | unit | unit_plant | agc_unit_offer |
      | T1   | T          | 52000          |
      | T2   | T          | 47000          |
      | T3   | T          | 61000          |
    Then agc_lodged_offer of T is 160000
    And this follows creg-198-1997/<reading>/co4-3-b
    And agc_units of T is 3

    Examples:
      | reading     |
      | plant-level |
      | faulty-unit |
