Feature: Alternative readings of CREG 034/2001

  Scenario: The offered start-stop price raises the cap, but not before it existed
    Given the reading creg-034-2001/before-start-stop-offers
    And the operating day is 2012-06-01
    And these values:
      | plant | technology | thermal_variable_cost | start_stop_cost | security_generation | offer_price | start_stop_offer |
      | A     | thermal    | 100                   | 5000            | 100                 | 90          | 2000             |
      | B     | thermal    | 50                    | 1000            | 100                 | 90          | 2000             |
    # A: min(100 + 50, 90 + 20). B: min(50 + 10, 110).
    Then positive_reconciliation_price of A is 110
    And this follows creg-034-2001/before-start-stop-offers/art-1-start-stop
    And positive_reconciliation_price of B is 60
    Given the rules as of 2005-01-01
    Then positive_reconciliation_price of A is 90
