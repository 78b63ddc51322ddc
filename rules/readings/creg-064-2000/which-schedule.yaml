instrument: creg-064-2000
alternative:
  reading: which-schedule
  decision:
    en: The first dispatch, before any redispatch, for the payment and the cost alike.
    es: El primer despacho, anterior a todo redespacho, tanto para el pago como para el costo.
rules:
  - id: liable-generation
    defines: agc_liable_generation
    clause: own-band
    replaces: liable-generation
    formula: first_dispatch_generation if centrally_dispatched else 0
  - id: agc-payment
    defines: agc_payment
    clause: art-4
    replaces: agc-payment
    applies_to: agc_band > 0
    cases:
      - id: not-provided
        when: real_generation < first_dispatch_generation - agc_band
        then: 0
      - id: above-band
        when: real_generation > first_dispatch_generation + agc_band
        then: 2 * agc_band * agc_paid_price
      - id: within-band
        otherwise: >
          2 * agc_band * (agc_paid_price - cere)
          + (real_generation - first_dispatch_generation + agc_band) * cere
