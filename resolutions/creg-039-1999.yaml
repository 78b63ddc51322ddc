id: creg-039-1999
kind: resolution
name: CREG 039/1999
title:
  en: Measurement of retailers' demand
  es: Medición de la demanda de los comercializadores
read_in:
  - "CREG 024/1995, consolidated copy without its later equations (GitHub, tjaramillm/Final-Precios-Baterias-IA)"
effective:
  from: 2000-01-01
  evidence: unverified
  window: [1999-01-01, 2000-01-01]
  basis:
    en: >-
      Only the year of issue, 1999, is known.
    es: >-
      Solo se conoce el año de expedición, 1999.

clauses:
  - id: demand
    locator: (CREG 024/1995 Anexo A, 1.1.1.2.3)
    topic: spot-trades
    evidence: secondary
    restatement:
      en: >-
        It partly changed how a retailer's demand is worked out from its meters, as a note in the consolidated
        copy says.
      es: >-
        Modificó en parte cómo se obtiene la demanda de un comercializador a partir de sus medidores, según
        una nota de la copia consolidada.
    not_encoded:
      en: >-
        We lack its text. No result is flagged, since demand is an input.
      es: >-
        No tenemos su texto. No se marca ningún resultado, pues la demanda es un dato.
