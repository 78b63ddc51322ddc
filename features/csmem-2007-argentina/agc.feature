Feature: AGC as in Argentina in 2007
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
    And the proposal csmem-2007-argentina
    And agc_offer_percentage of A is 40
    And agc_offer_percentage of B is 70
    And agc_efficiency_factor is 0.9

  Scenario: A share of the spot price, capped at half and scaled by efficiency
    # 200 x 40% x 60 x 0.9, and 100 x 50% x 60 x 0.9
    Then agc_payment of A is 4320
    And this follows csmem-2007-argentina/capacity-pay
    And agc_payment of B is 2700
    And agc_payment of C is 0
    # three quarters of 7,020
    And agc_demand_charge of R1 is 5265
    And agc_charge of A is 0

  Scenario: The factor counts for at most 1
    Given agc_efficiency_factor is 1.2
    Then agc_paid_price of A is 24
    And this follows csmem-2007-argentina/band-price

  Scenario: The reserve is 2.1% of each hour's demand, however large the largest unit
    Given scheduled_demand is 6000000
    And scheduled_demand in hour 19 is 9000000
    And unit_declared_availability of A1 is 275000
    Then agc_requirement in hour 1 is 126000
    And this follows csmem-2007-argentina/reserve
    And agc_requirement in hour 19 is 189000
