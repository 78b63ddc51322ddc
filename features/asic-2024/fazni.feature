Feature: The FAZNI contribution

  Background:
    Given the operating day is 2024-04-29
    And fazni is 3
    And these values:
      | plant | centrally_dispatched | real_generation |
      | DAM   | true                 | 100             |
      | SUN   | true                 | 0.02            |
      | CREEK | false                | 10              |
      | IDLE  |                      | 0               |

  Scenario: Centrally dispatched plants pay the rate on their real generation
    # 2,400 x 3
    Then the ledger shows -7200 for fazni_charge of DAM
    And this follows asic-2024/fazni
    And fazni_charge of SUN is 1.44
    And the ledger has no line for fazni_charge of CREEK
    And the ledger has no line for fazni_charge of IDLE
    And system_fazni_charge is 7201.44
    And the ledger shows 7201.44 for fazni_account

  Scenario: An import does not pay
    Given tie_import of DAM is true
    And tie_import of SUN is false
    Then fazni_energy of DAM is 0
    And this follows asic-2024/fazni, case import
    And system_fazni_charge is 1.44

  Scenario Outline: Months before the one seen are flagged
    Given the operating day is <day>
    Then fazni_charge of DAM is 7200
    And this <flagged> flagged for asic-2024/fazni

    Examples:
      | day        | flagged |
      | 2006-12-01 | is      |
      | 2024-03-31 | is      |
      | 2024-04-01 | is not  |

  Scenario: It is not applied before December 2006
    Given the operating day is 2006-11-30
    Then fazni_charge of DAM is 0
    And this is not flagged for asic-2024/fazni
    Given the operating day is 2006-12-01
    Then fazni_charge of DAM is 7200
    And this follows asic-2024/fazni
