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
    cases:
      - id: no-security-generation
        when: security_generation == 0
        not_covered:
          en: >-
            The plant had no security generation that day, and no text read says how its start-stop price is
            then spread.
          es: >-
            La planta no tuvo generación de seguridad ese día, y ningún texto leído dice cómo se reparte
            entonces su precio de arranque-parada.
      - id: spread
        otherwise: >
          max(obligation_price, min(thermal_variable_cost, offer_price + start_stop_offer / security_generation))
