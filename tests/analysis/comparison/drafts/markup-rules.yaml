# Changes how the spot price is formed, which the files also give.
instrument: markup
rules:
  - id: price
    defines: spot_price
    clause: art-1
    replaces: creg-024-1995/spot-price
    formula: max_offer_price * 1.5 if max_offer_price > 50 * COP / kWh else max_offer_price
