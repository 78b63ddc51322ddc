id: creg-101-127-2026
kind: resolution
name: CREG 101 127/2026
title:
  en: Temporary measures for the El Niño of 2026 and 2027
  es: Medidas transitorias ante El Niño de 2026 y 2027
official_url: https://gestornormativo.creg.gov.co/gestor/entorno/docs/originales/Resoluci%C3%B3n_CREG_101_127_2026/
read_in:
  - "A summary in the references of a price forecasting project, docs/papers/REFERENCIAS.md (GitHub, Ziskito/xm-spot-price-predictor)"
effective:
  from: 2026-09-09
  evidence: secondary
  basis:
    en: >-
      It was approved on 27 August 2026, and its activation is reported as announced on 9 September. It lasts
      until 31 May 2027 at most.
    es: >-
      Se aprobó el 27 de agosto de 2026 y, según la fuente, su activación se anunció el 9 de septiembre. Dura
      como máximo hasta el 31 de mayo de 2027.
until: 2027-05-31

clauses:
  - id: price-cap
    locator: (precio de bolsa y ofertas)
    topic: spot-price
    evidence: secondary
    restatement:
      en: >-
        The spot price may not exceed the variable cost of the dearest plant with a firm energy obligation.
        Offers of hydro plants with reservoirs are held against a curve that depends on the water stored.
      es: >-
        El precio de bolsa no puede superar el costo variable de la planta más cara con obligación de energía
        firme. Las ofertas de las hidráulicas con embalse se contrastan con una curva que depende del agua
        almacenada.
    not_encoded:
      en: >-
        We lack its text. A spot price that Cregla forms has no cap; one given in the files is used as it is.
      es: >-
        No tenemos su texto. El precio de bolsa que forma Cregla no lleva tope; el que viene en los archivos
        se usa tal cual.
    may_affect: [spot_price, tie_spot_price, international_spot_price]

  - id: obligatory-thermal
    locator: (generación térmica obligada)
    topic: positive-reconciliation
    evidence: secondary
    restatement:
      en: >-
        A minimum of thermal generation is ordered according to the reservoirs' level. What falls outside the
        merit order is paid as positive reconciliation, out of restrictions.
      es: >-
        Se ordena un mínimo de generación térmica según el nivel de los embalses. La que queda fuera de mérito
        se paga como reconciliación positiva, con cargo a restricciones.
    not_encoded:
      en: >-
        We lack its text, so we know neither whether that generation has the usual price nor who bears it
        among restrictions.
      es: >-
        No tenemos su texto, así que no sabemos si esa generación lleva el precio usual ni quién la asume
        dentro de las restricciones.
    may_affect: [positive_reconciliation]
