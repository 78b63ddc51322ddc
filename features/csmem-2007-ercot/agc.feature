Feature: AGC as in ERCOT in 2007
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
    And the proposal csmem-2007-ercot
    And exchange_rate is 2000
    And agc_clearing_price is 25

  Scenario: Capacity and energy at their clearing prices, charged to demand
    Then agc_payment of A is 5000
    And this follows csmem-2007-ercot/capacity-pay
    And agc_energy_payment of A is 2400
    # three quarters of 5,000 + 2,500 + 2,400 - 3,000
    And agc_demand_charge of R1 is 5175
    And agc_charge of A is 0

  Scenario: Both prices stop at US$1,500 per MWh
    Given agc_clearing_price is 3001
    And spot_price is 3001
    # 1,500 x 2,000 / 1,000
    Then agc_paid_price of A is 3000
    And this follows csmem-2007-ercot/band-price
    And agc_energy_payment of A is 120000

  Scenario: The table does not size the reserve, and Colombia's criterion does not stand in
    Given scheduled_demand is 6000000
    And scheduled_demand in hour 19 is 9000000
    And unit_declared_availability of A1 is 275000
    Then agc_requirement is not covered
    And this follows csmem-2007-ercot/reserve
