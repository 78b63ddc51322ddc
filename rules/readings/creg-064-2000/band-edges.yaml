instrument: creg-064-2000
alternative:
  reading: band-edges
  decision:
    en: The lower edge is outside the band, and nothing is paid there. At the upper one the two formulas agree.
    es: >-
      El borde inferior queda fuera de la banda, y en él no se paga nada. En el superior las dos fórmulas
      coinciden.
rules:
  - id: agc-payment
    defines: agc_payment
    clause: art-4
    exception_to: agc-payment
    applies_to: agc_band > 0 and real_generation == scheduled_generation - agc_band
    formula: 0
