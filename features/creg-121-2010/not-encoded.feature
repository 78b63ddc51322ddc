Feature: An amendment to the refund whose text we lack

  Scenario Outline: Results are flagged on the days when the missing text may have applied
    Given the operating day is <day>
    And spot_price is 100
    And max_offer_price is 100
    And scarcity_activation_price is 300
    And these values:
      | plant | ideal_generation | real_generation | offer_price | tie_ideal_generation |
      | A     | 1000             | 400             | 60          | 0                    |
    # (100 + 60) / 2 x 600 under the semi-sum, then 100 x 600
    Then negative_reconciliation of A is <result>
    And this <flagged> flagged for creg-121-2010/negative-price

    Examples:
      | day        | result | flagged |
      | 2010-05-13 | 48000  | is not  |
      | 2010-05-14 | 48000  | is      |
      | 2010-12-31 | 48000  | is      |
      | 2011-01-01 | 48000  | is      |
      | 2015-12-31 | 48000  | is      |
      | 2016-01-01 | 60000  | is not  |
