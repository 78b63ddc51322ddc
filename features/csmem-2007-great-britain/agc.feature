Feature: AGC as in Great Britain in 2007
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
    And the proposal csmem-2007-great-britain
    And these values:
      | plant | agc_offer_price |
      | A     | 20              |
      | B     | 25              |
      | C     | 99              |
    And these values:
      | agent | agc_cost_weight |
      | R1    | 1               |
      | R2    | 4               |

  Scenario: Each provider's own price, and energy at 1.25 or 0.75 of the index
    Then agc_payment of A is 4000
    And this follows csmem-2007-great-britain/capacity-pay
    # 40 x 60 x 1.25
    And agc_energy_payment of A is 3000
    And this follows csmem-2007-great-britain/energy-pay, case upwards
    # -50 x 60 x 0.75
    And agc_energy_payment of B is -2250
    And this follows csmem-2007-great-britain/energy-pay, case downwards
    # four fifths of 4,000 + 2,500 + 3,000 - 2,250
    And agc_weighted_charge of R2 is 5800
    And agc_charge of A is 0

  Scenario: The table does not size the reserve, and Colombia's criterion does not stand in
    Given scheduled_demand is 6000000
    And scheduled_demand in hour 19 is 9000000
    And unit_declared_availability of A1 is 275000
    Then agc_requirement is not covered
    And this follows csmem-2007-great-britain/reserve
