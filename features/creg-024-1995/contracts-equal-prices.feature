Feature: Type ranks before price, and contracts of one price share the last of the demand

  Scenario Outline: A cheaper pay-as-demanded contract still waits for the conditional one
    Given the operating day is 2000-06-01
    And these values:
      | energy_contract | energy_contract_seller | energy_contract_buyer | energy_contract_type | energy_contract_quantity | energy_contract_price |
      | FIXED           | HYDRO                  | SHOP                  | take_or_pay          | 30                       | 150                   |
      | IF              | HYDRO                  | SHOP                  | conditional          | 20                       | 100                   |
      | CHEAP           | COAL                   | SHOP                  | pay_as_demanded      | 40                       | 90                    |
      | LARGE           | COAL                   | SHOP                  | pay_as_demanded      | 60                       | 120                   |
      | SMALL           | HYDRO                  | SHOP                  | pay_as_demanded      | 20                       | 120                   |
    And demand of SHOP is <demand>
    Then these results:
      | energy_contract | energy_contract_assignment |
      | FIXED           | 30                         |
      | IF              | 20                         |
      | CHEAP           | <cheap>                    |
      | LARGE           | <large>                    |
      | SMALL           | <small>                    |
    And this follows creg-024-1995/anexo-a3-contracts

    Examples:
      | demand | cheap | large | small |
      | 40     | 0     | 0     | 0     |
      | 100    | 40    | 7.5   | 2.5   |
