instrument: doc-060-2010
alternative:
  reading: delivery-price
  decision:
    en: >-
      The income, valued at the price of the hour's spot sales. That is the scarcity price in a scarcity hour,
      and otherwise the adjusted price if the El Niño draft applies.
    es: >-
      El ingreso, valorado al precio de las ventas en bolsa de la hora. Es el de escasez en una hora de escasez
      y, si no, el ajustado cuando se aplica el proyecto de El Niño.
rules:
  - id: delivery
    defines: evne_delivery
    clause: delivery
    replaces: delivery
    applies_to: evne_delivered > 0
    cases:
      - id: scarcity
        when: scarcity_hour
        then: evne_delivered * scarcity_trade_price
      - id: under-a-ceiling
        when: known(spot_price_cap)
        then: evne_delivered * adjusted_spot_price
      - id: spot-price
        otherwise: evne_delivered * spot_price
