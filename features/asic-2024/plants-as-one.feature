Feature: Proeléctrica's two codes count as one plant

  Background:
    Given the operating days are 2023-11-30 to 2023-12-01
    And these values:
      | plant | centrally_dispatched | firm_energy_obligation | commercial_availability |
      | PRG2  | true                 | 0                      | 40                      |
      | OTHER | true                 | 0                      | 7                       |

  Scenario: The second's availability backs the first's obligation, from December 2023
    Given these values:
      | plant | centrally_dispatched | firm_energy_obligation | commercial_availability |
      | PRG1  | true                 | 3000                   | 50                      |
    Then counts_with_plant of PRG2 is PRG1
    And this follows asic-2024/proelectrica
    # 24 x (50 + 40)
    And remunerated_obligation of PRG1 on 2023-12-01 is 2160
    And remunerated_obligation of PRG1 on 2023-11-30 is 1200
    Given firm_energy_obligation of PRG2 is 500
    Then remunerated_obligation of PRG1 is 1200

  Scenario: Files without the first are not held up by it
    Given firm_energy_obligation of OTHER is 1000
    Then remunerated_obligation of OTHER is 168
    And this follows creg-071-2006/anexo-8-pay

  Scenario: The pairing is flagged until the month in which it was seen
    Given the operating days are 2024-03-31 to 2024-04-01
    And firm_energy_obligation of PRG1 is 3000
    Then counts_with_plant of PRG2 on 2024-03-31 is PRG1
    And this is flagged for asic-2024/proelectrica
    And counts_with_plant of PRG2 on 2024-04-01 is PRG1
    And this is not flagged for asic-2024/proelectrica

  Scenario: The pairing is flagged from its first day, and not before
    Given these values:
      | plant | centrally_dispatched | firm_energy_obligation | commercial_availability |
      | PRG1  | true                 | 3000                   | 50                      |
    Then counts_with_plant of PRG2 on 2023-12-01 is PRG1
    And this is flagged for asic-2024/proelectrica
    And counts_with_plant of PRG2 on 2023-11-30 is missing for want of counts_with_plant
    And this is not flagged for asic-2024/proelectrica
