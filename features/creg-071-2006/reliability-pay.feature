Feature: The reliability charge's daily pay

  Background:
    Given the operating day is 2024-04-10
    And spot_price is 500
    And scarcity_activation_price is 1000
    And these values:
      | plant | centrally_dispatched | firm_energy_obligation | commercial_availability | reliability_price |
      | DAM   | true                 | 2000                   | 100                     | 71                |
      | GAS   | true                 | 3000                   | 100                     | 61                |

  Scenario: An obligation is paid as far as the plant was available
    Given monthly_reliability_price of DAM is 70
    And monthly_reliability_price of GAS is 60
    # 24 x 100 = 2,400 covers 2,000, at 70
    Then the ledger shows 140000 for reliability_payment of DAM
    And this follows creg-071-2006/anexo-8-pay, case at-the-months-price
    And this is not flagged for creg-071-2006/anexo-8-provisional-price
    # 2,400 of 3,000, at 60
    And reliability_payment of GAS is 144000
    And system_remunerated_obligation is 4400
    And system_reliability_payment is 284000

  Scenario: Each day is paid at the month's last day's price
    Given the operating days are 2024-02-27 to 2024-02-29
    And reliability_price of DAM on 2024-02-28 is 72
    And reliability_price of DAM on 2024-02-29 is 70
    Then reliability_payment of DAM on 2024-02-27 is 140000
    And this follows creg-071-2006/anexo-8-pay, case at-the-months-price
    And this is not flagged for creg-071-2006/anexo-8-provisional-price

  Scenario: A month that stops a day early is provisional
    Given the operating days are 2024-02-01 to 2024-02-28
    And reliability_price of DAM on 2024-02-28 is 72
    Then reliability_payment of DAM on 2024-02-01 is 142000
    And this is flagged for creg-071-2006/anexo-8-provisional-price

  Scenario: Without the price of the month's last day the pay is provisional
    # 2,000 x 71
    Then reliability_payment of DAM is 142000
    And this follows creg-071-2006/anexo-8-pay, case provisional
    And this is flagged for creg-071-2006/anexo-8-provisional-price

  Scenario: A spare hour makes up for a short one, and the least obligation is paid
    Given commercial_availability of DAM in hours 1-4 is 0
    Then remunerated_obligation of DAM is 2000
    And this follows creg-071-2006/anexo-8-pay, case as-far-as-available
    Given firm_energy_obligation of DAM is 0.5
    Then reliability_payment of DAM is 35.5

  Scenario: Backup bought and contracted disconnection count as availability
    Given backup_purchases of GAS is 300
    And voluntary_disconnection of GAS is 200
    Then counted_disconnection of GAS is 200
    And this follows creg-071-2006/anexo-8-availability, case contracted
    # 2,400 + 300 + 200
    And remunerated_obligation of GAS is 2900

  Scenario: One scarcity hour makes only verified disconnection count
    Given voluntary_disconnection of GAS is 200
    And disconnected_demand of GAS is 50
    And disconnected_demand of DAM is 30
    And spot_price in hour 19 is 1001
    Then counted_disconnection of DAM is 30
    And counted_disconnection of GAS is 50
    And this follows creg-071-2006/anexo-8-availability, case verified
    And remunerated_obligation of GAS is 2450

  Scenario: An hour exactly at the activation price leaves the contracted disconnection
    Given commercial_availability of GAS is 50
    And backup_purchases of GAS is 300
    And voluntary_disconnection of GAS is 300
    And disconnected_demand of GAS is 100
    And monthly_reliability_price of GAS is 70
    And spot_price in hour 19 is 1000
    Then counted_disconnection of GAS is 300
    And this follows creg-071-2006/anexo-8-availability, case contracted
    # (1,200 + 300 + 300) x 70
    And reliability_payment of GAS is 126000

  Scenario: Backup sold reduces the pay only under the other reading
    Given backup_sales of DAM is 1000
    And backup_sales of GAS is 0.5
    And commercial_availability of GAS is 0
    And backup_purchases of GAS is 1500.25
    Then remunerated_obligation of DAM is 2000
    Given the proposal creg-071-2006/backup-sales
    # 2,000 x 2,400 / 3,000
    Then remunerated_obligation of DAM is 1600
    And this follows creg-071-2006/anexo-8-pay
    # 3,000 x 1,500.25 / 3,000.5
    And remunerated_obligation of GAS is 1500
    Given centrally_dispatched of GAS is false
    Then remunerated_obligation of GAS is 0
    Given firm_energy_obligation of DAM is 0
    And backup_sales of DAM is 0
    Then remunerated_obligation of DAM is 0

  Scenario: Plants that count as one pool their availability
    Given these values:
      | plant | firm_energy_obligation | commercial_availability | counts_with_plant |
      | GAS2  | 0                      | 10                      | GAS               |
      | GAS3  | 0                      | 5                       | GAS               |
    # 2,400 + 240 + 120
    Then remunerated_obligation of GAS is 2760
    And shared_availability of DAM is 0
    And remunerated_obligation of GAS2 is 0
    And this follows creg-071-2006/anexo-8-pay, case no-obligation
    And the ledger has no line for reliability_payment of GAS2

  Scenario: A plant that is not centrally dispatched is not paid
    Given firm_energy_obligation of CREEK is 500
    And centrally_dispatched of CREEK is false
    Then remunerated_obligation of CREEK is 0
    And this follows creg-071-2006/anexo-8-minor-plants, case not-centrally-dispatched
    And the ledger has no line for reliability_payment of CREEK

  Scenario: A plant with no price, or no availability, is missing and not zero
    Given these values:
      | plant | centrally_dispatched | firm_energy_obligation | commercial_availability | reliability_price |
      | COAL  | true                 | 1000                   | 100                     |                   |
      | WIND  | true                 | 1000                   |                         | 50                |
    Then reliability_payment of COAL is missing for want of reliability_price
    And remunerated_obligation of WIND is missing for want of commercial_availability
    And this follows creg-071-2006/anexo-8-pay

  Scenario: Months before the one in which the formula was fitted are flagged
    Given the operating days are 2024-03-31 to 2024-04-01
    Then remunerated_obligation of DAM on 2024-03-31 is 2000
    And this is flagged for creg-071-2006/anexo-8-earlier-pay
    And remunerated_obligation of DAM on 2024-04-01 is 2000
    And this is not flagged for creg-071-2006/anexo-8-earlier-pay
