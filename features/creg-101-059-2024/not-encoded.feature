Feature: The later adjusted hydro offers, whose text we lack

  Scenario Outline: A dispatch that Cregla forms is flagged while the amendment may apply
    Given the operating day is <day>
    And these values:
      | plant | technology | offer_price | commercial_availability |
      | RIVER | hydro      | 100         | 1000                    |
      | LAKE  | hydro      | 400         | 500                     |
    And demand of CITY is 1200
    # RIVER gives its 1000, and LAKE the rest.
    Then ideal_generation of LAKE is 200
    And this <flagged> flagged for creg-101-059-2024/adjusted-offer

    Examples:
      | day        | flagged |
      | 2024-10-29 | is not  |
      | 2024-10-30 | is      |
      | 2026-09-08 | is      |
      | 2026-09-09 | is not  |

  Scenario: A published dispatch is not flagged, but a highest offer found from it is
    Given the operating day is 2024-11-01
    And these values:
      | plant | technology | offer_price | commercial_availability |
      | RIVER | hydro      | 100         | 1000                    |
      | LAKE  | hydro      | 400         | 500                     |
    And demand of CITY is 1200
    And ideal_generation of RIVER is 1000
    And ideal_generation of LAKE is 200
    And marginal_plant of RIVER is false
    And marginal_plant of LAKE is true
    Then ideal_generation of LAKE is 200
    And this is not flagged for creg-101-059-2024/adjusted-offer
    And max_offer_price is 400
    And this is flagged for creg-101-059-2024/adjusted-offer
