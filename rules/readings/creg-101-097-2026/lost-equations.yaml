instrument: creg-101-097-2026
alternative:
  reading: lost-equations
  decision:
    en: PD too is taken once for the plant, at its weighted scarcity price, and not for each part.
    es: También PD se toma una sola vez por planta, con su precio de escasez ponderado, y no por cada parte.
rules:
  - id: scarcity-refund-price
    defines: scarcity_refund_price
    clause: art-7
    replaces: scarcity-refund-price
    formula: max(obligation_price, least_refund_price)
