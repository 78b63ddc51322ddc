# Art. 1 leaves offers without a value, and art. 2 stops using them.
instrument: gap
rules:
  - id: offer
    defines: offer_price
    clause: art-1
    not_covered: {en: No offers., es: Sin ofertas.}
  - id: refund
    defines: negative_reconciliation
    clause: art-2
    replaces: creg-024-1995/negative-reconciliation
    applies_to: negative_reconciliation_energy > 0
    formula: spot_price * negative_reconciliation_energy
