Feature: Offers of AGC availability (Anexo CO-4, numeral 3)

  Background:
    Given the operating days are 1998-01-01 to 1998-01-03
    And agc_requirement is 250000
    And agc_minimum_offer_share is 20
    And these values:
      | plant | declared_availability | technical_inflexibility | security_minimum | offer_price |
      | A     | 300000                | 40000                   | 70000            | 50          |

  Scenario: No offer is an offer of zero, and is not invalid
    Then agc_stated_offer of A is 0
    And this follows creg-198-1997/co4-3-c, case not-offered
    And agc_no_offer of A is true
    And agc_offer_invalid of A is false
    And agc_offer_under_minimum of A is false
    And agc_offer_faulty_unit of A is false
    And this follows creg-198-1997/co4-3-e, case no-units-on-file

  Scenario: A zero among the 24 values is valid
    Given agc_offer of A is 100000
    And agc_offer of A in hour 1 is 0
    And declared_availability of A in hour 1 is 0
    Then agc_no_offer of A in hour 1 is true
    And this follows creg-198-1997/co4-3-c
    And agc_offer_invalid of A in hour 1 is false
    And agc_no_offer of A in hour 2 is false

  Scenario: Offers by unit add up, unless the plant offers too
    Given these values:
      | unit | unit_plant | agc_unit_offer |
      | A1   | A          | 60000          |
      | A2   | A          | 30000          |
      | A3   | A          | 0              |
      | A4   | A          |                |
    And agc_offer of A in hour 2 is 80000
    Then agc_lodged_offer of A in hour 1 is 90000
    And this follows creg-198-1997/co4-3-b, case by-units
    And agc_lodged_offer of A in hour 2 is 80000
    And this follows creg-198-1997/co4-3-b, case by-plant
    And agc_units of A is 1
    And this follows creg-198-1997/co4-2-b, case offered-by-unit

  Scenario: Units that all offer add up too
    Given these values:
      | unit | unit_plant | agc_unit_offer |
      | A1   | A          | 60000          |
      | A2   | A          | 30000          |
    Then agc_lodged_offer of A is 90000
    And this follows creg-198-1997/co4-3-b, case by-units

  Scenario: A syntax error voids the day
    Given agc_offer_malformed of A is true
    Then agc_offer_bad_syntax of A is true
    And this follows creg-198-1997/co4-3-e
    And agc_offer_invalid of A is true
    And agc_no_offer of A is false

  Scenario: A fraction of a MW in one hour is a syntax error, and voids the day
    Given agc_offer of A is 100000
    And agc_offer of A in hour 7 on 1998-01-03 is 99250
    Then agc_offer_fractional of A is true
    And this follows creg-198-1997/co4-3-b
    And agc_offer_bad_syntax of A is true
    And agc_valid_offer of A in hour 1 is 0
    And agc_valid_offer of A in hour 7 on 1998-01-02 is 100000

  Scenario: So is a fraction in a unit's offer, though the units add up to whole MW
    Given these values:
      | unit | unit_plant | agc_unit_offer |
      | A1   | A          | 60000          |
      | A2   | A          | 50000          |
    And agc_unit_offer of A1 in hour 7 is 60500
    And agc_unit_offer of A2 in hour 7 is 49500
    Then agc_offer_faulty_unit of A is true
    And this follows creg-198-1997/co4-3-e, case bad-syntax
    And agc_valid_offer of A is 0

  Scenario: The grounds of size reach the smallest offer
    Given agc_stated_offer of A is 1
    And declared_availability of A is 70000
    Then agc_offer_under_share of A is true
    And this follows creg-198-1997/co4-3-e
    And agc_offer_over_headroom of A is true
    And agc_offer_under_minimum of A is true

  Scenario: The identifier must be that of a price offer
    Given agc_offer of A is 100000
    And agc_offer of MISSPELT is 100000
    And declared_availability of IDLE is 100000
    Then agc_offer_unknown_name of MISSPELT is true
    And this follows creg-198-1997/co4-3-e
    And agc_offer_invalid of MISSPELT is true
    And agc_offer_unknown_name of A is false
    And agc_offer_unknown_name of IDLE is false

  Scenario: One hour is enough to have offered, or to have a price
    Given agc_offer of B in hour 5 is 100000
    And offer_price of B in hour 6 is 50
    And agc_offer of C in hour 5 is 100000
    Then agc_offer_unknown_name of B is false
    And agc_offer_unknown_name of C is true
    And this follows creg-198-1997/co4-3-e

  Scenario: An offer of 23 values is void in every hour
    Given agc_offer of A in hours 1-23 is 100000
    Then agc_offer_incomplete of A is true
    And agc_valid_offer of A is 0
    And this follows creg-198-1997/co4-3-e, case invalid
    And agc_no_offer of A in hour 24 is false

  Scenario Outline: Any other number of values is void too
    Given agc_offer_values of A is <values>
    Then agc_offer_incomplete of A is true
    And this follows creg-198-1997/co4-3-e
    And agc_no_offer of A is false

    Examples:
      | values |
      | 1      |
      | 25     |

  Scenario: A unit's offer of 23 values voids the plant's, though another unit fills the hour
    Given these values:
      | unit | unit_plant | agc_unit_offer |
      | A1   | A          | 60000          |
      | A2   | A          |                |
    And agc_unit_offer of A2 in hours 1-23 is 30000
    Then agc_unit_offer_values of A2 is 23
    And agc_offer_faulty_unit of A is true
    And this follows creg-198-1997/co4-3-e, case number-of-values
    And agc_valid_offer of A is 0

  Scenario Outline: A faulty unit's offer is a ground against its own plant, and is not a lack of offer
    Given these values:
      | unit  | unit_plant | agc_unit_offer_malformed | agc_unit_offer_values |
      | A1    | A          | <malformed>              | <values>              |
      | A2    | A          | false                    | 24                    |
      | A3    | A          |                          | 0                     |
      | STRAY |            | true                     | 5                     |
    And agc_offer of B is 100000
    Then agc_offer_faulty_unit of A is <faulty>
    And this follows creg-198-1997/co4-3-e, case <case>
    And agc_no_offer of A is <no offer>
    And agc_offer_faulty_unit of B is false

    Examples:
      | malformed | values | faulty | case             | no offer |
      | true      | 24     | true   | bad-syntax       | false    |
      | false     | 1      | true   | number-of-values | false    |
      | false     | 25     | true   | number-of-values | false    |
      | false     | 24     | false  | number-of-values | true     |

  Scenario: An offer may reach availability less the greater minimum, and no more
    Given agc_offer of A is 230000
    And agc_offer of A in hour 2 is 231000
    And technical_inflexibility of A in hour 3 is 70001
    # 300,000 - max(40,000, 70,000)
    Then agc_valid_offer of A in hour 1 is 230000
    And this follows creg-198-1997/co4-3-e, case valid
    And agc_offer_over_headroom of A in hour 2 is true
    And agc_valid_offer of A in hour 2 is 0
    And agc_valid_offer of A in hour 3 is 0

  Scenario: Availability declared by unit adds up, unless the plant declares its own
    Given these values:
      | unit  | unit_plant | unit_declared_availability |
      | A1    | A          | 1000                       |
      | B1    | B          | 60000                      |
      | B2    | B          | 50000                      |
      | OTHER |            | 900000                     |
    And technical_inflexibility of B is 10000
    And technical_inflexibility of C is 10000
    Then agc_headroom of B is 100000
    And this follows creg-198-1997/co4-3-e, case by-units
    And agc_headroom of A is 230000
    And agc_headroom of C is missing for want of declared_availability

  Scenario: An offer may equal the CNO's share of the reserve, and be no less
    Given agc_offer of A is 50000
    And agc_requirement in hour 2 is 250001
    And agc_offer of A in hour 3 is 1000
    And declared_availability of A in hour 3 is 70000
    # 20% of 250,000
    Then agc_valid_offer of A in hour 1 is 50000
    And agc_offer_under_share of A in hour 2 is true
    And this follows creg-198-1997/co4-3-e
    And agc_valid_offer of A in hour 2 is 0
    And agc_offer_under_share of A in hour 3 is true
    And agc_offer_over_headroom of A in hour 3 is true
    And agc_offer_under_minimum of A in hour 3 is true

  Scenario: The last offer above zero outlives a zero and an invalid offer
    Given these values:
      | date       | plant | agc_offer |
      | 1998-01-01 | A     | 120000    |
      | 1998-01-02 | A     | 0         |
      | 1998-01-03 | A     | 999000    |
    And agc_offer of A in hour 2 on 1998-01-02 is 80000
    Then agc_last_offer of A on 1998-01-01 is 120000
    And this follows creg-198-1997/co4-3-d, case today
    And agc_last_offer of A on 1998-01-03 is 120000
    And this follows creg-198-1997/co4-3-d, case carried
    And agc_last_offer of A in hour 2 on 1998-01-03 is 80000

  Scenario: Any valid offer above zero becomes the last
    Given agc_minimum_offer_share is 0
    And agc_valid_offer of A is 1
    Then agc_last_offer of A is 1
    And this follows creg-198-1997/co4-3-d, case today

  Scenario: The pre-offer stands until the plant offers
    Given nominal_capacity of A is 320000
    And agc_enters_service of A on 1998-01-01 is true
    And agc_offer of A on 1998-01-03 is 100000
    # 320,000 - max(40,000, 70,000)
    Then agc_last_offer of A on 1998-01-01 is 250000
    And this follows creg-198-1997/co4-3-a, case pre-offer
    And agc_last_offer of A on 1998-01-02 is 250000
    And agc_last_offer of A on 1998-01-03 is 100000

  Scenario: A last offer made before the files begin is an input
    Given agc_opening_offer of A in hour 1 is 90000
    Then agc_last_offer of A in hour 1 is 90000
    And this follows creg-198-1997/co4-3-d, case carried
    And agc_last_offer of A in hour 2 is missing for want of agc_opening_offer
