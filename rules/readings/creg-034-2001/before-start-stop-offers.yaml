instrument: creg-034-2001
alternative:
  reading: before-start-stop-offers
  decision:
    en: As in 2023, with the offered start-stop price, from the time when such prices were first offered.
    es: Como en 2023, con el precio de arranque-parada ofertado, desde que se empezaron a ofertar esos precios.
rules:
  - id: thermal-price
    defines: positive_reconciliation_price
    clause: art-1-start-stop
    replaces: thermal-price
    applies_to: technology == 'thermal'
    formula: >
      min(thermal_variable_cost + start_stop_cost / security_generation,
          offer_price + start_stop_offer / security_generation)
