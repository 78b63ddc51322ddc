# Applies by its date, with no need to be named.
instrument: own-resolution
rules:
  - id: refund
    defines: negative_reconciliation
    clause: art-1
    replaces: creg-024-1995/negative-reconciliation
    applies_to: negative_reconciliation_energy > 0
    formula: 2 * offer_price * negative_reconciliation_energy
