Feature: Who sets the marginal price of AGC

  Scenario: A holder that stayed below its band sets no price
    Given the operating day is 2007-03-02
    And the proposal csmem-2007-marginal-price
    And spot_price is 40
    And these values:
      | plant | agc_band | scheduled_generation | real_generation | offer_price |
      | CHEAP | 50       | 400                  | 400             | 55          |
      | EDGE  | 1        | 200                  | 199             | 70          |
      | OFF   | 30       | 200                  | 169             | 800         |
      | NONE  | 0        | 100                  | 100             | 950         |
    Then agc_paid_price of CHEAP is 800
    Given the reading csmem-2007-marginal-price/dearest-provider
    Then agc_paid_price of CHEAP is 70
    And agc_paid_price of EDGE is 70
    And this follows csmem-2007-marginal-price/dearest-provider/marginal-price
