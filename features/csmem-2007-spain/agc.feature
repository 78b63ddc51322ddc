Feature: AGC as in Spain in 2007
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
    And the proposal csmem-2007-spain
    And these values:
      | plant | agc_offer_price |
      | A     | 20              |
      | B     | 25              |
      | C     | 99              |
    And these values:
      | agent | agc_cost_weight |
      | R1    | 1               |
      | R2    | 4               |

  Scenario: The band at the marginal offer, charged to demand
    # 200 x 25, and three quarters of 300 x 25
    Then agc_payment of A is 5000
    And this follows csmem-2007-spain/capacity-pay
    And agc_demand_charge of R1 is 5625
    And agc_charge of A is 0

  Scenario: Energy within the band at the spot price, charged to those who deviated
    # A gave 40 more. B gave 70 less, of which 50 lie within its band.
    Then agc_energy_payment of A is 2400
    And this follows csmem-2007-spain/energy-pay
    And agc_energy_payment of B is -3000
    And agc_energy_payment of C is 0
    And agc_weighted_charge of R2 is -480

  Scenario: The table does not size the reserve, and Colombia's criterion does not stand in
    Given scheduled_demand is 6000000
    And scheduled_demand in hour 19 is 9000000
    And unit_declared_availability of A1 is 275000
    Then agc_requirement is not covered
    And this follows csmem-2007-spain/reserve
