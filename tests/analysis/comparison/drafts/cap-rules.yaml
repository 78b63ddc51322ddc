# Starts from the files' own offers, and leaves those of other plants alone.
instrument: cap
rules:
  - id: offer
    defines: offer_price
    clause: art-1
    applies_to: technology == 'thermal'
    formula: min(given(offer_price), 120 * COP / kWh)
