Feature: AGC as in Australia in 2007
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
    And the proposal csmem-2007-australia
    And agc_clearing_price is 25

  Scenario: Causers pay for the band
    Given these values:
      | agent | agc_cost_weight |
      | R1    | 1               |
      | R2    | 4               |
    # 12 intervals of 200 x 25 / 12, and four fifths of 300 x 25
    Then agc_payment of A is 5000
    And this follows csmem-2007-australia/capacity-pay
    And agc_weighted_charge of R2 is 6000
    And agc_charge of A is 0

  Scenario: Who caused what is an input
    Then agc_weighted_charge of R2 is missing for want of agc_cost_weight
    And this follows csmem-2007-australia/who-pays

  Scenario: The table does not size the reserve, and Colombia's criterion does not stand in
    Given scheduled_demand is 6000000
    And scheduled_demand in hour 19 is 9000000
    And unit_declared_availability of A1 is 275000
    Then agc_requirement is not covered
    And this follows csmem-2007-australia/reserve
