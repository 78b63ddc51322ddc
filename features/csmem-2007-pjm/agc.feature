Feature: AGC as in PJM in 2007
  A is inside its band, B is below its own, and C has none.

  Background:
    Given the operating day is 2007-07-01
    And cere is 30
    And spot_price is 60
    And these values:
      | plant | agc_band | scheduled_generation | real_generation | offer_price | centrally_dispatched |
      | A     | 100      | 1000                 | 1040            | 80          | true                 |
      | B     | 50       | 500                  | 430             | 200         | true                 |
      | C     | 0        | 500                  | 700             | 900         | true                 |
    And these values:
      | agent | retail_demand |
      | R1    | 1500          |
      | R2    | 500           |
    And the proposal csmem-2007-pjm
    And exchange_rate is 2000
    And agc_clearing_price is 250

  Scenario: The band at the clearing price, with nothing for energy
    Then agc_payment of A is 50000
    And this follows csmem-2007-pjm/capacity-pay
    And agc_energy_payment of A is 0
    # three quarters of 300 x 250
    And agc_demand_charge of R1 is 56250
    And agc_charge of A is 0

  Scenario: An offer must stay under US$100 per MWh
    Given agc_offer_price of A is 199.99
    And agc_offer_price of B is 200
    Then agc_paid_price of A is 250
    And this follows csmem-2007-pjm/band-price, case cleared
    And agc_paid_price of B is not covered
    And this follows csmem-2007-pjm/cap, case offer-not-allowed

  Scenario: The reserve is 1% of the day's peak, in every hour
    Given scheduled_demand is 6000000
    And scheduled_demand in hour 19 is 9000000
    And unit_declared_availability of A1 is 275000
    Then agc_requirement in hour 1 is 90000
    And this follows csmem-2007-pjm/reserve
    And agc_requirement in hour 19 is 90000
