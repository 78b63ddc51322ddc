Feature: Case 2, with the national price above the activation price

  # LAKE's offer is cut to 1,100 x 1.05 + 0.001, and it sets the price. The weighted scarcity price is
  # 0.1 x 700 + 0.4 x 700 + 0.5 x 1,000 = 850.
  Background:
    Given the operating day is 2024-01-15
    And the proposal draft-701-028-2023
    And scarcity_price is 700
    And marginal_scarcity_price is 1000
    And centrally_dispatched is true
    And these values:
      | plant  | plant_agent | technology | offer_price | thermal_variable_cost | commercial_availability | firm_energy_obligation | marginal_price_share |
      | COAL   | EMBER       | thermal    | 300         | 290                   | 100                     | 2400                   | 0                    |
      | DIESEL | FLAME       | thermal    | 1300        | 1100                  | 300                     | 12000                  | 100                  |
      | LAKE   | WATERS      | hydro      | 2500        |                       | 900                     | 9600                   | 0                    |
    And start_stop_price is 0
    And contract_purchases is 0
    And contract_sales is 0
    And these values:
      | agent  | agent_activity | demand |
      | EMBER  | generation     | 0      |
      | FLAME  | generation     | 0      |
      | WATERS | generation     | 0      |
      | CITY   | retail         | 750    |
      | TOWN   | retail         | 250    |

  Scenario: The national price on adjusted offers calls the obligations
    Then spot_price is 1155.001
    And scarcity_hour is true
    And this follows creg-071-2006/art-52
    Given marginal_scarcity_price is 1155.001
    Then scarcity_hour is false
    And the ledger has no line for scarcity_supplement of WATERS

  Scenario: Buyers still pay 532 COP/kWh, even with no thermal plant in merit
    Then the ledger shows -399000 for spot_purchase of CITY
    Given offer_price of LAKE is 1100
    And commercial_availability of LAKE is 1000
    And commercial_availability of COAL is 0
    Then adjusted_spot_price is 532
    And this follows draft-701-028-2023/scarcity, case scarcity

  Scenario: A ceiling above the scarcity price changes nothing
    Given spot_price_cap is 900
    Then adjusted_spot_price is 850
    And scarcity_supplement of WATERS is 0
    And this follows draft-701-028-2023/scarcity

  Scenario: A plant above the adjusted price is paid its scarcity price, not its costs
    # 300 x 532 + 300 x (850 - 532) + 300 x (1,000 - 850) = 300 x 1,000
    Then spot_sale of FLAME is 159600
    And the ledger shows 95400 for scarcity_supplement of FLAME
    And this follows draft-701-028-2023/scarcity
    And scarcity_price_adjustment of DIESEL is 45000
    And the ledger has no line for thermal_supplement of DIESEL

  Scenario: A plant below the adjusted price is also paid its scarcity price
    # 53,200 + 31,800 - 15,000 = 100 x 700
    Then spot_sale of EMBER is 53200
    And scarcity_price_adjustment of COAL is -15000
    And scarcity_supplement of EMBER is 31800
    And this follows draft-701-028-2023/scarcity

  Scenario: Energy beyond the obligation is paid the national price
    # 319,200 + 190,800 - 60,000 + 61,000.20 = 400 x 700 + 200 x 1,155.001
    Then spot_sale of WATERS is 319200
    And scarcity_supplement of WATERS is 190800
    And scarcity_price_adjustment of LAKE is -60000
    And firm_excess_payment of LAKE is 61000.2
    And this follows creg-071-2006/anexo-7

  Scenario: The difference is collected through restrictions
    # 1,000 x (850 - 532)
    Then scarcity_supplement_cost is 318000
    And this follows draft-701-028-2023/scarcity
    Given real_generation of COAL is 100
    And real_generation of DIESEL is 300
    And real_generation of LAKE is 600
    Then the ledger shows -238500 for restrictions_charge of CITY

  Scenario: Contracted energy, and a seller with no plants, get no supplement
    Given contract_sales of WATERS is 599.5
    And contract_purchases of TOWN is 599.5
    Then scarcity_supplement of WATERS is 159
    And this follows draft-701-028-2023/scarcity
    And spot_sale of TOWN is 185934
    And the ledger has no line for scarcity_supplement of TOWN

  Scenario: The ledger balances, and the additional value is handed over as in any scarcity hour
    Given start_stop_price of DIESEL is 77777
    And mandatory_generation of DIESEL is 300
    And contract_sales of WATERS is 333.33
    And contract_purchases of TOWN is 333.33
    And these values:
      | plant  | real_generation | scheduled_generation |
      | COAL   | 100             | 100                  |
      | DIESEL | 300             | 300                  |
      | LAKE   | 600             | 600                  |
    Then the ledger sums to zero
    And the ledger has no line for uplift_refund of LAKE
    And uplift_cut_off is 0
    And this follows draft-701-028-2023/sales

  Scenario: A plant with no obligation gets no scarcity supplement, and still the national price
    Given firm_energy_obligation of COAL is 0
    And firm_energy_obligation of LAKE is 12000
    # The weighted scarcity price is still 850. 53,200 + 31,800 + 30,500.10 = 100 x 1,155.001
    Then the ledger has no line for scarcity_supplement of EMBER
    And spot_sale of EMBER is 53200
    And the ledger shows 31800 for unobligated_supplement of EMBER
    And this follows draft-701-028-2023/scarcity
    And firm_excess_payment of COAL is 30500.1
    And the ledger has no line for unobligated_supplement of WATERS
    And scarcity_supplement_cost is 318000
    Given the reading draft-701-028-2023/no-obligation
    Then the ledger shows 0 for unobligated_supplement of EMBER
    And this follows draft-701-028-2023/no-obligation/scarcity
    And scarcity_supplement_cost is 286200

  Scenario: An agent's sales come first from its plants with obligations
    Given firm_energy_obligation of COAL is 0
    And firm_energy_obligation of LAKE is 12000
    And plant_agent of COAL is FLAME
    And contract_sales of FLAME is 99.5
    And contract_purchases of TOWN is 99.5
    # Of 400 generated, 300.5 are sold. 0.5 x (850 - 532)
    Then firm_sale_energy of FLAME is 300
    And unobligated_supplement of FLAME is 159
    And this follows draft-701-028-2023/scarcity

  Scenario: The least obligation, and the least generation, count
    Given national_ideal_generation of COAL is 0.5
    And spot_sale_energy of EMBER is 0.5
    And firm_energy_obligation of COAL is 0.5
    Then firm_sale_energy of EMBER is 0.5
    And this follows draft-701-028-2023/scarcity

  Scenario: Outside scarcity hours a plant with no obligation gets no supplement, under either reading
    Given firm_energy_obligation of COAL is 0
    And marginal_scarcity_price is 2000
    Then the ledger has no line for unobligated_supplement of EMBER
    Given the reading draft-701-028-2023/no-obligation
    Then the ledger has no line for unobligated_supplement of EMBER
    Given marginal_scarcity_price is 1000
    And unobligated_sale_energy of EMBER is 0.5
    Then the ledger shows 0 for unobligated_supplement of EMBER
    And this follows draft-701-028-2023/no-obligation/scarcity
