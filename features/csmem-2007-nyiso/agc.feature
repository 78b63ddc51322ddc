Feature: AGC as in NYISO in 2007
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
    And the proposal csmem-2007-nyiso
    And agc_clearing_price is 25
    And agc_ramp_rate of A is 0.03
    And agc_ramp_rate of B is 0.01

  Scenario: Five minutes of response at the clearing price
    # 30 kW a minute x 5 x 25
    Then agc_payment of A is 3750
    And this follows csmem-2007-nyiso/capacity-pay
    And agc_payment of C is 0
    # three quarters of 3,750 + 1,250
    And agc_demand_charge of R1 is 3750
    And agc_charge of A is 0

  Scenario: The table does not size the reserve, and Colombia's criterion does not stand in
    Given scheduled_demand is 6000000
    And scheduled_demand in hour 19 is 9000000
    And unit_declared_availability of A1 is 275000
    Then agc_requirement is not covered
    And this follows csmem-2007-nyiso/reserve
