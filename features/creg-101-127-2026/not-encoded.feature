Feature: The measures for El Niño, whose text we lack

  Background:
    Given max_offer_price is 900
    And price_uplift is 20
    And these values:
      | plant | ideal_generation | real_generation | positive_reconciliation_price |
      | GAS   | 100              | 300             | 950                           |

  Scenario Outline: A formed price and a positive reconciliation are flagged while the measures may last
    Given the operating day is <day>
    # 900 + 20, with no cap
    Then spot_price is 920
    And this <flagged> flagged for creg-101-127-2026/price-cap
    # 950 x (300 - 100)
    And positive_reconciliation of GAS is 190000
    And this <flagged> flagged for creg-101-127-2026/obligatory-thermal

    Examples:
      | day        | flagged |
      | 2026-09-08 | is not  |
      | 2026-09-09 | is      |
      | 2027-05-31 | is      |
      | 2027-06-01 | is not  |

  Scenario: The export prices are flagged too
    Given the operating day is 2026-10-01
    And tie_max_offer_price is 910
    And international_max_offer_price is 930
    And export_price_uplift is 5
    Then tie_spot_price is 915
    And this is flagged for creg-101-127-2026/price-cap
    And international_spot_price is 935
    And this is flagged for creg-101-127-2026/price-cap

  Scenario: A published spot price is not flagged
    Given the operating day is 2026-10-01
    And spot_price is 880
    Then spot_price is 880
    And this is not flagged for creg-101-127-2026/price-cap
