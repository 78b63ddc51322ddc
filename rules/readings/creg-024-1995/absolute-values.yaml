instrument: creg-024-1995
alternative:
  reading: absolute-values
  settled_by: creg-112-1998/deviation
  decision:
    en: >-
      The formula, with its signs, until CREG 112/1998 added the bars. A deviation can then be a credit to the
      plant.
    es: >-
      La fórmula, con sus signos, hasta que la CREG 112/1998 añadió las barras. Una desviación puede entonces
      quedar a favor de la planta.
rules:
  - id: deviation-charge
    defines: deviation_charge
    clause: anexo-a5-deviation
    replaces: deviation-charge
    applies_to: deviation_energy > 0
    formula: (deviation_reference_price - offer_price) * (real_generation - scheduled_generation)
