id: creg-101-059-2024
kind: resolution
name: CREG 101 059/2024
title:
  en: A new adjusted hydro offer in a period of supply risk
  es: Nueva oferta hidráulica ajustada en un período de riesgo de desabastecimiento
official_url: https://gestornormativo.creg.gov.co/gestor/entorno/docs/resolucion_creg_101-59_2024.htm
read_in:
  - "A summary in the references of a price forecasting project, docs/papers/REFERENCIAS.md (GitHub, Ziskito/xm-spot-price-predictor)"
effective:
  from: 2024-10-30
  evidence: secondary
  basis:
    en: >-
      It is reported as published that day, in Diario Oficial 52.925. Its article on entry into force has not
      been read.
    es: >-
      Según la fuente, se publicó ese día en el Diario Oficial 52.925. No se ha leído su artículo de vigencia.

clauses:
  - id: adjusted-offer
    locator: (CREG 026/2014)
    topic: spot-price
    evidence: secondary
    restatement:
      en: >-
        It replaced the adjusted price of CREG 101 056/2024 with one chosen by a procedure, and breaks ties
        among hydro plants by their reserves. It acts only in a period of supply risk. CREG 101 127/2026
        suspended the statute that it amends.
      es: >-
        Sustituyó el precio ajustado de la CREG 101 056/2024 por uno que se elige con un procedimiento, y
        desempata las hidráulicas según sus reservas. Solo actúa en un período de riesgo de desabastecimiento.
        La CREG 101 127/2026 suspendió el estatuto que modifica.
    not_encoded:
      en: >-
        We lack its text and the days of risk. A dispatch or a highest offer that Cregla forms uses the offers
        as given; XM's own are not affected.
      es: >-
        No tenemos su texto ni los días de riesgo. El despacho o el máximo precio de oferta que forma Cregla
        usa las ofertas tal como se dan; los de XM no se ven afectados.
    may_affect: [ideal_generation, max_offer_price]
    until: 2026-09-08
