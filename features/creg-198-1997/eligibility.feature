Feature: Who may provide AGC (Anexo CO-4, numerals 1, 2(a), 4(f) and 4(g))

  Background:
    Given the operating day is 1998-01-01
    And agc_system_ramp is 8
    And agc_requirement is 200000
    And agc_minimum_offer_share is 10
    And these values:
      | plant | agc_remote_controlled | agc_integration_tested | agc_response_tested | agc_hierarchy_tested |
      | A     | true                  | true                   | true                | true                 |
    And these values:
      | plant | governor_droop | agc_ramp_rate | agc_response_delay | agc_offer | declared_availability | offer_price |
      | A     | 5              | 15            | 10                 | 100000    | 300000                | 50          |

  Scenario: A plant that meets every requirement is eligible, and its offer is admitted
    Then agc_eligible of A is true
    And this follows creg-198-1997/co4-1
    And agc_offer_admitted of A is true
    And this follows creg-198-1997/co4-3

  Scenario Outline: One failed requirement is enough
    Given <input> of A is <value>
    Then <ground> of A is true
    And this follows <clause>
    And agc_eligible of A is false
    And agc_offer_admitted of A is false

    Examples:
      | input                  | value | ground                     | clause                   |
      | agc_remote_controlled  | false | agc_lacks_remote_control   | creg-198-1997/co4-1-a    |
      | agc_integration_tested | false | agc_lacks_integration_test | creg-198-1997/co4-1-b    |
      | agc_response_tested    | false | agc_lacks_response_test    | creg-198-1997/co4-1-c    |
      | governor_droop         | 3.99  | agc_droop_out_of_range     | creg-198-1997/co4-1-c    |
      | governor_droop         | 6.01  | agc_droop_out_of_range     | creg-198-1997/co4-1-c    |
      | agc_ramp_rate          | 9.99  | agc_ramps_too_slowly       | creg-198-1997/co4-1-c    |
      | agc_hierarchy_tested   | false | agc_lacks_hierarchy_test   | creg-198-1997/co4-1-d    |
      | agc_response_delay     | 20.01 | agc_responds_late          | cno-agc-parameters/delay |

  Scenario Outline: A value exactly on its limit passes
    Given <input> of A is <value>
    Then agc_eligible of A is true
    And this follows creg-198-1997/co4-1

    Examples:
      | input              | value |
      | governor_droop     | 4     |
      | governor_droop     | 6     |
      | agc_ramp_rate      | 10    |
      | agc_response_delay | 20    |

  Scenario Outline: The plant must ramp faster than the system, not merely as fast
    Given agc_system_ramp is <system>
    Then agc_slower_than_system of A is <slower>
    And this follows creg-198-1997/co4-2-a
    And agc_eligible of A is <eligible>

    Examples:
      | system | slower | eligible |
      | 14.99  | false  | true     |
      | 15     | true   | false    |
      | 15.01  | true   | false    |

  Scenario Outline: An eligible plant can still be kept out
    Given <input> of A is true
    Then <ground> of A is true
    And this follows creg-198-1997/<clause>
    And agc_eligible of A is true
    And agc_offer_admitted of A is false

    Examples:
      | input            | ground                        | clause  |
      | spilling         | agc_excluded_for_spill        | co4-4-f |
      | offer_intervened | agc_excluded_for_intervention | co4-4-f |
      | agc_withdrawn    | agc_out_for_quality           | co4-4-g |

  Scenario: One failure decides although other tests cannot be checked
    Given agc_remote_controlled of B is false
    And agc_remote_controlled of C is true
    Then agc_eligible of B is false
    And this follows creg-198-1997/co4-1
    And agc_eligible of C is missing for want of agc_eligible

  Scenario Outline: An eligible plant's offer is not admitted if it is zero, invalid or too small
    Given agc_offer of A is <offer>
    Then agc_offer_admitted of A is <admitted>
    And this follows creg-198-1997/co4-3

    # 23 MW each way takes an offer of 46 MW.
    Examples:
      | offer  | admitted |
      | 0      | false    |
      | 45000  | false    |
      | 46000  | true     |
      | 301000 | false    |
