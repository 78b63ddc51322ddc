instrument: draft-701-028-2023
alternative:
  reading: no-obligation
  decision:
    en: >-
      Only the adjusted price and the existing payment for positive deviations, which together fall short of the
      national price.
    es: >-
      Solo el precio ajustado y el pago existente por desviaciones positivas, que juntos no llegan al precio
      nacional.
rules:
  - id: unobligated-supplement
    defines: unobligated_supplement
    clause: scarcity
    replaces: unobligated-supplement
    applies_to: scarcity_hour and unobligated_sale_energy > 0
    formula: 0
