id: creg-101-056-2024
kind: resolution
name: CREG 101 056/2024
title:
  en: Adjusted hydro offers in a period of supply risk
  es: Ofertas hidráulicas ajustadas en un período de riesgo de desabastecimiento
official_url: https://gestornormativo.creg.gov.co/gestor/entorno/docs/originales/Resoluci%C3%B3n_CREG_101_056_2024/
read_in:
  - "A summary in the references of a price forecasting project, docs/papers/REFERENCIAS.md (GitHub, Ziskito/xm-spot-price-predictor)"
effective:
  from: 2024-09-01
  evidence: secondary
  basis:
    en: >-
      It was approved on 9 October 2024, and is reported to reach back to the transactions of September.
    es: >-
      Se aprobó el 9 de octubre de 2024 y, según la fuente, alcanza las transacciones de septiembre.

clauses:
  - id: adjusted-offer
    locator: (CREG 026/2014)
    topic: spot-price
    evidence: secondary
    restatement:
      en: >-
        While water must be stored against a risk of shortage, the hydro plants that store it bid an adjusted
        price: the day's dearest thermal offer with its start-stop price spread over its energy.
      es: >-
        Mientras hay que embalsar agua por riesgo de desabastecimiento, las hidráulicas que la guardan llevan
        un precio ajustado: la oferta térmica más cara del día con su arranque-parada repartido en su energía.
    not_encoded:
      en: >-
        We lack its text and the days of risk. A dispatch or a highest offer that Cregla forms uses the offers
        as given; XM's own are not affected.
      es: >-
        No tenemos su texto ni los días de riesgo. El despacho o el máximo precio de oferta que forma Cregla
        usa las ofertas tal como se dan; los de XM no se ven afectados.
    may_affect: [ideal_generation, max_offer_price]
    until: 2024-10-29
