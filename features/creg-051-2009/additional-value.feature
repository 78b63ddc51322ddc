Feature: The additional value, its collection and its payment

  Background:
    Given the operating day is 2015-10-01
    And these values:
      | plant | technology | offer_price | ideal_generation | start_stop_price |
      | RIVER | hydro      | 260         | 700              | 0                |
      | COAL  | thermal    | 150         | 300              | 9000             |
      | GAS   | thermal    | 320         | 0                | 12000            |
    And ideal_generation of GAS in hours 19-20 is 200
    And ideal_generation of RIVER in hours 19-20 is 500
    And demand of CITY is 1000
    And max_offer_price is 200

  Scenario: One plant's surplus does not offset another's shortfall
    # 400 x (320 - 200) + 12,000; COAL earns 7,200 x 50, far above its start
    Then unrecovered_cost of GAS is 60000
    And unrecovered_cost of COAL is 0
    And unrecovered_cost of RIVER is 0
    # 60,000 / 24,000
    And price_uplift is 2.5
    And this follows creg-051-2009/additional-value
    And spot_price is 202.5

  Scenario: Every plant hands the additional value over, and the thermal plant gets it all
    Then the ledger shows -1750 for uplift_collection of RIVER
    And the ledger shows -500 for uplift_collection of GAS in hour 19
    And the ledger has no line for uplift_collection of GAS in hour 1
    And the ledger has no line for uplift_payment of COAL
    # 400 x 200 + 60,000 = 400 x 320 + 12,000: its offers are covered
    And the ledger shows 60000 for uplift_payment of GAS
    And this follows creg-051-2009/uplift-settlement

  Scenario: Each start counts, and a plant already running has none
    Given ideal_generation of GAS in hour 7 is 0.5
    And initial_output of COAL is 300
    Then start_stop_amount of GAS is 24000
    And this follows creg-051-2009/additional-value, case ideal-starts
    And ideal_income of GAS in hour 7 is 100
    # 400.5 x 120 + 24,000
    And unrecovered_cost of GAS is 72060
    And uplift_collection of GAS in hour 7 is 1.5
    And start_stop_amount of COAL is 0
    And start_stop_amount of RIVER is 0
    And this follows creg-051-2009/additional-value, case no-price

  Scenario: A published additional value is shared by unrecovered cost
    Given price_uplift is 0.5
    # COAL: 7,200 x (150 - 200) + 380,000 = 20,000, against GAS's 60,000
    And start_stop_price of COAL is 380000
    Then uplift_payment of COAL is 3000
    And uplift_payment of GAS is 9000
    And this follows creg-051-2009/uplift-settlement

  Scenario: A published additional value that no cost explains is not paid to anyone
    Given price_uplift is 0.5
    And max_offer_price is 400
    Then uplift_payment of GAS is missing for want of no-weights
    And this follows creg-051-2009/uplift-settlement
    And the ledger has no line for uplift_payment of RIVER

  Scenario: With every cost recovered there is nothing to collect
    Given max_offer_price is 350
    Then price_uplift is 0
    And this follows creg-051-2009/additional-value
    And the ledger has no line for uplift_collection of RIVER
    And the ledger has no line for uplift_payment of GAS

  Scenario: A plant that takes the price has no claim
    Given centrally_dispatched of GAS is false
    Then price_uplift is 0
    And this follows creg-051-2009/additional-value

  Scenario: The shortfalls of all thermal plants add up
    # COAL: 7,200 x (150 - 200) + 372,000 = 12,000; with GAS, 72,000 / 24,000
    Given start_stop_price of COAL is 372000
    Then price_uplift is 3
    And this follows creg-051-2009/additional-value

  Scenario: Exported energy earns the offer of its tier, and hands over the additional value for exports
    Given tie_ideal_generation is 0
    And tie_ideal_generation of GAS in hour 19 is 0.5
    And international_ideal_generation of GAS in hour 19 is 0.25
    And tie_max_offer_price is 340
    And international_max_offer_price is 360
    And price_uplift is 2
    And export_price_uplift is 8
    # 199.25 x 200 + 0.5 x 340 + 0.25 x 360
    Then ideal_income of GAS in hour 19 is 40110
    # 199.25 x 2 + 0.75 x 8
    And uplift_collection of GAS in hour 19 is 404.5
    And this follows creg-051-2009/uplift-settlement
    Given price_uplift is 0
    Then uplift_collection of GAS in hour 19 is 6

  Scenario: Less than a kWh, and less than a peso, are still recovered
    Given ideal_generation of GAS in hours 19-20 is 0
    And ideal_generation of GAS in hour 19 is 0.005
    And start_stop_price of GAS is 0
    # 0.005 x (320 - 200)
    Then national_unrecovered_cost of GAS is 0.6
    # RIVER hands over 0.01 in each hour, and the other plants' amounts round to nothing.
    Given price_uplift is 0.00001
    Then uplift_payment of GAS is 0.24
    And this follows creg-051-2009/uplift-settlement

  Scenario: Prices are flagged while the first day is in doubt
    Given price_uplift is 0
    Given the operating days are 2009-05-06 to 2009-05-07
    Then spot_price on 2009-05-06 is 200
    And this is not flagged for creg-051-2009/art-8
    And spot_price on 2009-05-07 is 200
    And this is flagged for creg-051-2009/art-8
    Given the operating days are 2009-08-08 to 2009-08-09
    Then spot_price on 2009-08-08 is 200
    And this is flagged for creg-051-2009/art-8
    And spot_price on 2009-08-09 is 200
    And this is not flagged for creg-051-2009/art-8
