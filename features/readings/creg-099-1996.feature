Feature: Alternative readings of CREG 099/1996

  Scenario: Retailers bear the odd centavo
    Given the reading creg-099-1996/odd-centavo
    And the operating day is 1998-06-01
    And restrictions_cost is 100.01
    Then generators_restrictions_cost is 50
    And this follows creg-099-1996/odd-centavo/art-3
