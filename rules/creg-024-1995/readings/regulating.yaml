instrument: creg-024-1995
alternative:
  reading: regulating
  decision:
    en: >-
      It held an AGC band in that hour and did not generate below it. Below the band, the CSMEM report of 2007
      says that the service was not provided.
    es: >-
      Tuvo holgura de AGC en esa hora y no generó por debajo de ella. Por debajo de la banda, según el informe
      del CSMEM de 2007, el servicio no se prestó.
rules:
  - id: regulating
    defines: regulating
    clause: anexo-a5-deviation
    replaces: regulating
    formula: agc_band > 0 and real_generation >= scheduled_generation - agc_band
