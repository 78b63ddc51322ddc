Feature: What XM's settlement office does with restrictions, AGC and deviations

  Background:
    Given the operating day is 2023-10-01
    And these values:
      | agent  | agent_activity | demand | tie_purchase_energy |
      | NORTH  | retail         | 210    | 0                   |
      | SOUTH  | retail         | 420    | 0                   |
      | BORDER | retail         | 90     | 90                  |

  Scenario: Restrictions carry the AGC service that generators are not charged
    Given scarcity_activation_price is 900
    And spot_price is 100
    And cere is 10
    And system_agc_charge is 300
    And these values:
      | plant | technology | centrally_dispatched | agc_band | scheduled_generation | real_generation | ideal_generation |
      | DAM   | hydro      | true                 | 10       | 500                  | 520             | 520              |
      | RIVER | hydro      | true                 | 0        | 250                  | 250             | 250              |
    # Above its band: 2 x 10 x 100. Generators share XM's 300 by schedule, and retailers the other 1700.
    Then agc_payment of DAM is 2000
    And agc_charge of DAM is 200
    And this is not flagged for asic-2023/generators-agc-charge
    And agc_cost_in_restrictions is 1700
    And this follows asic-2023/agc-in-restrictions
    And restrictions_cost is 1700
    # 1700 x 420 / 630
    And restrictions_charge of SOUTH is 1133.33

  Scenario: Without XM's total, generators are charged the whole service, with a caution
    Given spot_price is 100
    And these values:
      | plant | technology | centrally_dispatched | agc_band | scheduled_generation | real_generation |
      | DAM   | hydro      | true                 | 10       | 500                  | 520             |
    Then agc_charge of DAM is 2000
    And this is flagged for asic-2023/generators-agc-charge
    And agc_cost_in_restrictions is 0
    And this is not flagged for asic-2023/generators-agc-charge

  Scenario: XM's total adds nothing to restrictions in an hour with no service
    Given system_agc_charge is 300
    And these values:
      | plant | agc_band |
      | DAM   | 0        |
    Then agc_cost_in_restrictions is 0
    And system_agc_payment is 0
    And this follows creg-064-2000/art-5

  Scenario: What generators are charged for a band that earned nothing relieves restrictions
    Given system_agc_charge is 300
    And these values:
      | plant | technology | centrally_dispatched | agc_band | scheduled_generation | real_generation |
      | DAM   | hydro      | true                 | 1        | 500                  | 400             |
    # Below its band it is paid nothing: 0 - 300.
    Then agc_payment of DAM is 0
    And agc_charge of DAM is 300
    And agc_cost_in_restrictions is -300
    And this follows asic-2023/agc-in-restrictions

  Scenario: An hour with no service needs no plants
    Given system_agc_charge is 0
    And agc_cost is 0
    And agc_out_of_merit_cost is 0
    Then agc_cost_in_restrictions is 0
    And system_agc_payment is 0
    And this follows creg-064-2000/art-5

  Scenario: The exporter bears its own cause, and retailers the rest
    Given restrictions_cost is 1000
    And export_restrictions_charge of BORDER is 100
    Then the ledger shows -100 for restrictions_charge of BORDER
    And restrictions_of_own_cause of BORDER is 100
    And this follows asic-2023/restrictions-by-cause, case exporter
    # 900 x 210 / 630
    And the ledger shows -300 for restrictions_charge of NORTH
    And restrictions_of_own_cause of NORTH is 0
    And this follows asic-2023/restrictions-by-cause, case no-exports

  Scenario: Where XM does not give the exporter's part, it is assumed to be none
    Given restrictions_cost is 900
    And tie_purchase_energy of BORDER is 0.5
    And demand of BORDER is 0.5
    Then the ledger shows -300 for restrictions_charge of NORTH
    And this assumes export_restrictions_charge
    And this follows asic-2023/restrictions-by-cause

  Scenario: A retailer's demand is that of its two markets, where the files give them
    Given regulated_demand of NORTH is 150
    And unregulated_demand of NORTH is 30
    And regulated_demand of SOUTH is 1
    Then retail_demand of NORTH is 180
    And this follows creg-024-1995/anexo-a-1-1-5, case by-market
    And retail_demand of SOUTH is 420

  Scenario: Deviation charges are shared by demand without losses
    Given max_offer_price is 100
    And deviation_reference_price of GAS is 100
    And these values:
      | plant | deviation_energy | offer_price |
      | GAS   | 10               | 160         |
    And these values:
      | agent  | demand_without_losses |
      | NORTH  | 200                   |
      | BORDER | 85                    |
    And retail_losses of SOUTH is 120
    # 600 x 200 / (200 + 420 - 120)
    Then the ledger shows 240 for deviation_proceeds of NORTH
    And this follows asic-2023/deviation-proceeds
    And deviation_proceeds of SOUTH is 360
    And the ledger has no line for deviation_proceeds of BORDER

  Scenario: A retailer that also exports shares by its national demand
    Given demand of BORDER is 100
    And demand_without_losses of BORDER is 95
    Then deviation_sharing_demand of BORDER is 10
    And this follows asic-2023/deviation-proceeds, case less-losses
    And this assumes retail_losses

  Scenario Outline: Earlier days keep the earlier rule, and are flagged
    Given the operating day is <day>
    And demand_without_losses of NORTH is 200
    Then deviation_sharing_demand of NORTH is <demand>
    And this <flagged> flagged for asic-2023/deviation-proceeds

    Examples:
      | day        | demand | flagged |
      | 2000-12-31 | 210    | is not  |
      | 2001-01-01 | 210    | is      |
      | 2023-09-30 | 210    | is      |
      | 2023-10-01 | 200    | is not  |
      | 2025-06-01 | 200    | is not  |

  Scenario: The smallest service and the smallest demand count
    Given system_agc_charge is 0.2
    And spot_price is 0.25
    And these values:
      | plant | technology | centrally_dispatched | agc_band | scheduled_generation | real_generation |
      | DAM   | hydro      | true                 | 1        | 500                  | 520             |
    And demand of NORTH is 1
    # 2 x 1 x 0.25 - 0.2
    Then agc_cost_in_restrictions is 0.3
    And this follows asic-2023/agc-in-restrictions
    And deviation_sharing_demand of NORTH is 1

  Scenario: A service that is known only by its cost is set against XM's total too
    Given system_agc_charge is 0.25
    And agc_cost is 0.75
    And agc_out_of_merit_cost is 0
    Then agc_cost_in_restrictions is 0.5
    And this follows asic-2023/agc-in-restrictions

  Scenario: With two exporters, retailers share what neither bears
    Given restrictions_cost is 1000
    And tie_purchase_energy of SOUTH is 420
    And export_restrictions_charge of BORDER is 100
    And export_restrictions_charge of SOUTH is 300
    Then retail_restrictions_cost is 600
    And this follows creg-063-2000/allocation
