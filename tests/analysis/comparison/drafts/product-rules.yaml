# Two clauses whose effects multiply: a dearer price on less energy.
instrument: product
rules:
  - id: refund
    defines: negative_reconciliation
    clause: art-1
    replaces: creg-024-1995/negative-reconciliation
    applies_to: negative_reconciliation_energy > 0
    formula: spot_price * negative_reconciliation_energy
  - id: energy
    defines: negative_reconciliation_energy
    clause: art-2
    replaces: creg-024-1995/negative-reconciliation-energy
    formula: max(ideal_generation - real_generation, 0) / 2
