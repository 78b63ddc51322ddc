Feature: Site fees

  Background:
    Given the operating day is 2002-01-01
    And site_energy of A is 100

  Scenario: A large site pays the rate
    # 100 x 1.2345
    Then site_fee of A is 123.45
    And this follows test-001-2001/art-2

  Scenario: This one is wrong on purpose
    Then site_fee of A is 1
    And this follows test-001-2001/art-2
