id: creg-176-2015
kind: resolution
name: CREG 176/2015
title:
  en: Negative reconciliation at the highest offer of each tier
  es: Reconciliación negativa al máximo precio de oferta de cada tramo
read_in:
  - "ASIC's files trsd and tgrl for 1 October 2023, version TX2 (GitHub, enerBit/asic)"
  - "XM's published figures for 29 and 30 April 2024"
  - "Documento CREG-060 of 2010-05-13"
  - "CREG 060/2019, consolidated copy without its equations (GitHub, jpsalamanca-co/creg-mcp)"
  - "CREG 101 097/2026, copy without its equations (GitHub, jpsalamanca-co/creg-mcp)"
effective:
  from: 2016-01-01
  evidence: unverified
  window: [2010-05-14, 2023-10-01]
  basis:
    en: >-
      The semi-sum still applied on 13 May 2010, and ASIC's settlement of 1 October 2023 follows this rule.
      Only the resolution's year is known, so it is applied from the next 1 January, and every refund between
      those two days is flagged.
    es: >-
      La semisuma aún regía el 13 de mayo de 2010, y la liquidación del ASIC del 1 de octubre de 2023 sigue
      esta regla. De la resolución solo se conoce el año, así que se aplica desde el 1 de enero siguiente y se
      marcan todas las devoluciones entre esos dos días.

clauses:
  - id: negative-price
    locator: (CREG 034/2001 art. 3)
    topic: negative-reconciliation
    evidence: data
    restatement:
      en: >-
        A plant refunds the energy that it did not generate at the highest offer of the tier that the energy
        was to serve: national, TIE or other exports. The rule is inferred from XM's figures and agrees with
        the variables that CREG 101 097/2026 art. 7 lists. That this resolution introduced it is unverified.
      es: >-
        La planta devuelve la energía que no generó al máximo precio de oferta del tramo que esa energía iba a
        atender: nacional, TIE u otras exportaciones. La regla se infiere de las cifras de XM y concuerda con
        las variables que enumera el art. 7 de la CREG 101 097/2026. No está verificado que la introdujera
        esta resolución.

readings:
  - id: dearest-tier-first
    clause: negative-price
    question:
      en: When a plant serves several tiers, which one did it fail to deliver?
      es: Si una planta atiende varios tramos, ¿cuál dejó de entregar?
    decision:
      en: >-
        Other exports first, then TIE, then national demand. XM's figures show TIE before national. They hold
        no other exports, so that step is by analogy.
      es: >-
        Primero las otras exportaciones, luego las TIE y por último la demanda nacional. Las cifras de XM
        muestran las TIE antes que la nacional. No contienen otras exportaciones, así que ese paso es por
        analogía.
