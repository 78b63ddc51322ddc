instrument: creg-198-1997
alternative:
  reading: designated-minimum
  decision:
    en: It gets only what is lacking, since the text gives the technical minimum only when offers suffice.
    es: Recibe solo lo que falta, pues el texto solo da el mínimo técnico cuando las ofertas alcanzan.
rules:
  - id: narrowest-band
    defines: agc_narrowest_band
    clause: co4-4-c
    exception_to: narrowest-band
    applies_to: not agc_in_first_call
    formula: 0
