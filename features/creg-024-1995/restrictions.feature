Feature: The restrictions account

  Background:
    Given the operating day is 1996-06-03
    And these values:
      | plant | ideal_generation | real_generation | offer_price |
      | DEAR  | 0                | 100             | 70          |
      | CHEAP | 500              | 400             | 22          |

  Scenario: Transmission companies bear the net of the reconciliations
    # 70 x 100 - 22 x 100
    Then restrictions_cost is 4800
    And this follows creg-024-1995/anexo-a5-restrictions
    And the ledger shows -4800 for transmission_restrictions_charge
    And this follows creg-024-1995/anexo-a-1-1-6

  Scenario: They receive the difference when refunds exceed payments
    Given offer_price of DEAR is 15
    # 15 x 100 - 22 x 100
    Then the ledger shows 700 for transmission_restrictions_charge
    And this follows creg-024-1995/anexo-a-1-1-6

  Scenario: A relief lowers the cost
    Given restrictions_adjustment is -300
    Then restrictions_cost is 4500
    And this follows creg-024-1995/anexo-a5-restrictions

  Scenario: Who pays is flagged, since a paragraph of the 1995 text is lacking
    Given the operating days are 1996-11-30 to 1996-12-01
    Then transmission_restrictions_charge on 1996-11-30 is 4800
    And this is flagged for creg-024-1995/anexo-a-1-1-6
    And transmission_restrictions_charge on 1996-12-01 is 0
    And this is not flagged for creg-024-1995/anexo-a-1-1-6

  Scenario: The refunds of several plants add up
    Given these values:
      | plant | ideal_generation | real_generation | offer_price |
      | THIRD | 50               | 40              | 30          |
    # 22 x 100 + 30 x 10
    Then system_negative_reconciliation is 2500
    And this follows creg-024-1995/anexo-a5-restrictions
