id: creg-051-2009
kind: resolution
name: CREG 051/2009
title:
  en: Start-stop offers and the spot price
  es: Ofertas de arranque-parada y precio de bolsa
official_url: https://gestornormativo.creg.gov.co/gestor/entorno/docs/resolucion_creg_0051_2009.htm
read_in:
  - "CREG 024/1995, consolidated copy without its later equations (GitHub, tjaramillm/Final-Precios-Baterias-IA)"
  - "CREG's 2023 slides on the El Niño proposal"
  - "XM's catalogues of API metrics and SIMEM variables"
effective:
  from: 2009-08-01
  evidence: unverified
  window: [2009-05-07, 2009-08-09]
  basis:
    en: >-
      It was issued on 7 May 2009, with a term for its entry into force that has not been read. XM's
      additional value is first above zero on 9 August 2009.
    es: >-
      Se expidió el 7 de mayo de 2009, con un término para su entrada en vigencia que no se ha leído. El valor
      adicional de XM es mayor que cero por primera vez el 9 de agosto de 2009.

clauses:
  - id: art-8
    locator: art. 8
    topic: spot-price
    evidence: secondary
    restatement:
      en: >-
        The hour's spot price is the highest offer needed plus an additional value for the day, which covers
        what thermal plants do not recover at that offer. The 2009 wording has not been read; this is how CREG
        055/2011 art. 28, which names the article, describes it.
      es: >-
        El precio de bolsa de la hora es el máximo precio de oferta más un valor adicional del día, que cubre
        lo que las plantas térmicas no recuperan con ese precio. No se ha leído la redacción de 2009; así la
        describe el art. 28 de la CREG 055/2011, que nombra este artículo.

  - id: art-13
    locator: art. 13
    topic: agc
    evidence: unverified
    restatement:
      en: The AGC reserve is allocated by an optimisation instead of by strict merit order.
      es: La reserva de AGC se asigna con una optimización y ya no por estricto orden de mérito.
    not_encoded:
      en: We lack its text. An allocation that Cregla computes from this date is the merit order of 1997, which XM's often is not.
      es: No tenemos su texto. La asignación que Cregla calcula desde esta fecha es el orden de mérito de 1997, que a menudo no es la de XM.
    may_affect: [agc_offer_admitted, agc_allocation]

  - id: ideal-dispatch
    locator: (CREG 024/1995 Anexo A, 1.1.1.1)
    topic: spot-price
    evidence: secondary
    restatement:
      en: >-
        The ideal dispatch is solved for the 24 hours together, at the least cost in offers and start-stop
        prices, within the plants' technical limits and from the state in which the day before ended. The
        wording read is that of CREG 101 028/2022 art. 3.
      es: >-
        El despacho ideal se resuelve para las 24 horas a la vez, al menor costo en ofertas y precios de
        arranque-parada, dentro de los límites técnicos de las plantas y desde el estado en que terminó el día
        anterior. La redacción leída es la del art. 3 de la CREG 101 028/2022.
    not_encoded:
      en: >-
        Combined-cycle configurations, and start-stop prices for cold, warm and hot starts. A plant is one
        unit with one price.
      es: >-
        Las configuraciones de ciclo combinado y los precios de arranque en frío, tibio y caliente. Una planta
        es una unidad con un precio.

  - id: additional-value
    locator: art. 8
    topic: spot-price
    evidence: secondary
    restatement:
      en: >-
        For each thermal plant, the day's ideal generation at its offer plus its start-stop prices is set
        against the same generation at the highest offer. The shortfalls, over the day's demand, are the
        additional value. The formula is the one in CREG's 2023 slides.
      es: >-
        Para cada planta térmica se compara la generación ideal del día a su oferta, más sus precios de
        arranque-parada, con esa misma generación al máximo precio de oferta. Los faltantes, divididos por la
        demanda del día, son el valor adicional. La fórmula es la de la presentación de la CREG de 2023.

  - id: uplift-settlement
    locator: (arranque y parada)
    topic: spot-price
    evidence: secondary
    restatement:
      en: >-
        Each plant hands over the additional value on its ideal generation, and the proceeds go to the thermal
        plants whose costs it was raised for. The article has not been read: XM's catalogue describes a sum to
        collect and a sum to distribute for each plant under this resolution.
      es: >-
        Cada planta entrega el valor adicional de su generación ideal, y lo recaudado va a las plantas
        térmicas cuyos costos lo originaron. No se ha leído el artículo: el catálogo de XM describe un valor a
        recaudar y un valor a distribuir por planta según esta resolución.

readings:
  - id: carried-state
    clause: ideal-dispatch
    question:
      en: From which dispatch of the day before does the state come?
      es: ¿De qué despacho del día anterior viene el estado?
    decision:
      en: >-
        From the real one, as the 2022 wording says; earlier wordings have not been read. Where the files give
        no real generation, the ideal one stands in. On a run's first day the state is given, or assumed to be
        long off line.
      es: >-
        Del real, como dice la redacción de 2022; no se han leído las anteriores. Si los archivos no traen
        generación real, la sustituye la ideal. En el primer día de una corrida el estado se indica, o se
        supone apagada desde hace mucho.

  - id: technical-limits
    clause: ideal-dispatch
    question:
      en: The text names the technical limits without stating them. How do they combine?
      es: El texto nombra los límites técnicos sin enunciarlos. ¿Cómo se combinan?
    decision:
      en: >-
        A plant starts at, and stops from, no more than the greater of its minimum and its ramp. It cannot run
        with less availability than its minimum, and a loss of availability overrides its ramp, its time on
        line and its mandatory generation. A plant with a start-stop price or minimum times, and no technical
        minimum, must give 1 kWh to count as running.
      es: >-
        Una planta arranca y para con no más que el mayor entre su mínimo y su rampa. No puede operar con una
        disponibilidad menor que su mínimo, y una pérdida de disponibilidad prevalece sobre su rampa, su
        tiempo en línea y su generación obligatoria. Una planta con precio de arranque-parada o tiempos
        mínimos, y sin mínimo técnico, debe dar 1 kWh para contar como encendida.

  - id: floor-per-plant
    clause: additional-value
    question:
      en: May one plant's surplus offset another's shortfall, as the slides' rewritten formula would allow?
      es: >-
        ¿Puede el excedente de una planta compensar el faltante de otra, como permitiría la fórmula reescrita
        de la presentación?
    decision:
      en: No. The slides' prose compares each plant's income with its own cost.
      es: No. El texto de la presentación compara los ingresos de cada planta con su propio costo.

  - id: shared-by-generation
    clause: additional-value
    question:
      en: The slides leave exports out. How much of a plant's shortfall falls on national demand?
      es: La presentación omite las exportaciones. ¿Cuánto del faltante de una planta recae en la demanda nacional?
    decision:
      en: >-
        The national share of its ideal generation, which is the weight that the 2024 wording uses. That
        wording also keeps the margins of the two apart; whether earlier ones did has not been read.
      es: >-
        La parte nacional de su generación ideal, que es el peso que usa la redacción de 2024. Esa redacción
        separa además los márgenes de ambas; no se ha leído si las anteriores lo hacían.

  - id: every-hour
    clause: uplift-settlement
    question:
      en: Is the additional value also collected in scarcity hours?
      es: ¿Se recauda el valor adicional también en las horas de escasez?
    decision:
      en: >-
        Yes. It is worked out over the demand of all 24 hours, so nothing less would cover the costs. The
        proceeds are shared by unrecovered cost, so that both sides agree to the centavo.
      es: >-
        Sí. Se calcula sobre la demanda de las 24 horas, así que con menos no cubriría los costos. Lo
        recaudado se reparte según el costo no recuperado, de modo que ambos lados coinciden al centavo.
