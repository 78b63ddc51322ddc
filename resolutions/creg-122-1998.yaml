id: creg-122-1998
kind: resolution
name: CREG 122/1998
title:
  en: Definition of an inflexible unit
  es: Definición de unidad inflexible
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
  - id: art-1
    locator: art. 1
    topic: spot-price
    evidence: text
    restatement:
      en: >-
        A unit is inflexible in an hour when its technical limits keep it generating although it offered more
        than the system's marginal cost.
      es: >-
        Una unidad es inflexible en una hora cuando sus límites técnicos la mantienen generando aunque ofertó
        más que el costo marginal del sistema.
    not_encoded:
      en: >-
        It has no rule of its own. No result is flagged, since CREG 024/1995 Anexo A, 1.1.4.1, as encoded,
        already keeps such a unit from setting the price.
      es: >-
        No tiene regla propia. No se marca ningún resultado, pues el numeral 1.1.4.1 del Anexo A de la CREG
        024/1995, tal como está codificado, ya impide que esa unidad fije el precio.
