Feature: Alternative readings of CREG 024/1995

  Scenario: An agent sells on one account and buys on the other
    Given the reading creg-024-1995/net-position
    And the operating day is 2000-06-01
    And these values:
      | plant | plant_agent | ideal_generation |
      | A     | X           | 1000             |
      | B     | Y           | 100              |
    And these values:
      | agent | contract_sales | contract_purchases | demand | tie_purchase_energy |
      | X     | 300            | 100                | 550    | 50                  |
      | Y     | 250            | 90                 | 20     | 0                   |
    # X: 1,000 - 300 and 100 - 500. Y: 100 - 250 and 90 - 20.
    Then these results:
      | agent | spot_sale_energy | spot_purchase_energy |
      | X     | 700              | 400                  |
      | Y     | 70               | 150                  |
    And this follows creg-024-1995/net-position/anexo-a3

  Scenario: A plant outside the central dispatch deviates like any other
    Given the reading creg-024-1995/offered-plants
    And the operating day is 2000-06-01
    And these values:
      | plant | centrally_dispatched | scheduled_generation | real_generation | agc_band |
      | A     | false                | 1000                 | 900             | 0        |
      | B     | false                | 1000                 | 1050            | 0        |
      | C     | false                | 1000                 | 900             | 10       |
      | D     | true                 | 1000                 | 900             | 0        |
      | E     |                      | 1000                 | 900             | 0        |
    Then deviation_energy of A is 100
    And this follows creg-024-1995/offered-plants/anexo-a5-deviation, case outside-band
    And deviation_energy of B is 0
    And this follows creg-024-1995/offered-plants/anexo-a5-deviation, case within-band
    And deviation_energy of C is 0
    And deviation_energy of D is 100
    And deviation_energy of E is 100

  Scenario: A deviation of exactly 5% is charged, unless the plant is exempt
    Given the reading creg-024-1995/band-edge
    And the operating day is 2000-06-01
    And these values:
      | plant | centrally_dispatched | scheduled_generation | real_generation | agc_band |
      | A     | true                 | 1000                 | 950             | 0        |
      | B     |                      | 1000                 | 1050            | 0        |
      | C     | true                 | 1000                 | 1049            | 0        |
      | D     | true                 | 1000                 | 950             | 10       |
      | E     | false                | 1000                 | 950             | 0        |
    Then these results:
      | plant | deviation_energy |
      | A     | 50               |
      | B     | 50               |
      | C     | 0                |
      | D     | 0                |
      | E     | 0                |
    And this follows creg-024-1995/band-edge/anexo-a5-deviation

  Scenario: The signed formula can credit a plant, until the bars were added
    Given the reading creg-024-1995/absolute-values
    And the operating day is 1996-06-01
    And spot_price is 100
    And international_spot_price is 100
    And these values:
      | plant | scheduled_generation | real_generation | offer_price | ideal_generation |
      | A     | 1000                 | 900             | 60          | 0                |
      | B     | 10                   | 11              | 60          | 0                |
      | C     | 1000                 | 1010            | 60          | 0                |
    # (100 - 60) x (900 - 1,000)
    Then deviation_charge of A is -4000
    And this follows creg-024-1995/absolute-values/anexo-a5-deviation
    And deviation_charge of B is 40
    And deviation_charge of C is 0
    Given the rules as of 2002-01-01
    Then deviation_charge of A is 4000

  Scenario: A retailer's exports count in its share, until the wording of 2019
    Given the reading creg-024-1995/retail-demand
    And the operating day is 2012-06-01
    And these values:
      | agent | agent_activity | demand | tie_purchase_energy |
      | X     | retail         | 1000   | 1                   |
      | Y     | generation     | 1000   | 300                 |
      | Z     | retail         | 1000   | 0                   |
    Then retail_demand of X is 1000
    And this follows creg-024-1995/retail-demand/anexo-a-1-1-5
    And retail_demand of Y is 0
    And retail_demand of Z is 1000
    And this follows creg-024-1995/anexo-a-1-1-5, case retailer
    Given the rules as of 2021-01-01
    Then retail_demand of X is 999

  Scenario: A plant at its full availability does not set the price
    Given the reading creg-024-1995/at-availability
    And the operating day is 2000-06-01
    And demand of X is 200
    And these values:
      | plant | commercial_availability | offer_price |
      | A     | 100                     | 10          |
      | B     | 100                     | 20          |
    Then inflexible of B is true
    And this follows creg-024-1995/at-availability/anexo-a-1-1-4-1
    And max_offer_price is not covered
    Given demand of X is 150
    Then inflexible of B is false
    And max_offer_price is 20

  Scenario: A published schedule is judged only if the plants' limits are given
    Given the reading creg-024-1995/at-availability
    And the operating day is 2000-06-01
    And these values:
      | plant | commercial_availability | offer_price | ideal_generation |
      | A     | 100                     | 10          | 100              |
      | B     | 100                     | 20          | 50               |
    Then inflexible of A is missing for want of inflexible
    Given mandatory_generation of B is 10
    Then inflexible of A is true
    And this follows creg-024-1995/at-availability/anexo-a-1-1-4-1

  Scenario: A dear inflexible plant serves the exports, and spares a flexible one
    Given the reading creg-024-1995/exports-are-flexible
    And the operating day is 2012-06-01
    And international_demand is 60
    And tie_purchase_energy of X is 0
    And these values:
      | plant | ideal_generation | flexible_generation | offer_price | centrally_dispatched |
      | A     | 500              | 500                 | 10          | true                 |
      | B     | 1                | 1                   | 20          | true                 |
      | C     | 59               | 0                   | 30          | true                 |
      | D     | 1                | 0                   | 40          | true                 |
      | E     | 0                | 0                   |             | true                 |
      | F     | 80               | 0                   |             | false                |
    # D and C cover the 60 kWh exported, so B's kWh is national.
    Then marginal_plant of B is true
    And this follows creg-024-1995/exports-are-flexible/anexo-a4
    And max_offer_price is 20
    Given international_demand is 61
    Then max_offer_price is 10
    Given international_demand is 0
    Then max_offer_price is 20
