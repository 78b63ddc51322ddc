instrument: cno-agc-parameters
alternative:
  reading: droop-ends
  decision:
    en: No. The droop must lie strictly between 4% and 6%.
    es: No. El estatismo debe estar estrictamente entre el 4 % y el 6 %.
rules:
  - id: droop-out-of-range
    defines: agc_droop_out_of_range
    clause: droop
    replaces: creg-198-1997/droop-out-of-range
    formula: governor_droop <= agc_lowest_droop or governor_droop >= agc_highest_droop
