instrument: draft-701-028-2023
alternative:
  reading: other-payments
  decision:
    en: >-
      Every spot sale is at the price of the purchases. Since the slides say that costs are at least covered,
      outside scarcity hours a plant refunds national energy at no more than it was paid for it: the adjusted
      price or, for a thermal plant above the ceiling, its cost plus the margin.
    es: >-
      Toda venta en bolsa va al precio de las compras. Como la presentación dice que al menos se cubren los
      costos, fuera de las horas de escasez la planta devuelve la energía nacional a no más de lo que recibió
      por ella: el precio ajustado o, si es una térmica sobre el techo, su costo más el margen.
rules:
  - id: negative-reconciliation
    defines: negative_reconciliation
    clause: sales
    exception_to: creg-176-2015/negative-reconciliation
    # With EVNE nothing is refunded, so there is no price to limit.
    applies_to: negative_reconciliation_energy > 0 and not scarcity_hour and not known(evne_sold)
    cases:
      - id: above-the-ceiling
        when: generation_above_cap > 0
        then: export_refund + national_shortfall * min(max_offer_price, thermal_cost_with_margin)
      - id: adjusted-price
        otherwise: export_refund + national_shortfall * min(max_offer_price, adjusted_spot_price)
