instrument: creg-101-119-2026
alternative:
  reading: regulating-is-authorised
  decision:
    en: No, unless the files say that the CND authorised it to deviate.
    es: No, salvo que los archivos digan que el CND la autorizó a desviarse.
rules:
  - id: authorised-to-deviate
    defines: authorised_to_deviate
    clause: art-2-band
    replaces: authorised-to-deviate
    formula: "false"
