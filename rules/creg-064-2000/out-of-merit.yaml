# In an hour with generation out of merit for AGC, commercial responsibility shares that cost too.
instrument: creg-064-2000
rules:
  - id: cost-with-out-of-merit
    defines: agc_cost
    clause: art-5
    exception_to: cost
    applies_to: agc_out_of_merit_cost != 0
    formula: sum(agc_payment, by=hour) + agc_out_of_merit_cost

  - id: system-payment-without-out-of-merit
    defines: system_agc_payment
    clause: art-5
    exception_to: system-payment
    applies_to: agc_out_of_merit_cost != 0
    formula: sum(agc_payment, by=hour)
