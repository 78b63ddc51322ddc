Feature: Plants out of operation, and the system's totals

  Scenario Outline: A plant that neither generates nor is scheduled has no deviation, whatever its kind
    Given the operating day is <day>
    And these values:
      | plant | real_generation | first_dispatch_generation |
      | GHOST | 0               | 0                         |
    Then the ledger has no line for deviation_charge of GHOST
    And deviation_energy of GHOST is 0
    And this follows <clause>, case out-of-operation

    Examples:
      | day        | clause                           |
      | 2024-04-30 | creg-024-1995/anexo-a5-deviation |
      | 2027-12-01 | creg-101-119-2026/art-2-band     |

  Scenario: One hour of generation or of schedule puts a plant in operation, and so does an unknown schedule
    Given the operating day is 2024-04-30
    And these values:
      | plant | real_generation |
      | RAN   | 0               |
      | FIRST | 0               |
      | LATER | 0               |
      | QUIET | 0               |
      | BLANK | 0               |
    And first_dispatch_generation of RAN is 0
    And real_generation of RAN in hour 5 is 1
    And first_dispatch_generation of FIRST is 0
    And first_dispatch_generation of FIRST in hour 5 is 1
    And scheduled_generation of LATER is 0
    And scheduled_generation of LATER in hour 5 is 1
    And scheduled_generation of QUIET is 0
    Then out_of_operation of RAN is false
    And out_of_operation of FIRST is false
    And out_of_operation of LATER is false
    And out_of_operation of BLANK is false
    And out_of_operation of QUIET is true
    And this follows creg-024-1995/anexo-a5-deviation

  Scenario: The system's purchases are those of its agents
    Given the operating day is 1996-06-03
    And spot_price is 30
    And these values:
      | agent | spot_purchase_energy |
      | NORTH | 10                   |
      | SOUTH | 20                   |
    Then system_spot_purchase is 900
    And this follows creg-024-1995/anexo-a3

  Scenario: XM's restrictions after relief are held against its own figure before it
    Given the operating day is 2024-04-30
    And restrictions_before_relief is 700
    And restrictions_after_relief is 750
    Then restrictions_relief_gap is 50
    And this follows creg-024-1995/anexo-a5-restrictions
