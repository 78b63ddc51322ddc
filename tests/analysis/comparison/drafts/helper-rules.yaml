# Art. 1 only sets a parameter that art. 2 needs.
instrument: helper
quantities:
  refund_factor: {label: {en: refund_factor, es: refund_factor}, grain: system-day, unit: 1}
rules:
  - id: factor
    defines: refund_factor
    clause: art-1
    value: 2
  - id: refund
    defines: negative_reconciliation
    clause: art-2
    replaces: creg-024-1995/negative-reconciliation
    applies_to: negative_reconciliation_energy > 0
    formula: refund_factor * offer_price * negative_reconciliation_energy
