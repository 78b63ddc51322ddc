instrument: creg-060-2019
alternative:
  reading: no-start-stop
  decision:
    en: >-
      Yes. The second term is the energy offer plus the offered start-stop price, spread over the security
      generation.
    es: >-
      Sí. El segundo término es la oferta de energía más el precio de arranque-parada ofertado, repartido en
      la generación de seguridad.
rules:
  - id: scarcity-refund-price
    defines: scarcity_refund_price
    clause: art-39
    exception_to: scarcity-refund-price
    applies_to: technology == 'thermal' and sum(real_generation, by=(plant, day)) > 0
    formula: >
      max(obligation_price, min(thermal_variable_cost, offer_price + start_stop_offer / security_generation))
