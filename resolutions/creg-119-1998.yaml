id: creg-119-1998
kind: resolution
name: CREG 119/1998
title:
  en: Repeal of the spot price under rationing
  es: Derogación del precio de bolsa en racionamiento
read_in:
  - "CREG 024/1995, consolidated copy without its later equations (GitHub, tjaramillm/Final-Precios-Baterias-IA)"
effective:
  from: 1999-01-01
  evidence: unverified
  window: [1998-01-01, 1999-01-01]
  basis:
    en: >-
      Only the year of issue, 1998, is known.
    es: >-
      Solo se conoce el año de expedición, 1998.

clauses:
  - id: art-15
    locator: art. 15
    topic: spot-price
    evidence: secondary
    restatement:
      en: >-
        It repealed CREG 024/1995 Anexo A, 1.1.4.4, on the spot price under rationing, as a note in the
        consolidated copy says.
      es: >-
        Derogó el numeral 1.1.4.4 del Anexo A de la CREG 024/1995, sobre el precio de bolsa en racionamiento,
        según una nota de la copia consolidada.
    not_encoded:
      en: >-
        We lack its text. No result is flagged: Cregla forms no price for a day whose demand cannot be met.
      es: >-
        No tenemos su texto. No se marca ningún resultado: Cregla no forma precio para un día cuya demanda no
        se puede atender.
