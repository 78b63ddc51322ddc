Feature: The reliability charge is collected through the CERE

  Background:
    Given the operating day is 2024-04-10
    And cere is 50
    And spot_price is 500
    And scarcity_activation_price is 1000
    And these values:
      | plant | plant_agent | centrally_dispatched | real_generation | firm_energy_obligation | commercial_availability |
      | DAM   | GEN         | true                 | 150             | 2000                   | 200                     |
      | GAS   | GEN         | true                 | 50              | 3000                   | 200                     |
      | CREEK | GEN         | false                | 10              | 0                      | 10                      |
    And monthly_reliability_price of DAM is 70
    And monthly_reliability_price of GAS is 60

  Scenario: Plants collect on what they generate, and the account holds the difference
    # 3,600 x 50
    Then the ledger shows -180000 for reliability_collection of DAM
    And this follows creg-071-2006/anexo-8-collection
    And reliability_collection of GAS is 60000
    And the ledger has no line for reliability_collection of CREEK
    # 240,000 collected, less 140,000 and 180,000 earned
    And the ledger shows -80000 for reliability_account

  Scenario: A plant that is not centrally dispatched collects on its spot sales alone
    Given minor_plant_spot_sales of CREEK is 100
    And these values:
      | plant | centrally_dispatched | real_generation | firm_energy_obligation | minor_plant_spot_sales |
      | BROOK | false                | 0.02            | 0                      | 0.4                    |
      | DRY   | false                | 0               | 0                      |                        |
    Then the ledger shows -5000 for minor_plant_collection of CREEK
    And this follows creg-071-2006/anexo-8-collection
    And minor_plant_collection of BROOK is 20
    And the ledger has no line for minor_plant_collection of DAM
    And the ledger has no line for minor_plant_collection of DRY
    And reliability_account is -74980

  Scenario: Verified disconnection is charged like generation
    Given real_generation of GAS is 0
    Then the ledger has no line for reliability_collection of GAS
    Given disconnected_demand of GAS is 0.5
    Then reliability_collection of GAS is 25
    And this follows creg-071-2006/anexo-8-collection

  Scenario: With part of a month, the day's exports are discounted provisionally
    Given tie_purchase_energy of EXPORTER is 15
    And tie_purchase_energy of TRADER is 5
    # 480 of 4,800 kWh, so 3,600 x 0.9 x 50
    Then exported_share is 0.1
    And this follows creg-071-2006/anexo-8-exports, case provisional
    And reliability_collection of DAM is 162000
    And this is flagged for creg-071-2006/anexo-8-provisional-exports

  Scenario: Over a whole month, exports are shared by the month's generation and each plant has a balance
    Given the operating days are 2023-02-01 to 2023-02-28
    And tie_purchase_energy of EXPORTER is 0
    And tie_purchase_energy of EXPORTER on 2023-02-05 is 560
    And minor_plant_spot_sales of CREEK is 100
    # 13,440 of 134,400 kWh
    Then exported_share is 0.1
    And this follows creg-071-2006/anexo-8-exports, case whole-month
    And this is not flagged for creg-071-2006/anexo-8-provisional-exports
    # 28 x (140,000 - 162,000), 28 x (180,000 - 54,000) and 28 x -5,000
    And reliability_balance of DAM is -616000
    And reliability_balance of GAS is 3528000
    And reliability_balance of CREEK is -140000

  Scenario Outline: The discount for exports began at some time in 2018
    Given the operating day is <day>
    And tie_purchase_energy of EXPORTER is 20
    Then collecting_energy of DAM is <energy>
    And this <flagged> flagged for creg-071-2006/anexo-8-exports

    Examples:
      | day        | energy | flagged |
      | 2017-12-31 | 3600   | is not  |
      | 2018-01-01 | 3600   | is      |
      | 2018-12-31 | 3600   | is      |
      | 2019-01-01 | 3240   | is not  |

  Scenario: The wording read applies from 10 March 2026
    Given the operating days are 2026-03-09 to 2026-03-10
    And tie_purchase_energy of EXPORTER is 0
    Then collecting_energy of DAM on 2026-03-09 is 3600
    And this is flagged for creg-071-2006/anexo-8-earlier-collection
    And collecting_energy of DAM on 2026-03-10 is 3600
    And this is not flagged for creg-071-2006/anexo-8-earlier-collection

  Scenario: An import takes no share of the discount for exports
    Given tie_purchase_energy of EXPORTER is 20
    And these values:
      | plant | centrally_dispatched | real_generation | firm_energy_obligation | tie_import |
      | LINK  | true                 | 100             | 0                      | true       |
    And tie_import of GAS is false
    Then discountable_generation of LINK is 0
    And this follows creg-071-2006/anexo-8-exports, case import
    # 2,400 x 50
    And reliability_collection of LINK is 120000
    # 480 of the other plants' 4,800 kWh, so 3,600 x 0.9 x 50 and 1,200 x 0.9 x 50
    And reliability_collection of DAM is 162000
    And reliability_collection of GAS is 54000
