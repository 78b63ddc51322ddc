Feature: Hydro plants compete with their opportunity cost
  By energy offers the order would be DAM, GAS, OIL.

  Background:
    Given the operating day is 2007-07-01
    And the proposal csmem-2007-pjm
    And exchange_rate is 2000
    And agc_minimum_offer_share is 0
    And agc_minimum_units is 1
    And agc_requirement is 80000
    And these values:
      | plant | technology | offer_price | agc_offer | declared_availability | agc_eligible |
      | DAM   | hydro      | 40          | 100000    | 300000                | true         |
      | GAS   | thermal    | 90          | 100000    | 300000                | true         |
      | OIL   | thermal    | 300         | 100000    | 300000                | true         |

  Scenario: It orders them, and may set the price above the cap on offers
    Given agc_opportunity_cost of DAM is 210
    And agc_offer_price of DAM is 500
    And agc_offer_price of GAS is 30
    And agc_offer_price of OIL is 250
    Then agc_merit_price of DAM is 210
    And this follows csmem-2007-pjm/offers
    And agc_band of GAS is 50000
    And agc_band of DAM is 30000
    And agc_clearing_price is 210
    And this follows csmem-2007-pjm/band-price
    # 2 x 30,000 x 210
    And agc_payment of DAM is 12600000

  Scenario: The smallest band may set the price
    Given agc_band of GAS is 0.5
    And agc_offer_price of GAS is 30
    Then agc_clearing_price is 30
    And this follows csmem-2007-pjm/band-price

  Scenario: A hydro plant's offer does not stand in for it
    Given agc_offer_price is 20
    Then agc_merit_price of DAM is missing for want of agc_opportunity_cost
    And this follows csmem-2007-pjm/offers

  Scenario: With neither on file, energy offers order the plants and the price is an input
    Then agc_band of DAM is 50000
    And agc_merit_price of DAM is 40
    And this follows creg-198-1997/co4-4-a
    And agc_payment of DAM is missing for want of agc_clearing_price

  Scenario: It prevails over separate offers
    Given the proposal csmem-2007-separate-offers
    And agc_opportunity_cost of DAM is 15
    Then agc_merit_price of DAM is 15
    And this follows csmem-2007-pjm/offers
