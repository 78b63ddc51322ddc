Feature: Alternative readings of CREG 051/2009

  Scenario: The next day starts from the ideal dispatch
    Given the reading creg-051-2009/carried-state
    And the operating day is 2012-06-01
    And ideal_generation of A is 0
    And ideal_generation of A in hours 20-24 is 70
    And real_generation of A is 0
    And real_generation of B is 10
    Then closing_output of A is 70
    And this follows creg-051-2009/carried-state/ideal-dispatch
    And closing_hours of A is 5
    And closing_output of B is missing for want of ideal_generation
    And closing_hours of B is missing for want of ideal_generation

  Scenario: One thermal plant's surplus lowers what the others recover
    Given the reading creg-051-2009/floor-per-plant
    And the operating day is 2012-06-01
    And max_offer_price is 100
    And tie_demand is 0
    And these values:
      | plant | ideal_generation |
      | A     | 0                |
      | B     | 0                |
      | C     | 0                |
      | D     | 0                |
      | E     | 0                |
    And these values:
      | plant | technology | offer_price | start_stop_amount |
      | A     | thermal    | 150         | 2000              |
      | B     | thermal    | 101         | 0                 |
      | C     | thermal    | 69.99       | 0                 |
      | D     | hydro      | 10          | 0                 |
      | E     | thermal    | 10          | 700               |
    And these values:
      | plant | hour | ideal_generation |
      | A     | 1    | 10               |
      | A     | 2    | 10               |
      | B     | 1    | 1                |
      | C     | 1    | 50               |
      | D     | 1    | 50               |
    # A is short by 3,000 and B by 1. C gains 1,500.50, which is half of that.
    Then unrecovered_cost of A is 1500
    And this follows creg-051-2009/floor-per-plant/additional-value
    And unrecovered_cost of B is 0.5
    And unrecovered_cost of C is 0
    Given offer_price of C is 10
    Then unrecovered_cost of A is 0
    # With no plant short, there is nothing to share.
    Given start_stop_amount of A is 0
    And offer_price of A is 10
    And offer_price of B is 10
    Then unrecovered_cost of D is 0

  Scenario: National demand bears the whole shortfall of a plant that exports
    Given the reading creg-051-2009/shared-by-generation
    And the operating day is 2012-06-01
    And these values:
      | plant | unrecovered_cost | ideal_generation | national_ideal_generation |
      | A     | 4800             | 100              | 25                        |
    And domestic_demand is 100
    Then national_unrecovered_cost of A is 4800
    And this follows creg-051-2009/shared-by-generation/additional-value
    # 4,800 over 24 hours of 100 kWh
    And price_uplift is 2

  Scenario: The additional value is not collected in a scarcity hour
    Given the reading creg-051-2009/every-hour
    And the operating day is 2012-06-01
    And price_uplift is 2
    And scarcity_hour is false
    And scarcity_hour in hour 1 is true
    And ideal_generation of A is 1
    And national_ideal_generation of A is 1
    Then uplift_collection of A in hour 1 is 0
    And this follows creg-051-2009/every-hour/uplift-settlement
    And uplift_collection of A in hour 2 is 2
