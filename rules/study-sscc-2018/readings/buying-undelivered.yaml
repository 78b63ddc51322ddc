instrument: study-sscc-2018
alternative:
  reading: buying-undelivered
  decision:
    en: No. It is paid only for the additional energy that it delivered, and still buys what it lacked.
    es: No. Solo cobra la energía adicional que entregó, y aun así compra la que le faltó.
rules:
  - id: upward-activation-payment
    defines: upward_activation_payment
    clause: sec-2-2-d
    replaces: upward-activation-payment
    applies_to: upward_activation > 0
    formula: (upward_activation - undelivered_energy) * positive_reconciliation_price
