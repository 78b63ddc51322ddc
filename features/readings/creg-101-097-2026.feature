Feature: Alternative readings of CREG 101 097/2026

  Scenario: PD is taken at the plant's weighted price
    Given the reading creg-101-097-2026/lost-equations
    And the operating day is 2026-07-01
    And scarcity_price is 800
    And marginal_scarcity_price is 900
    And lower_scarcity_price is 400
    And these values:
      | plant | marginal_price_share | lower_price_share | least_refund_price |
      | A     | 0                    | 50                | 500                |
    # Half at 800 and half at 400 is 600. Part by part it would be 650.
    Then scarcity_refund_price of A is 600
    And this follows creg-101-097-2026/lost-equations/art-7
