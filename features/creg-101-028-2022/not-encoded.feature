Feature: Combined-cycle configurations, which are not encoded

  Scenario Outline: A dispatch that Cregla forms is flagged while the amendment may apply
    Given the operating day is <day>
    And these values:
      | plant | technology | offer_price | commercial_availability |
      | RIVER | hydro      | 100         | 1000                    |
      | LAKE  | hydro      | 400         | 500                     |
    And demand of CITY is 1200
    # RIVER gives its 1000, and LAKE the rest.
    Then ideal_generation of LAKE is 200
    And this <flagged> flagged for creg-101-028-2022/art-3

    Examples:
      | day        | flagged |
      | 2021-12-31 | is not  |
      | 2022-01-01 | is      |
      | 2022-12-31 | is      |
      | 2023-01-01 | is      |

  Scenario: A published dispatch is not flagged
    Given the operating day is 2023-06-01
    And these values:
      | plant | technology | offer_price | commercial_availability |
      | RIVER | hydro      | 100         | 1000                    |
      | LAKE  | hydro      | 400         | 500                     |
    And demand of CITY is 1200
    And ideal_generation of RIVER is 1000
    And ideal_generation of LAKE is 200
    Then ideal_generation of LAKE is 200
    And this is not flagged for creg-101-028-2022/art-3
