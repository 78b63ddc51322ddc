instrument: creg-064-2000
alternative:
  reading: handed-over-too-much
  decision:
    en: >-
      It earns a credit, at the rate that the others pay. Each share is rounded alone, so the hour may be off
      by some centavos.
    es: >-
      Queda con un saldo a favor, a la misma tarifa que pagan las demás. Cada parte se redondea por separado,
      y la hora puede descuadrar en centavos.
rules:
  - id: agc-charge
    defines: agc_charge
    clause: art-5
    exception_to: agc-charge
    applies_to: agc_generators_pay and any(agc_responsibility < 0, by=hour)
    formula: system_agc_charge * agc_responsibility / sum(agc_responsibility, by=hour)
