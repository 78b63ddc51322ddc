instrument: creg-060-2019
alternative:
  reading: run-of-river
  decision:
    en: That for hydro plants, so at its spill level it is paid only the system's variable costs.
    es: >-
      El de las hidráulicas, de modo que en su nivel de vertimiento solo se le pagan los costos variables del
      sistema.
rules:
  - id: run-of-river-price
    defines: positive_reconciliation_price
    clause: art-38
    exception_to: hydro-and-variable-price
    applies_to: at_spill_level and technology == 'hydro' and variable_plant
    formula: cere + fazni + law_99_contribution + agc_unit_cost
