Feature: Generators bear the generation out of merit that AGC needs
  REG runs 300 kWh out of merit to regulate, and GRID 100 for the network. They are paid 36,000 and 20,000.
  DAM refunds 400 x (90 + 50) / 2 = 28,000, and REG's band is paid 2 x 40 x 130 = 10,400.

  Background:
    Given the operating day is 2007-08-01
    And cere is 0
    And spot_price is 90
    And scarcity_activation_price is 300
    And centrally_dispatched is true
    And these values:
      | plant | agc_band | ideal_generation | scheduled_generation | real_generation | offer_price | positive_reconciliation_price |
      | REG   | 40       | 0                | 300                  | 300             | 130         | 120                           |
      | GRID  | 0        | 0                | 100                  | 100             | 210         | 200                           |
      | DAM   | 0        | 1000             | 600                  | 600             | 50          |                               |
    And these values:
      | agent | agent_activity | demand |
      | TOWN  | retail         | 1000   |

  Scenario: Its net cost leaves restrictions and is shared by commercial responsibility
    # 36,000 - 28,000 x 300 / 400
    Then agc_out_of_merit_cost is 15000
    And this follows asic-2007/out-of-merit
    And agc_cost is 25400
    And this follows creg-064-2000/art-5
    And system_agc_payment is 10400
    And agc_charge of DAM is 15240
    # 20,000 - 28,000 x 100 / 400
    And restrictions_charge of TOWN is 13000

  Scenario: What security called for anyway stays in restrictions
    Given security_minimum of REG is 200
    And security_minimum of REG in hour 2 is 350
    # 12,000 - 7,000
    Then agc_out_of_merit_energy of REG is 100
    And this follows asic-2007/out-of-merit, case beyond-security
    And agc_out_of_merit_cost is 5000
    And agc_out_of_merit_energy of REG in hour 2 is 0
    And restrictions_charge of TOWN in hour 2 is 28000

  Scenario: A holder in merit adds nothing
    Given ideal_generation of REG is 300
    Then agc_out_of_merit_energy of REG is 0
    And this follows asic-2007/out-of-merit, case none
    And agc_cost is 10400

  Scenario: The least energy counts, and its cost is rounded to the centavo
    Given agc_out_of_merit_energy of REG is 0.0201
    # 0.0201 x (120 - 70) = 1.005
    Then agc_out_of_merit_cost is 1.01
    And this follows asic-2007/out-of-merit
    Given agc_out_of_merit_energy of REG is 0.02
    Then agc_cost is 10401
    And system_agc_payment is 10400
    And restrictions_charge of TOWN is 27999
    Given agc_out_of_merit_energy of REG is 0.0201
    And the reading asic-2007/net-cost
    Then agc_out_of_merit_cost is 2.41

  Scenario: Where a holder's reconciliation is unknown, none is assumed
    Given these values:
      | plant | agc_band | scheduled_generation | real_generation | offer_price |
      | OTHER | 10       | 100                  | 100             | 95          |
    And agc_band of REG is 0
    Then agc_cost is 1900
    And this follows creg-064-2000/art-5
    And this assumes agc_out_of_merit_energy

  Scenario: If demand pays for AGC, it stays in restrictions
    Given the proposal csmem-2007-demand-pays
    Then restrictions_charge of TOWN is 28000
    And agc_demand_charge of TOWN is 10400
    And this follows csmem-2007-demand-pays/who-pays

  Scenario: The rule starts with CREG 064/2000, in doubt
    Given the operating days are 1999-12-31 to 2001-01-01
    Then agc_out_of_merit_energy of REG on 1999-12-31 is 0
    And this is not flagged for asic-2007/out-of-merit
    And agc_out_of_merit_energy of REG on 2000-01-01 is 0
    And this is flagged for asic-2007/out-of-merit
    And agc_out_of_merit_energy of REG on 2000-12-31 is 0
    And agc_out_of_merit_energy of REG on 2001-01-01 is 300

  Scenario: It is known to have applied in the last month that the report looks at
    Given the operating days are 2007-06-30 to 2007-07-01
    Then agc_out_of_merit_energy of REG on 2007-06-30 is 300
    And this is flagged for asic-2007/out-of-merit
    And agc_out_of_merit_energy of REG on 2007-07-01 is 300
    And this is not flagged for asic-2007/out-of-merit

  Scenario: It ends when CREG 027/2016 is taken to start
    Given the operating days are 2016-12-31 to 2017-01-01
    Then agc_out_of_merit_energy of REG on 2016-12-31 is 300
    And this follows asic-2007/out-of-merit
    And agc_out_of_merit_cost on 2017-01-01 is 0

  Scenario: Read as being for security, it stays in restrictions
    Then restrictions_charge of TOWN is 13000
    Given the reading asic-2007/needed-for-agc
    Then restrictions_charge of TOWN is 28000
    And agc_out_of_merit_energy of REG is 0
    And this follows asic-2007/needed-for-agc/out-of-merit

  Scenario: Read as a gross cost, the refunds stay in restrictions
    Given ideal_generation of REG in hour 2 is 300
    Then restrictions_charge of TOWN is 13000
    Given the reading asic-2007/net-cost
    Then restrictions_charge of TOWN is -8000
    And agc_out_of_merit_cost in hour 2 is 0
    And agc_out_of_merit_cost is 36000
    And this follows asic-2007/net-cost/out-of-merit

  Scenario: The costs of two holders add up
    Given agc_band of GRID is 10
    # 56,000 - 28,000, and 10,400 + 2 x 10 x 210 for the bands
    Then agc_out_of_merit_cost is 28000
    And this follows asic-2007/out-of-merit
    And agc_cost is 42600
    And system_agc_payment is 14600
    Given the reading asic-2007/net-cost
    Then agc_out_of_merit_cost is 56000
    Given the proposal csmem-2007-demand-pays
    Then agc_out_of_merit_cost is 0

  Scenario: A plant with no band needs no reconciliation to be known
    Given agc_band of IDLE is 0
    Then agc_out_of_merit_energy of IDLE is 0
    And this follows asic-2007/out-of-merit, case none
