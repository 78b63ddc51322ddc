Feature: The price of a delivery when sales are paid less than the spot price
  DAM owes 240 kWh and delivers 10 in each hour.

  Background:
    Given the operating day is 2024-02-05
    And the proposal doc-060-2010
    And spot_price is 800
    And scarcity_activation_price is 900
    And scarcity_trade_price is 650
    And these values:
      | plant | technology | ideal_generation | real_generation | evne_opening_balance |
      | DAM   | hydro      | 50               | 50              | 240                  |
      | GAS   | thermal    | 70               | 70              | 0                    |
      | DRIP  | hydro      | 50               | 50              | 12                   |

  Scenario: In a scarcity hour it is the scarcity price
    Given spot_price is 1400
    Then evne_delivery of DAM is 14000
    Given the reading doc-060-2010/delivery-price
    Then evne_delivery of DAM is 6500
    And evne_delivery of DRIP is 325
    And this follows doc-060-2010/delivery-price/delivery

  Scenario: Under the El Niño draft it is the adjusted price
    Given the proposal draft-701-028-2023
    And adjusted_spot_price is 532
    Then evne_delivery of DAM is 8000
    Given the reading doc-060-2010/delivery-price
    Then evne_delivery of DAM is 5320
    And evne_delivery of DRIP is 266
    And this follows doc-060-2010/delivery-price/delivery

  Scenario: In any other hour the readings agree
    Given spot_price is 300
    Then evne_delivery of DAM is 3000
    Given the reading doc-060-2010/delivery-price
    Then evne_delivery of DAM is 3000
    And evne_delivery of DRIP is 150
    And this follows doc-060-2010/delivery-price/delivery
