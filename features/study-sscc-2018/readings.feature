Feature: The other readings of the 2018 study

  Background:
    Given the operating day is 2028-08-14
    And the proposal study-sscc-2018

  Scenario: Mitigating all that a pivotal owner offers lowers the price
    Given exchange_rate is 4000
    And technical_minimum is 0
    And start_stop_price is 0
    And these values:
      | plant | plant_agent | declared_availability | regulated_energy_cost |
      | HUGE  | MAJOR       | 500                   | 120                   |
      | SMALL | MINOR       | 300                   | 90                    |
    And these values:
      | energy_block | energy_block_plant | energy_block_quantity | energy_block_price |
      | H1           | HUGE               | 500                   | 700                |
      | S1           | SMALL              | 300                   | 100                |
    And demand is 0
    And demand of CITY is 400
    Then day_ahead_price is 700
    Given the reading study-sscc-2018/cheapest-first
    Then day_ahead_price is 120
    And energy_block_mitigated of S1 is 0
    And intraday_block_mitigated of H1 is 500
    And intraday_block_mitigated of S1 is 0
    And energy_block_mitigated of H1 is 500
    And this follows study-sscc-2018/cheapest-first/sec-2-2-2

  Scenario: The least pivotal quantity mitigates the whole block, of energy or of reserve
    Given plant_agent of HUGE is MAJOR
    And pivotal_energy is 0.25
    And intraday_pivotal_energy is 0.25
    And these values:
      | energy_block | energy_block_plant | energy_block_offered | intraday_block_offered | energy_block_price |
      | H1           | HUGE               | 0.5                  | 0.5                    | 700                |
    And these values:
      | reserve_offer | reserve_offer_plant | pivotal_reserve |
      | UP            | HUGE                | 0.25            |
      | DOWN          | HUGE                | 0               |
    And these values:
      | reserve_block | reserve_block_offer | reserve_block_usable | owner_cheaper_reserve |
      | UP1           | UP                  | 0.5                  | 0                     |
      | DOWN1         | DOWN                | 30                   | 0                     |
    Then reserve_block_mitigated of UP1 is 0.25
    Given the reading study-sscc-2018/cheapest-first
    Then reserve_block_mitigated of UP1 is 0.5
    And energy_block_mitigated of H1 is 0.5
    And intraday_block_mitigated of H1 is 0.5
    And reserve_block_mitigated of DOWN1 is 0
    And this follows study-sscc-2018/cheapest-first/sec-2-2-2

  Scenario: Only the energy delivered is paid
    Given positive_reconciliation_price is 400
    And these values:
      | plant | upward_activation | undelivered_energy |
      | LATE  | 30                | 12                 |
      | TINY  | 0.5               | 0                  |
    Then upward_activation_payment of LATE is 12000
    Given the reading study-sscc-2018/buying-undelivered
    Then upward_activation_payment of LATE is 7200
    And upward_activation_payment of TINY is 200
    And this follows study-sscc-2018/buying-undelivered/sec-2-2-d

  Scenario: A leap year spreads the fee over its 8,784 hours
    Then service_year_length is 8760
    Given the reading study-sscc-2018/hourly-fee
    Then service_year_length is 8784
    And this follows study-sscc-2018/hourly-fee/sec-2-3-m

  Scenario: A common year has 8,760 hours under either reading
    Given the operating day is 2027-08-14
    And the reading study-sscc-2018/hourly-fee
    Then service_year_length is 8760
    And this follows study-sscc-2018/hourly-fee/sec-2-3-m, case common-year
