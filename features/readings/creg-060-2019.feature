Feature: Alternative readings of CREG 060/2019

  Scenario: A plant that serves both kinds of exports takes the TIE price
    Given the reading creg-060-2019/both-export-tiers
    And the operating day is 2022-06-01
    And tie_spot_price is 120
    And international_spot_price is 150
    And these values:
      | plant | ideal_generation | tie_ideal_generation | international_ideal_generation |
      | A     | 100              | 1                    | 1                              |
      | B     | 100              | 0                    | 10                             |
    Then deviation_reference_price of A is 120
    And this follows creg-060-2019/both-export-tiers/art-30-price
    And deviation_reference_price of B is 150

  Scenario: An exporting plant is measured against the scheduled dispatch
    Given the reading creg-060-2019/first-dispatch-throughout
    And the operating day is 2022-06-01
    And these values:
      | plant | variable_plant | first_dispatch_generation | scheduled_generation | real_generation | international_ideal_generation |
      | A     | true           | 100                       | 80                   | 50              | 1                              |
      | B     | true           | 100                       | 80                   | 50              | 0                              |
    And real_generation of A in hour 2 is 95
    And agc_band of A in hour 3 is 5
    Then first_dispatch_deviation of A is 30
    And this follows creg-060-2019/first-dispatch-throughout/art-30-first-dispatch
    And first_dispatch_deviation of A in hour 2 is 0
    And first_dispatch_deviation of A in hour 3 is 0
    And first_dispatch_deviation of B is 50

  Scenario: In a tie the first dispatch prevails
    Given the reading creg-060-2019/greater-total
    And the operating day is 2022-06-01
    And these values:
      | plant | technology | variable_plant | out_of_operation | upstream_plant_intervened | first_dispatch_deviation | redispatch_deviation |
      | A     | solar      | true           | false            | true                      | 10                       | 20                   |
      | B     | hydro      | true           | false            | false                     | 10                       | 20                   |
      | C     | hydro      | true           | false            | true                      | 10                       | 20                   |
      | D     | solar      | true           | true             | false                     | 10                       | 20                   |
    And these values:
      | plant | first_dispatch_deviation_value | redispatch_deviation_value |
      | A     | 500                            | 500                        |
      | B     | 499                            | 500                        |
    Then deviation_energy of A is 10
    And this follows creg-060-2019/greater-total/art-30-variable, case first-dispatch
    And these results:
      | plant | deviation_energy |
      | B     | 20               |
      | C     | 0                |
      | D     | 0                |

  Scenario: An hour in which the CND changed the output is not charged
    Given the reading creg-060-2019/instructed-hour
    And the operating day is 2022-06-01
    And these values:
      | plant | variable_plant | first_dispatch_generation | scheduled_generation | real_generation |
      | A     | true           | 100                       | 80                   | 50              |
    And output_changed_by_operator of A in hour 1 is true
    Then first_dispatch_deviation of A in hour 1 is 0
    And this follows creg-060-2019/instructed-hour/art-30-first-dispatch
    And these results:
      | plant | hour | first_dispatch_deviation | redispatch_deviation |
      | A     | 1    | 0                        | 0                    |
      | A     | 2    | 50                       | 30                   |

  Scenario: A plant at its spill level is paid the CEE
    Given the reading creg-060-2019/cere-not-cee
    And the operating day is 2022-06-01
    And cee is 40
    And cere is 30
    And fazni is 2
    And max_offer_price is 200
    And these values:
      | plant | technology | variable_plant | at_spill_level | law_99_contribution | agc_unit_cost |
      | A     | hydro      | false          | true           | 5                   | 1             |
      | B     | hydro      | true           | true           | 5                   | 1             |
      | C     | hydro      | false          | false          | 5                   | 1             |
      | D     | solar      | true           | true           | 5                   | 1             |
    # 40 + 2 + 5 + 1
    Then positive_reconciliation_price of A is 48
    And this follows creg-060-2019/cere-not-cee/art-38
    And positive_reconciliation_price of B is 200
    And positive_reconciliation_price of C is 200

  Scenario: A run-of-river plant at its spill level is paid as a hydro plant
    Given the reading creg-060-2019/run-of-river
    And the operating day is 2022-06-01
    And cee is 40
    And cere is 30
    And fazni is 2
    And max_offer_price is 200
    And these values:
      | plant | technology | variable_plant | at_spill_level | law_99_contribution | agc_unit_cost |
      | A     | hydro      | false          | true           | 5                   | 1             |
      | B     | hydro      | true           | true           | 5                   | 1             |
      | C     | hydro      | true           | false          | 5                   | 1             |
      | D     | solar      | true           | true           | 5                   | 1             |
    # 30 + 2 + 5 + 1
    Then positive_reconciliation_price of B is 38
    And this follows creg-060-2019/run-of-river/art-38
    And positive_reconciliation_price of C is 200
    And positive_reconciliation_price of D is 200

  Scenario: The offered start-stop price stays in the second term of PD
    Given the reading creg-060-2019/no-start-stop
    And the operating day is 2022-06-01
    And these values:
      | plant | technology | real_generation | obligation_price | thermal_variable_cost | offer_price | start_stop_offer | security_generation |
      | A     | thermal    | 0               | 300              | 500                   | 400         | 2000             | 100                 |
      | B     | thermal    | 0               | 300              | 500                   | 400         | 2000             | 100                 |
    And real_generation of A in hour 5 is 1
    # max(300, min(500, 400 + 20))
    Then scarcity_refund_price of A is 420
    And this follows creg-060-2019/no-start-stop/art-39
    And scarcity_refund_price of B is 400

  Scenario: With no security generation, the start-stop price has nothing to be spread over
    Given the reading creg-060-2019/no-start-stop
    And the operating day is 2022-06-01
    And these values:
      | plant | technology | real_generation | ideal_generation | obligation_price | thermal_variable_cost | offer_price | start_stop_offer |
      | A     | thermal    | 50              | 100              | 300              | 500                   | 400         | 20               |
      | B     | thermal    | 50              | 100              | 300              | 500                   | 400         | 20               |
    And real_generation of B in hour 5 is 101
    Then scarcity_refund_price of A is not covered
    And this follows creg-060-2019/no-start-stop/art-39, case no-security-generation
    # max(300, min(500, 400 + 20 / 1))
    And scarcity_refund_price of B is 420
    And this follows creg-060-2019/no-start-stop/art-39, case spread
