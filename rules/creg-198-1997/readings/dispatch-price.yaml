instrument: creg-198-1997
alternative:
  reading: dispatch-price
  decision:
    en: The offer used in settlement, or the other where it is not known.
    es: La oferta usada en la liquidación o, si no se conoce, la otra.
rules:
  - id: energy-offer
    defines: agc_energy_offer
    clause: co4-4-a
    replaces: energy-offer
    formula: offer_price if known(offer_price) else dispatch_offer_price
