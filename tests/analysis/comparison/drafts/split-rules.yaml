# Two clauses that each replace one rule, for their own plants.
instrument: split
rules:
  - id: thermal
    defines: positive_reconciliation_price
    clause: art-1
    replaces: creg-024-1995/positive-reconciliation-price
    applies_to: technology == 'thermal'
    formula: offer_price * 2
  - id: hydro
    defines: positive_reconciliation_price
    clause: art-2
    replaces: creg-024-1995/positive-reconciliation-price
    applies_to: technology == 'hydro'
    formula: offer_price * 3
