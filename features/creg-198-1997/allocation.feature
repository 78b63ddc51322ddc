Feature: Allocation of the AGC reserve (Anexo CO-4, numeral 4)
  A plant's widest band is half its offer: A 100 MW, B 60, C 50 and D 40.

  Background:
    Given the operating day is 1998-01-01
    And agc_minimum_offer_share is 0
    And these values:
      | plant | offer_price | agc_offer | declared_availability | agc_eligible | agc_opening_offer |
      | A     | 10          | 200000    | 400000                | true         | 0                 |
      | B     | 20          | 120000    | 400000                | true         | 0                 |
      | C     | 30          | 100000    | 400000                | true         | 0                 |
      | D     | 40          | 80000     | 400000                | true         | 0                 |

  Scenario: The cheapest plants fill the reserve
    Given agc_requirement is 190000
    Then these results:
      | plant | agc_band |
      | A     | 100000   |
      | B     | 60000    |
      | C     | 30000    |
      | D     | 0        |
    And agc_allocation of C is 30000
    And this follows creg-198-1997/co4-4-b, case in-merit
    And agc_allocation of D is 0
    And this follows creg-198-1997/co4-4-b, case not-needed
    And agc_shortfall is 0
    And agc_unit_shortfall is 0

  Scenario: The price is the energy offer used in the dispatch
    Given agc_requirement is 190000
    And dispatch_offer_price of D is 5
    Then agc_merit_price of D is 5
    And this follows creg-198-1997/co4-4-a
    # D 40 + A 100 leave 50 for B.
    And agc_band of B is 50000
    And agc_band of C is 0

  Scenario: Plants are added with the technical minimum until three units regulate
    Given agc_requirement is 90000
    # A alone would do. B and C join with 23 each, leaving 90 - 46.
    Then agc_allocation of A is 44000
    And this follows creg-198-1997/co4-4-d, case reduced-for-minimums
    And agc_allocation of B is 23000
    And agc_allocation of C is 23000
    And this follows creg-198-1997/co4-4-d, case added-for-units
    And agc_allocation of D is 0

  Scenario: A plant with three units regulates alone, unless it is a combined cycle
    Given agc_requirement is 90000
    And these values:
      | unit | unit_plant | agc_unit_offer |
      | A1   | A          | 70000          |
      | A2   | A          | 70000          |
      | A3   | A          | 46000          |
      | B1   | B          | 60000          |
      | B2   | B          | 60000          |
      | C1   | C          | 0              |
    And combined_cycle of B is true
    Then agc_allocation of A is 90000
    And agc_allocation of B is 0
    And agc_units of B is 1
    And this follows cno-agc-parameters/units
    And agc_units of C is 1
    And agc_units of D is 1
    And this follows creg-198-1997/co4-2-b, case offered-by-plant
    And agc_unit_shortfall is 0

  Scenario: A unit that cannot give 23 MW each way is not one of the three
    Given agc_requirement is 80000
    And these values:
      | unit | unit_plant | agc_unit_offer |
      | A1   | A          | 109000         |
      | A2   | A          | 46000          |
      | A3   | A          | 45000          |
    # A brings two units, so B joins with 23.
    Then agc_units of A is 2
    And this follows creg-198-1997/co4-2-b, case offered-by-unit
    And agc_allocation of A is 57000
    And agc_allocation of B is 23000
    And agc_allocation of C is 0

  Scenario: With no technical minimum, any unit that offers counts and any offer can be called
    Given agc_requirement is 80000
    And agc_minimum_band is 0
    And these values:
      | unit | unit_plant | agc_unit_offer |
      | A1   | A          | 1              |
      | A2   | A          | 0              |
    And agc_valid_offer of B is 1
    And agc_offer of C is 0
    Then agc_unit_counts of A1 is true
    And this follows creg-198-1997/co4-2-b
    And agc_unit_counts of A2 is false
    And agc_in_first_call of B is true
    And agc_counted_offer of B is 1
    And this follows creg-198-1997/co4-4-b, case offered
    And agc_in_third_call of B is false
    And agc_large_enough of C is false

  Scenario: The last plant is raised to the technical minimum
    Given agc_requirement is 170000
    # C is left with 10, so it takes 13 from B.
    Then agc_allocation of C is 23000
    And this follows creg-198-1997/co4-4-d, case raised-to-minimum
    And agc_allocation of B is 47000
    And agc_allocation of A is 100000

  Scenario: The minimums stand even if they exceed the reserve
    Given agc_requirement is 50000
    Then agc_allocation of A is 23000
    And agc_shortfall is 0
    And this follows creg-198-1997/co4-2-c

  Scenario: No reserve needs no units
    Given agc_requirement is 0
    Then agc_band of A is 0
    And agc_unit_shortfall is 0
    And this follows creg-198-1997/co4-2-b

  Scenario: At equal prices the lower minimum output wins, though it offered less
    Given agc_requirement is 190000
    And offer_price of D is 30
    And security_minimum of C is 20000
    And technical_inflexibility of D is 10000
    Then agc_allocation of D is 30000
    And this follows creg-198-1997/co4-4-e, case tie-by-minimum-output
    And agc_allocation of C is 0
    And this follows creg-198-1997/co4-4-e, case tie-by-minimum-output

  Scenario: The minimum that breaks a tie is the greater of the two, not their sum or the lesser
    Given agc_requirement is 190000
    And offer_price of D is 30
    And security_minimum of C is 20000
    And security_minimum of D is 15000
    And technical_inflexibility of D is 15000
    Then agc_allocation of D is 30000
    And this follows creg-198-1997/co4-4-e, case tie-by-minimum-output

  Scenario: If the tie persists the larger offer wins
    Given agc_requirement is 190000
    And offer_price of D is 30
    And agc_offer of D is 102000
    Then agc_allocation of D is 30000
    And this follows creg-198-1997/co4-4-e, case tie-by-offer
    And agc_allocation of C is 0

  Scenario: A tie that the text does not break goes by name
    Given agc_requirement is 190000
    And offer_price of D is 30
    And agc_offer of D is 100000
    Then agc_allocation of C is 30000
    And this follows creg-198-1997/co4-4-e, case tie-by-name

  Scenario: When offers fall short, a plant that did not offer is designated on its last offer
    Given agc_requirement is 230000
    And agc_offer of A is 0
    And agc_opening_offer of A is 180000
    # B, C and D give 150. A, though cheapest, only fills the other 80.
    Then agc_allocation of A is 80000
    And this follows creg-198-1997/co4-4-c, case designated
    And agc_allocation of D is 40000

  Scenario: When offers fall short nothing is shared again, so the minimum takes the bands past the reserve
    Given agc_requirement is 155000
    And agc_offer of A is 0
    And agc_opening_offer of A is 180000
    # B, C and D give 150 and keep it. A is needed for 5.
    Then these results:
      | plant | agc_allocation | agc_in_first_call | agc_in_second_call |
      | A     | 23000          | false             | true               |
      | B     | 60000          | true              | false              |
      | C     | 50000          | true              | false              |
      | D     | 40000          | true              | false              |
    And agc_allocation of D is 40000
    And this follows creg-198-1997/co4-4-b, case in-merit

  Scenario: Nor is it for an excluded plant
    Given agc_requirement is 155000
    And offer_intervened of A is true
    Then agc_allocation of A is 23000
    And this follows creg-198-1997/co4-4-f, case needed-though-excluded
    And agc_allocation of D is 40000

  Scenario: An offer of exactly twice the technical minimum is called
    Given agc_requirement is 183000
    And agc_offer of C is 46000
    Then agc_allocation of C is 23000
    And this follows creg-198-1997/co4-4-b, case in-merit

  Scenario: Present availability limits a designated plant, and the shortfall is reported
    Given agc_requirement is 230000
    And agc_offer of A is 0
    And agc_opening_offer of A is 180000
    And declared_availability of A is 130000
    And declared_availability of A in hour 2 is 0
    And technical_inflexibility of A is 10000
    # (130 - 10) / 2 = 60, and 230 - 150 - 60 = 20
    Then agc_allocation of A is 60000
    And agc_shortfall is 20000
    And this follows creg-198-1997/co4-2-c
    And agc_fallback_offer of A in hour 2 is 0
    And this follows creg-198-1997/co4-4-c

  Scenario Outline: Why the cheapest plant is left out
    Given agc_requirement is 140000
    And <input> of A is <value>
    Then agc_allocation of A is 0
    And this follows creg-198-1997/<clause>, case <reason>
    And agc_reason_if_left_out of A is <reason>
    And agc_allocation of D is 30000
    And agc_reason_if_left_out of D is not-needed

    Examples:
      | input            | value  | clause  | reason        |
      | agc_eligible     | false  | co4-1   | not-eligible  |
      | agc_offer        | 0      | co4-3-c | no-offer      |
      | agc_offer        | 401000 | co4-3-e | invalid-offer |
      | agc_offer        | 45000  | co4-4-d | under-minimum |
      | spilling         | true   | co4-4-f | excluded      |
      | offer_intervened | true   | co4-4-f | excluded      |
      | agc_withdrawn    | true   | co4-4-g | withdrawn     |

  Scenario: An excluded plant is called last, and only for what is lacking
    Given agc_requirement is 175000
    And spilling of A is true
    And agc_offer of D is 0
    And agc_opening_offer of D is 60000
    # B 60 + C 50, then D 30 by designation, leave 35.
    Then agc_allocation of D is 30000
    And agc_allocation of A is 35000
    And this follows creg-198-1997/co4-4-f, case needed-though-excluded

  Scenario: A withdrawn plant is not called even when the reserve is short
    Given agc_requirement is 175000
    And agc_withdrawn of A is true
    Then agc_allocation of A is 0
    And this follows creg-198-1997/co4-4-g, case withdrawn
    And agc_shortfall is 25000

  Scenario: A lack of units is reported
    Given agc_requirement is 90000
    And spilling of C is true
    And spilling of D is true
    Then agc_allocation of A is 67000
    And agc_unit_shortfall is 1
    And this follows creg-198-1997/co4-2-b

  Scenario: The smallest reserve needs its units, and the smallest band counts for one
    Given agc_requirement is 1
    And agc_minimum_band is 0
    Then agc_allocation of A is 1
    And agc_unit_shortfall is 2
    And this follows creg-198-1997/co4-2-b

  Scenario: An unknown input matters only if the plant could be reached
    Given agc_requirement is 190000
    And agc_requirement in hour 2 is 220000
    And these values:
      | plant | offer_price | agc_offer | declared_availability |
      | E     | 35          | 100000    | 400000                |
    Then agc_allocation of C in hour 1 is 30000
    And agc_allocation of C in hour 2 is missing for want of agc_eligible
    And this follows creg-198-1997/co4-4, case undecided

  Scenario: A band that the files give is not allocated again
    Given agc_requirement is 190000
    And agc_band of D is 7000
    Then agc_band of D is 7000
    And agc_band of A is 0
    And agc_payment of D is not covered
    And this follows creg-198-1997/art-1
    And agc_payment of A is 0
