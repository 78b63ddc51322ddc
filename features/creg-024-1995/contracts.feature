Feature: Contracts are assigned against their buyer's demand, by type and price

  Background:
    Given the operating day is 2000-06-01
    # The order of the names is not that of the prices, and the take-or-pay contract is the dearest.
    And these values:
      | energy_contract | energy_contract_seller | energy_contract_buyer | energy_contract_type | energy_contract_quantity | energy_contract_price |
      | FIXED           | HYDRO                  | SHOP                  | take_or_pay          | 100                      | 90                    |
      | IF-A            | COAL                   | SHOP                  | conditional          | 50                       | 70                    |
      | IF-B            | HYDRO                  | SHOP                  | conditional          | 30                       | 60                    |
      | CAP-A           | COAL                   | SHOP                  | pay_as_demanded      | 200                      | 50                    |
      | CAP-B           | HYDRO                  | SHOP                  | pay_as_demanded      | 40                       | 40                    |

  Scenario Outline: Take or pay comes first, then conditional and pay as demanded, each from the cheapest
    Given demand of SHOP is <demand>
    Then these results:
      | energy_contract | energy_contract_assignment |
      | FIXED           | 100                        |
      | IF-B            | <if b>                     |
      | IF-A            | <if a>                     |
      | CAP-B           | <cap b>                    |
      | CAP-A           | <cap a>                    |
    And these results:
      | agent | contract_purchases | contract_sales |
      | SHOP  | <bought>           | 0              |
      | HYDRO | 0                  | <hydro>        |
      | COAL  | 0                  | <coal>         |
    And this follows creg-024-1995/anexo-a3-contracts

    Examples:
      | demand | if b | if a | cap b | cap a | bought | hydro | coal |
      | 0      | 0    | 0    | 0     | 0     | 100    | 100   | 0    |
      | 100    | 0    | 0    | 0     | 0     | 100    | 100   | 0    |
      | 100.5  | 30   | 0    | 0     | 0     | 130    | 130   | 0    |
      | 130    | 30   | 0    | 0     | 0     | 130    | 130   | 0    |
      | 130.5  | 30   | 50   | 0     | 0     | 180    | 130   | 50   |
      | 180    | 30   | 50   | 0     | 0     | 180    | 130   | 50   |
      | 180.5  | 30   | 50   | 0.5   | 0     | 180.5  | 130.5 | 50   |
      | 220    | 30   | 50   | 40    | 0     | 220    | 170   | 50   |
      | 300    | 30   | 50   | 40    | 80    | 300    | 170   | 130  |
      | 500    | 30   | 50   | 40    | 200   | 420    | 170   | 250  |

  Scenario: Each contract says why it got what it did
    Given demand of SHOP is 300
    And demand of SHOP in hour 2 is 220
    Then energy_contract_assignment of FIXED is 100
    And this follows creg-024-1995/anexo-a3-contracts, case take-or-pay
    And energy_contract_assignment of IF-A is 50
    And this follows creg-024-1995/anexo-a3-contracts, case conditional-needed
    And energy_contract_assignment of CAP-A is 80
    And this follows creg-024-1995/anexo-a3-contracts, case demanded-in-part
    And energy_contract_assignment of CAP-B in hour 2 is 40
    And this follows creg-024-1995/anexo-a3-contracts, case demanded-in-full
    And energy_contract_assignment of CAP-A in hour 2 is 0
    And this follows creg-024-1995/anexo-a3-contracts, case not-needed

  Scenario: Conditional contracts of one price are all assigned whole when any is needed
    Given energy_contract_price of IF-A is 60
    And demand of SHOP is 110
    # 100 + 50 + 30
    Then contract_purchases of SHOP is 180
    And this follows creg-024-1995/anexo-a3-contracts

  Scenario: Pay-as-demanded contracts of one price share what cheaper ones leave, by their caps
    Given these values:
      | energy_contract | energy_contract_seller | energy_contract_buyer | energy_contract_type | energy_contract_quantity | energy_contract_price |
      | CAP-C           | HYDRO                  | SHOP                  | pay_as_demanded      | 100                      | 50                    |
      | CAP-D           | HYDRO                  | SHOP                  | pay_as_demanded      | 70                       | 55                    |
    And demand of SHOP is 320
    # 320 - 180 - 40 = 100, as 200 to 100, in hundredths of a kWh that add up
    Then these results:
      | energy_contract | energy_contract_assignment |
      | CAP-B           | 40                         |
      | CAP-A           | 66.67                      |
      | CAP-C           | 33.33                      |
      | CAP-D           | 0                          |
    And contract_purchases of SHOP is 320
    And this follows creg-024-1995/anexo-a3-contracts

  Scenario: The smallest contracts count
    Given energy_contract_quantity of FIXED is 0.5
    And energy_contract_quantity of IF-A is 0.5
    And energy_contract_quantity of IF-B is 0.5
    And energy_contract_quantity of CAP-A is 0.5
    And energy_contract_quantity of CAP-B is 0.5
    And demand of SHOP is 2.2
    # 2.2 - 4 x 0.5
    Then energy_contract_assignment of CAP-A is 0.2
    And contract_purchases of SHOP is 2.2
    And this follows creg-024-1995/anexo-a3-contracts

  Scenario: Only a contract that competes needs a price, and another buyer's does not compete
    Given these values:
      | energy_contract | energy_contract_seller | energy_contract_buyer | energy_contract_type | energy_contract_quantity | energy_contract_price |
      | UNPRICED        | COAL                   | SHOP                  | take_or_pay          | 10                       |                       |
      | EMPTY           | COAL                   | SHOP                  | pay_as_demanded      | 0                        |                       |
      | OTHER           | COAL                   | TOWN                  | pay_as_demanded      | 500                      | 10                    |
    And demand of SHOP is 300
    And demand of TOWN is 25
    # 300 - 110 - 80 - 40
    Then energy_contract_assignment of CAP-A is 70
    And energy_contract_assignment of EMPTY is 0
    # 10 + 50 + 70 + 25
    And contract_sales of COAL is 155
    And this follows creg-024-1995/anexo-a3-contracts

  Scenario: TIE exports are no part of the demand that contracts cover
    Given demand of SHOP is 300
    And tie_purchase_energy of SHOP is 50
    Then contract_purchases of SHOP is 250
    And this follows creg-024-1995/anexo-a3-contracts

  Scenario: A retailer sells on the spot market what a conditional contract gives it in excess
    Given demand of SHOP is 140
    And spot_price is 45
    And agent_activity of SHOP is retail
    # (180 - 140) x 45
    Then the ledger shows 1800 for spot_sale of SHOP
    And this follows creg-024-1995/anexo-a3
    And this assumes all_contracts_listed

  Scenario: A retailer's position needs no plant, and a generator's does
    Given these values:
      | agent | agent_activity | demand | tie_purchase_energy | tie_sale_energy |
      | SHOP  | retail         | 500    | 7                   | 2               |
      | COAL  | generation     | 0      | 0                   | 0               |
    And contract_sales of SHOP is 10
    # 420 - 500 - 10 + 7 - 2
    Then spot_position of SHOP is -85
    And this follows creg-024-1995/anexo-a3, case retailer-without-plants
    And spot_position of COAL is missing for want of international_ideal_generation
    Given plant_agent of MINE is COAL
    And ideal_generation of MINE is 300
    # 300 - 50 - 200
    Then spot_position of COAL is 50
    And spot_position of SHOP is -85
    And this follows creg-024-1995/anexo-a3, case national

  Scenario: A given total wins over the contracts
    Given demand of SHOP is 300
    And contract_purchases of SHOP is 123
    Then contract_purchases of SHOP is 123
    And contract_sales of COAL is 130
    And this follows creg-024-1995/anexo-a3-contracts

  Scenario: An agent that no contract names has unknown totals, unless its list is said to be whole
    Given demand of SHOP is 300
    And demand of TOWN is 25
    And all_contracts_listed of VILLAGE is true
    Then contract_purchases of TOWN is missing for want of contract_purchases
    And contract_sales of TOWN is missing for want of contract_sales
    And contract_purchases of VILLAGE is 0
    And this follows creg-024-1995/anexo-a3-contracts

  Scenario: A seller that lacks its buyer's other contracts knows only the take-or-pay ones
    Given demand of SHOP is 300
    And all_contracts_listed of SHOP is false
    Then contract_purchases of SHOP is missing for want of contract_purchases
    And energy_contract_assignment of IF-A is missing for want of demand_after_take_or_pay
    And energy_contract_assignment of FIXED is 100
    Given energy_contract_assignment of IF-A is 50
    And energy_contract_assignment of CAP-A is 12
    Then contract_sales of COAL is 62
    And this follows creg-024-1995/anexo-a3-contracts

  Scenario: A contract counts only on the days on which the files state it
    Given the operating days are 2000-06-01 to 2000-06-02
    And demand of SHOP is 300
    And these values:
      | date       | energy_contract | energy_contract_seller | energy_contract_buyer | energy_contract_type | energy_contract_quantity |
      | 2000-06-02 | NEW             | COAL                   | SHOP                  | take_or_pay          | 20                       |
    Then energy_contract_assignment of CAP-A on 2000-06-01 is 80
    And energy_contract_assignment of CAP-A on 2000-06-02 is 60
    And this follows creg-024-1995/anexo-a3-contracts

  Scenario: A quantity that is not given is not zero
    Given demand of SHOP is 300
    And energy_contract_buyer of HALF is TOWN
    And energy_contract_type of HALF is take_or_pay
    Then contract_purchases of TOWN is missing for want of energy_contract_quantity
    And this follows creg-024-1995/anexo-a3-contracts

  Scenario: Nor is a contract passed over because it states only its seller
    Given demand of SHOP is 300
    And energy_contract_seller of HALF is WIND
    And energy_contract_type of HALF is take_or_pay
    Then contract_sales of WIND is missing for want of energy_contract_quantity
    And this follows creg-024-1995/anexo-a3-contracts

  Scenario: Or only one hour's quantity
    Given energy_contract_quantity of HALF in hour 1 is 5
    Then energy_contract_in_force of HALF is true
    And this follows creg-024-1995/anexo-a3-contracts

  Scenario: A retailer with no contract listed is not one with contracts, nor is a generator that buys
    Given agent_activity of SHOP is generation
    And agent_activity of CORNER is retail
    Then retailer_with_contracts of CORNER is false
    And retailer_with_contracts of SHOP is false
    And this follows creg-024-1995/anexo-a3-contracts
