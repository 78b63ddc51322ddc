id: study-sscc-2018
kind: proposal
name: SSCC study 2018
title:
  en: Ancillary services for the national grid, as proposed to the CREG by PSR and Di Avante
  es: Servicios complementarios para el SIN, según la propuesta de PSR y Di Avante a la CREG
read_in:
  - >-
    Análisis de los Servicios Complementarios para el Sistema Interconectado Nacional (SIN). Informe Final,
    Propuesta Reglamentaria, December 2018: its whole text, without the figures
incompatible_with:
  - proposals: draft-701-028-2023
    reason:
      en: >-
        The study replaces the spot market, and the draft changes that market's price, so the same energy would
        be settled twice.
      es: >-
        El estudio sustituye la bolsa y el proyecto modifica el precio de esa bolsa, de modo que la misma energía
        se liquidaría dos veces.
  - proposals: [csmem-2007-marginal-price, csmem-2007-separate-offers]
    reason:
      en: The study replaces the AGC payment with a reserve market, so a change to the AGC price would have no effect.
      es: >-
        El estudio sustituye el pago del AGC por un mercado de reservas, de modo que cambiar el precio del AGC no
        tendría efecto.

clauses:
  - id: sec-2-1-mechanism
    locator: § 2.1, paras. 3–4
    topic: ancillary-services
    evidence: text
    restatement:
      en: >-
        Services are bought through tenders or, for very short-term needs, through daily offers. The operator
        may order their direct provision only if the market is not competitive, a tender is void or offers
        fall short.
      es: >-
        Los servicios se compran por licitación o, para necesidades de muy corto plazo, con ofertas diarias.
        El operador solo puede ordenar su prestación directa si el mercado no es competitivo, una licitación
        queda desierta o las ofertas no alcanzan.

  - id: sec-2-1-competition
    locator: § 2.1, para. 5
    topic: ancillary-services
    evidence: text
    restatement:
      en: >-
        The CREG or the operator judges whether a market is competitive from the service's local or
        system-wide nature, the number of bidders, concentration and barriers to entry and exit.
      es: >-
        La CREG o el operador juzga si un mercado es competitivo según el carácter local o sistémico del
        servicio, el número de oferentes, la concentración y las barreras de entrada y salida.
    not_computable:
      en: It is a judgement with no threshold. Its result is the input service_is_competitive.
      es: Es un juicio sin umbral. Su resultado es el dato service_is_competitive.

  - id: sec-2-1-definitions
    locator: § 2.1, paras. 6–8
    topic: ancillary-services
    evidence: text
    restatement:
      en: >-
        The CREG defines the services by resolution. The operator proposes new ones, on request or when it
        sees the need.
      es: >-
        La CREG define los servicios por resolución. El operador propone otros nuevos, a petición o cuando lo
        ve necesario.
    not_computable:
      en: It is a procedure, and sets no amount.
      es: Es un trámite, y no fija ningún monto.

  - id: sec-2-1-no-double-payment
    locator: § 2.1, paras. 5 and 9
    topic: ancillary-services
    evidence: text
    restatement:
      en: >-
        A facility may provide several services, provided that doing so endangers none of them. No service or
        infrastructure is paid for twice.
      es: >-
        Una instalación puede prestar varios servicios, siempre que con ello no ponga en riesgo ninguno.
        Ningún servicio o infraestructura se paga dos veces.

  - id: sec-2-1-1
    locator: § 2.1.1
    topic: ancillary-services
    evidence: text
    restatement:
      en: >-
        Each year the operator reports the services needed for at least a year ahead, the resources at hand,
        the state of competition and the costs of direct provision. It updates the report when conditions
        change.
      es: >-
        Cada año el operador informa los servicios necesarios para al menos un año, los recursos disponibles,
        el estado de la competencia y los costos de la prestación directa. Actualiza el informe cuando cambian
        las condiciones.
    not_computable:
      en: It is a procedure. The requirements and costs that it yields are inputs.
      es: Es un trámite. Los requerimientos y costos que produce son datos de entrada.

  - id: sec-2-2-products
    locator: § 2.2, products and note 1
    topic: ancillary-services
    evidence: text
    restatement:
      en: >-
        Along with energy, participants offer four reserves, each as MW at a price in US$/MW: primary,
        secondary upwards (RegUp), secondary downwards (RegDn) and tertiary. Primary reserve could remain an
        unpaid duty for now.
      es: >-
        Junto con la energía, los agentes ofertan cuatro reservas, cada una en MW a un precio en US$/MW:
        primaria, secundaria a subir (RegUp), secundaria a bajar (RegDn) y terciaria. La primaria podría
        seguir por ahora como obligación no remunerada.

  - id: sec-2-2-range
    locator: § 2.2, RegUp and RegDn
    topic: ancillary-services
    evidence: text
    restatement:
      en: >-
        A unit must follow AGC from its final schedule up by the RegUp that it sold, and down by the RegDn. At
        150 MW, 10 MW of RegUp reaches 160 MW and 10 MW of RegDn reaches 140 MW.
      es: >-
        Una unidad debe seguir al AGC desde su programa final hacia arriba en el RegUp que vendió, y hacia
        abajo en el RegDn. Con 150 MW, 10 MW de RegUp llegan a 160 MW y 10 MW de RegDn a 140 MW.

  - id: sec-2-2-a
    locator: § 2.2(a)
    topic: ancillary-services
    evidence: text
    restatement:
      en: >-
        A day-ahead market with one price and no network clears energy and reserves together. Its quantities
        bind, and each reserve is paid its marginal cost.
      es: >-
        Un mercado del día anterior, de precio único y sin red, despeja a la vez energía y reservas. Sus
        cantidades obligan, y cada reserva se paga a su costo marginal.

  - id: sec-2-2-b
    locator: § 2.2(b)
    topic: ancillary-services
    evidence: text
    restatement:
      en: >-
        Before real time, the operator makes the schedules of energy and reserves physically feasible, and
        reconciles the differences.
      es: >-
        Antes del tiempo real, el operador hace físicamente factibles los programas de energía y de reservas,
        y reconcilia las diferencias.

  - id: sec-2-2-c
    locator: § 2.2(c)
    topic: ancillary-services
    evidence: text
    restatement:
      en: >-
        A unit that the feasible dispatch brings in for reserve is paid the new day-ahead clearing price on
        the added quantity. Reserve that the network rules out is refunded at the original day-ahead price,
        which leaves its unit neutral.
      es: >-
        La unidad que el despacho factible suma a la reserva cobra la cantidad añadida al nuevo precio de
        despeje del día anterior. La reserva que la red impide prestar se devuelve al precio original del día
        anterior, con lo que su unidad queda neutra.

  - id: sec-2-2-d
    locator: § 2.2(d)
    topic: ancillary-services
    evidence: text
    restatement:
      en: >-
        After reconciliation no more reserve is sold, and every deviation settles as activation or as energy.
        Upward activation is paid the positive reconciliation price; downward activation earns only the
        availability price. A unit that fails an upward call buys the energy at the intraday price, and is
        also penalised.
      es: >-
        Tras la reconciliación no se vende más reserva, y toda desviación se liquida como activación o como
        energía. La activación a subir se paga al precio de reconciliación positiva; la activación a bajar
        solo recibe el precio de disponibilidad. La unidad que incumple un llamado a subir compra la energía
        al precio intradiario, y además es penalizada.

  - id: sec-2-2-e
    locator: § 2.2(e)
    topic: ancillary-services
    evidence: text
    restatement:
      en: >-
        Intraday sessions co-optimise again before reconciliation, with the reserve offers unchanged. A unit
        that moves from reserve to energy stops being paid for that reserve.
      es: >-
        Las sesiones intradiarias vuelven a cooptimizar antes de la reconciliación, sin cambiar las ofertas de
        reserva. La unidad que pasa de reserva a energía deja de cobrar esa reserva.

  - id: sec-2-2-1-dispatch
    locator: § 2.2.1, constraints (1)–(13)
    topic: ancillary-services
    evidence: text
    restatement:
      en: >-
        The 24 hours are cleared at least offered cost, start-ups included. No block is accepted beyond its
        size (1–4). Energy, alone or with an upward reserve, stays within capacity (5, 6, 8), and energy less
        RegDn stays at or above the minimum (7). Each product's demand is met exactly (9–12), and each
        interface keeps within its limits (13).
      es: >-
        Las 24 horas se despejan al menor costo ofertado, con los arranques. Ningún bloque se acepta por
        encima de su tamaño (1–4). La energía, sola o con una reserva a subir, no supera la capacidad (5, 6,
        8), y la energía menos el RegDn no baja del mínimo (7). La demanda de cada producto se cubre
        exactamente (9–12), y cada interfaz respeta sus límites (13).

  - id: sec-2-2-1-prices
    locator: § 2.2.1, prices
    topic: ancillary-services
    evidence: text
    restatement:
      en: >-
        An hour's price of energy at a node, or of a reserve, is the rise in the least total cost when its
        demand rises by one unit.
      es: >-
        El precio horario de la energía en un nodo, o de una reserva, es lo que sube el costo total mínimo
        cuando su demanda sube una unidad.

  - id: sec-2-2-1-real-time
    locator: § 2.2.1, real time (1)–(7)
    topic: ancillary-services
    evidence: text
    restatement:
      en: >-
        Each real-time interval is dispatched and priced on its own, for energy alone, with the reserves
        already sold held fixed. Under a single price the network is left out.
      es: >-
        Cada intervalo de tiempo real se despacha y se valora por separado, solo para la energía, con las
        reservas ya vendidas fijas. Con precio único se omite la red.

  - id: sec-2-2-2
    locator: § 2.2.2
    topic: ancillary-services
    evidence: text
    restatement:
      en: >-
        An owner is pivotal for the part of a product's demand that its competitors' offers cannot meet.
        Before the market clears, that quantity is repriced at a cost set by the CREG.
      es: >-
        Un propietario es pivotal en la parte de la demanda de un producto que las ofertas de sus competidores
        no alcanzan a cubrir. Antes del despeje, esa cantidad pasa a un costo fijado por la CREG.

  - id: sec-2-2-2-real-time
    locator: § 2.2.2, last para.
    topic: ancillary-services
    evidence: text
    restatement:
      en: Energy offers in the real-time market could be mitigated in the same way.
      es: Las ofertas de energía del mercado de tiempo real podrían mitigarse de igual modo.

  - id: sec-2-2-3
    locator: § 2.2.3
    topic: ancillary-services
    evidence: text
    restatement:
      en: Whoever sells a reserve and does not provide it pays a penalty, which differs by product.
      es: Quien vende una reserva y no la presta paga una penalización, distinta según el producto.

  - id: sec-2-2-3-secondary
    locator: § 2.2.3, secondary reserve
    topic: ancillary-services
    evidence: text
    restatement:
      en: For secondary reserve the penalty is the scarcity price times the amount not delivered.
      es: En la reserva secundaria la penalización es el precio de escasez por la cantidad no entregada.

  - id: sec-2-2-3-forfeit
    locator: § 2.2.3, primary and tertiary reserve
    topic: ancillary-services
    evidence: text
    restatement:
      en: >-
        A unit that fails in primary or tertiary reserve loses all its pay for that reserve after the last
        call that it met.
      es: >-
        Quien falla en reserva primaria o terciaria pierde todo lo que cobró por ella después de su último
        llamado cumplido.

  - id: sec-2-2-4
    locator: § 2.2.4
    topic: ancillary-services
    evidence: text
    restatement:
      en: >-
        The cost of reserves is their availability plus both reconciliations. The participants who caused it
        pay it.
      es: >-
        El costo de las reservas es su disponibilidad más las dos reconciliaciones. Lo pagan los agentes que
        lo causaron.

  - id: sec-2-2-5
    locator: § 2.2.5
    topic: ancillary-services
    evidence: text
    restatement:
      en: >-
        A payer may fix its price with a generator, which then bears the difference, of either sign, from the
        value of the service. The contract is financial and does not alter the market.
      es: >-
        Un pagador puede fijar su precio con un generador, que asume entonces la diferencia, de cualquier
        signo, con el valor del servicio. El contrato es financiero y no altera el mercado.

  - id: sec-2-3-scope
    locator: § 2.3, para. 1
    topic: ancillary-services
    evidence: text
    restatement:
      en: >-
        New facilities for voltage control and service restoration are obtained by tender or direct provision.
        Existing ones that were built under an unpaid duty stay under it.
      es: >-
        Las instalaciones nuevas de control de tensión y recuperación del servicio se obtienen por licitación
        o prestación directa. Las existentes que nacieron con una obligación no remunerada siguen con ella.

  - id: sec-2-3-notice
    locator: § 2.3(a), (b), (f), (h)
    topic: ancillary-services
    evidence: text
    restatement:
      en: >-
        When a facility is needed, a tender open to every technology is announced, with terms that state the
        specifications, the period, the requirements and how bids are judged.
      es: >-
        Cuando hace falta una instalación se anuncia una licitación abierta a toda tecnología, con bases que
        indican las especificaciones, el período, los requisitos y cómo se evalúan las ofertas.
    not_computable:
      en: It is a procedure, and sets no amount.
      es: Es un trámite, y no fija ningún monto.

  - id: sec-2-3-c
    locator: § 2.3(c)
    topic: ancillary-services
    evidence: text
    restatement:
      en: >-
        The investment is backed by a yearly fee for 10 to 15 years; the longer term is advised for a facility
        with no later use.
      es: >-
        La inversión se respalda con un canon cada año, durante 10 a 15 años; se aconseja el plazo mayor si la
        instalación no tendrá otro uso.

  - id: sec-2-3-d
    locator: § 2.3(d)
    topic: ancillary-services
    evidence: text
    restatement:
      en: The facility may take part in other services if it can provide them at the same time.
      es: La instalación puede participar en otros servicios si puede prestarlos a la vez.

  - id: sec-2-3-e
    locator: § 2.3(e)
    topic: ancillary-services
    evidence: text
    restatement:
      en: When the paid period ends, the facility counts as an existing one.
      es: Al terminar el período remunerado, la instalación cuenta como existente.

  - id: sec-2-3-g
    locator: § 2.3(g)
    topic: ancillary-services
    evidence: text
    restatement:
      en: Anyone who meets the terms of the tender may bid.
      es: Puede ofertar todo el que cumpla las bases de la licitación.

  - id: sec-2-3-i
    locator: § 2.3(i)
    topic: ancillary-services
    evidence: text
    restatement:
      en: The terms of the tender set guarantees, and fines for delay and for unavailability.
      es: Las bases fijan garantías, y multas por atraso y por indisponibilidad.
    not_computable:
      en: The amounts are left to each tender's terms.
      es: Los montos quedan para las bases de cada licitación.

  - id: sec-2-3-j
    locator: § 2.3(j)
    topic: ancillary-services
    evidence: text
    restatement:
      en: The terms of the tender may index the price.
      es: Las bases pueden indexar el precio.

  - id: sec-2-3-k
    locator: § 2.3(k)
    topic: ancillary-services
    evidence: text
    restatement:
      en: The tender goes to the cheapest bid, as its terms judge it.
      es: La licitación se adjudica a la oferta más económica, según sus bases.

  - id: sec-2-3-l
    locator: § 2.3(l)
    topic: ancillary-services
    evidence: text
    restatement:
      en: Each service that a facility provides is paid.
      es: Se remunera cada servicio que presta una instalación.

  - id: sec-2-3-m
    locator: § 2.3(m)
    topic: ancillary-services
    evidence: text
    restatement:
      en: >-
        The winner is paid throughout the contract, subject to verified performance and availability. If the
        service is no longer needed meanwhile, the operator may put the facility to another use.
      es: >-
        El adjudicatario cobra durante todo el contrato, sujeto a que se verifiquen su desempeño y su
        disponibilidad. Si entretanto el servicio ya no hace falta, el operador puede dar otro uso a la
        instalación.

  - id: sec-2-3-n
    locator: § 2.3(n)
    topic: ancillary-services
    evidence: text
    restatement:
      en: Demand funds new infrastructure through an ancillary services charge.
      es: La demanda financia la infraestructura nueva con un cargo de servicios complementarios.

  - id: sec-2-3-black-start
    locator: § 2.3, black start
    topic: ancillary-services
    evidence: text
    restatement:
      en: >-
        Black start may be paid a regulated annual amount, or bought in a yearly process like the tender for
        voltage control, perhaps over more years.
      es: >-
        El arranque autónomo puede recibir un pago anual regulado, o comprarse en un proceso anual como la
        licitación del control de tensión, quizá a más años.

  - id: sec-2-3-1
    locator: § 2.3, last para., and § 2.3.1, para. 1
    topic: ancillary-services
    evidence: text
    restatement:
      en: >-
        Where there is no competition, as is likelier for a local need, the operator names who must provide
        the service. If existing facilities fall short, it names who must build one, and its useful life. A
        facility so ordered receives a regulated charge.
      es: >-
        Donde no hay competencia, lo que es más probable si la necesidad es local, el operador designa quién
        debe prestar el servicio. Si las instalaciones existentes no bastan, designa quién debe construir una,
        y su vida útil. La instalación así ordenada cobra un cargo regulado.

  - id: sec-2-3-1-choice
    locator: § 2.3.1, paras. 2–3
    topic: ancillary-services
    evidence: text
    restatement:
      en: >-
        If reserve offers fall short, the operator may order plants to provide them. In choosing any direct
        provider it weighs security and cost, and may weigh ownership, experience and land.
      es: >-
        Si las ofertas de reserva no alcanzan, el operador puede ordenar a plantas que la presten. Al elegir a
        cualquier prestador directo pondera seguridad y costo, y puede ponderar propiedad, experiencia y
        terrenos.
    not_computable:
      en: It is the operator's decision. Its result is an input.
      es: Es una decisión del operador. Su resultado es un dato de entrada.

  - id: sec-2-4-admission
    locator: § 2.4, para. 2
    topic: ancillary-services
    evidence: text
    restatement:
      en: Only a facility whose technical resources have been verified may provide a service.
      es: Solo puede prestar un servicio la instalación cuyos recursos técnicos se hayan verificado.

  - id: sec-2-4-tests
    locator: § 2.4, other paras.
    topic: ancillary-services
    evidence: text
    restatement:
      en: >-
        The operator verifies facilities by tests and documents, and states how much each may provide and on
        what conditions.
      es: >-
        El operador verifica las instalaciones con pruebas y documentos, e indica cuánto puede prestar cada
        una y en qué condiciones.
    not_computable:
      en: It is a procedure, and sets no amount.
      es: Es un trámite, y no fija ningún monto.

readings:
  - id: primary-optional
    clause: sec-2-2-products
    question:
      en: >-
        Primary reserve is a product, but note 1 would put off its market and the formulation leaves it out.
        Is it bought?
      es: >-
        La reserva primaria es un producto, pero la nota 1 aplazaría su mercado y la formulación la omite. ¿Se
        compra?
    decision:
      en: >-
        Only if the files give a requirement for it. It then takes upward headroom, as tertiary reserve does.
      es: Solo si los archivos le dan un requerimiento. Entonces ocupa margen a subir, como la terciaria.

  - id: dollars
    clause: sec-2-2-products
    question:
      en: Reserves are offered in US$/MW, and settlement is in pesos. At what rate, and for how long?
      es: Las reservas se ofertan en US$/MW y se liquida en pesos. ¿A qué tasa, y por cuánto tiempo?
    decision:
      en: The price is for one hour. The day's exchange rate is an input, and contracts use it too.
      es: >-
        El precio es por una hora. La tasa de cambio del día es un dato de entrada, y los contratos también la
        usan.

  - id: final-schedule
    clause: sec-2-2-range
    question:
      en: Which schedule is the final one, around which the range lies?
      es: ¿Cuál es el programa final, en torno al cual está el rango?
    decision:
      en: The real-time dispatch, since that is the one which leaves room for the reserves sold.
      es: El despacho de tiempo real, pues es el que deja margen para las reservas vendidas.

  - id: network
    clause: sec-2-2-a
    question:
      en: Section 1 picks the zonal alternative, 2.2(a) a single node, and 2.2.1 is nodal. Which applies?
      es: La sección 1 escoge la alternativa zonal, 2.2(a) un nodo único y 2.2.1 es nodal. ¿Cuál rige?
    decision:
      en: >-
        A single node, unless energy_pricing says zonal or nodal. Nodal flows are linear and lossless. A zonal
        market sees only the lines between zones, each free within its limit, and the interfaces made wholly
        of them. The system's price is that of a unit spread over the nodes as demand is.
      es: >-
        Un nodo único, salvo que energy_pricing diga zonal o nodal. Los flujos nodales son lineales y sin
        pérdidas. Un mercado zonal solo ve las líneas entre zonas, cada una libre dentro de su límite, y las
        interfaces formadas solo por ellas. El precio del sistema es el de una unidad repartida entre los
        nodos como la demanda.

  - id: superseded
    clause: sec-2-2-a
    question:
      en: The study repeals nothing by name. Which of today's payments end?
      es: El estudio no deroga nada por su nombre. ¿Qué pagos actuales terminan?
    decision:
      en: >-
        Spot trades and their uplift, both reconciliations, the deviation charge, and the AGC payment and its
        charge: the study settles the same things, and forbids paying twice. Exports count as demand.
        Restrictions are still shared as the rules in force say.
      es: >-
        Las transacciones en bolsa y su valor adicional, las dos reconciliaciones, el pago por desviaciones, y
        el pago del AGC y su cargo: el estudio liquida lo mismo, y prohíbe pagar dos veces. Las exportaciones
        cuentan como demanda. Las restricciones se siguen repartiendo según las reglas vigentes.

  - id: firm-energy
    clause: sec-2-2-a
    question:
      en: What happens to firm energy obligations above the scarcity price?
      es: ¿Qué pasa con las obligaciones de energía firme por encima del precio de escasez?
    decision:
      en: >-
        The study is silent. Today's scarcity settlement rests on the ideal dispatch, so it is switched off,
        and day-ahead energy in such an hour is not covered.
      es: >-
        El estudio calla. La liquidación actual de la escasez parte del despacho ideal, así que se desactiva,
        y la energía del día anterior de una hora así no queda cubierta.

  - id: energy-contracts
    clause: sec-2-2-a
    question:
      en: How do energy contracts enter the day-ahead market?
      es: ¿Cómo entran los contratos de energía en el mercado del día anterior?
    decision:
      en: >-
        They are netted, as today, at the system's price. With zonal or nodal prices, each plant and each
        demand also settles the difference between its own price and that one.
      es: >-
        Se netean, como hoy, al precio del sistema. Con precios zonales o nodales, cada planta y cada demanda
        liquida además la diferencia entre su precio y aquel.

  - id: feasible-dispatch
    clause: sec-2-2-b
    question:
      en: How is the feasible dispatch found?
      es: ¿Cómo se obtiene el despacho factible?
    decision:
      en: >-
        By the same co-optimisation on the whole network, with the latest offers and availability. As in
        constraints (10) to (13), limits apply to scheduled energy, and reserves have no location. So a line
        moves a reserve only by moving its plant's energy.
      es: >-
        Con la misma cooptimización sobre toda la red, con las últimas ofertas y disponibilidades. Como en las
        restricciones (10) a (13), los límites se aplican a la energía programada y las reservas no tienen
        ubicación. Así, una línea solo mueve una reserva al mover la energía de su planta.

  - id: energy-reconciliation
    clause: sec-2-2-b
    question:
      en: The study reconciles energy but gives no prices for it. Which are they?
      es: El estudio reconcilia la energía pero no le da precios. ¿Cuáles son?
    decision:
      en: >-
        Added and activated energy is paid the positive reconciliation price of the rules in force, from their
        own inputs, with a thermal start spread over that energy. Removed energy is refunded at the last
        market price, as today it is at the marginal one.
      es: >-
        La energía añadida y la activada se pagan al precio de reconciliación positiva de las reglas vigentes,
        con sus propios datos, y el arranque térmico se reparte entre esa energía. La retirada se devuelve al
        último precio de mercado, como hoy al marginal.

  - id: restrictions-account
    clause: sec-2-2-b
    question:
      en: Who bears the net cost of reconciled and activated energy, and who receives the penalties?
      es: ¿Quién asume el costo neto de la energía reconciliada y activada, y quién recibe las penalizaciones?
    decision:
      en: The restrictions account, in both cases. Section 2.2.4 lists neither among the costs of reserves.
      es: >-
        La cuenta de restricciones, en ambos casos. La sección 2.2.4 no incluye ninguno entre los costos de
        las reservas.

  - id: new-clearing-price
    clause: sec-2-2-c
    question:
      en: What is the new day-ahead clearing price?
      es: ¿Cuál es el nuevo precio de despeje del día anterior?
    decision:
      en: >-
        The reserve's marginal price in the feasible dispatch. It pays only the added quantity, also for a
        unit that already held some. Every change is reconciled, whether or not a line caused it.
      es: >-
        El precio marginal de la reserva en el despacho factible. Solo paga la cantidad añadida, también a la
        unidad que ya tenía alguna. Todo cambio se reconcilia, lo cause o no una línea.

  - id: delivery
    clause: sec-2-2-d
    question:
      en: How is it known whether a call was met?
      es: ¿Cómo se sabe si se cumplió un llamado?
    decision:
      en: >-
        From the operator's figure, if given. Otherwise the meter is compared with the real-time dispatch plus
        the net energy called, with no tolerance, and a gap is shared among the calls in its direction.
      es: >-
        Por el dato del operador, si se da. Si no, se compara el medidor con el despacho de tiempo real más la
        energía neta pedida, sin tolerancia, y la brecha se reparte entre los llamados de su sentido.

  - id: buying-undelivered
    clause: sec-2-2-d
    question:
      en: Is a unit that buys the energy it failed to deliver still paid for the call?
      es: ¿La unidad que compra la energía que no entregó cobra igualmente el llamado?
    decision:
      en: >-
        Yes: the purchase covers the call, so it is paid for all the energy called and buys what it lacked.
        With no session for the hour, the day-ahead price stands for the intraday one.
      es: >-
        Sí: la compra cubre el llamado, así que cobra toda la energía pedida y compra la que le faltó. Sin
        sesión para esa hora, el precio del día anterior hace de precio intradiario.

  - id: downward-activation
    clause: sec-2-2-d
    question:
      en: >-
        A unit activated downwards receives only its availability price. Does it keep the pay for energy that
        it sold and did not produce?
      es: >-
        La unidad activada a bajar solo recibe su precio de disponibilidad. ¿Conserva el pago de la energía
        que vendió y no produjo?
    decision:
      en: >-
        No. That price is said to reflect the opportunity cost of lowering output, which exists only if the
        sale is lost, so it refunds the last market price. Set lowered_energy_is_refunded to false for the
        other reading.
      es: >-
        No. Se dice que ese precio refleja el costo de oportunidad de bajar la producción, que solo existe si
        se pierde la venta, así que devuelve el último precio de mercado. Para la otra lectura, ponga
        lowered_energy_is_refunded en falso.

  - id: other-deviations
    clause: sec-2-2-d
    question:
      en: At what price do deviations that are not activations settle?
      es: ¿A qué precio se liquidan las desviaciones que no son activaciones?
    decision:
      en: At the real-time price of 2.2.1, for generation and demand alike.
      es: Al precio de tiempo real de 2.2.1, tanto para la generación como para la demanda.

  - id: one-session
    clause: sec-2-2-e
    question:
      en: The number and times of the sessions belong to another study. How are they settled?
      es: El número y el horario de las sesiones son de otro estudio. ¿Cómo se liquidan?
    decision:
      en: >-
        Each hour has one session at most. The day is cleared again, and in the hours traded the change from
        the day-ahead quantity settles at the new price.
      es: >-
        Cada hora tiene como máximo una sesión. El día se despeja de nuevo, y en las horas negociadas el
        cambio frente al día anterior se liquida al nuevo precio.

  - id: leaving-reserves
    clause: sec-2-2-e
    question:
      en: At what price does reserve change hands in a session?
      es: ¿A qué precio cambia de manos la reserva en una sesión?
    decision:
      en: >-
        Whoever leaves gives back the day-ahead price, and whoever enters is paid the session's. If the
        feasible dispatch then removes reserve, the last sold goes first, at the price that it was paid.
      es: >-
        Quien sale devuelve el precio del día anterior, y quien entra cobra el de la sesión. Si luego el
        despacho factible retira reserva, sale primero la última vendida, al precio que se le pagó.

  - id: constraint-5
    clause: sec-2-2-1-dispatch
    question:
      en: Constraint (5), and (2) in real time, sum energy over J(AS), the number of reserve blocks.
      es: >-
        La restricción (5), y la (2) de tiempo real, suman la energía sobre J(AS), el número de bloques de
        reserva.
    decision:
      en: >-
        J(E) is meant, as the prose says. The dearest energy beyond a plant's capacity is not offered, and so
        does not count against a pivotal owner. Nor does that of a plant available for less than its minimum.
      es: >-
        Se quiso decir J(E), como dice el texto. La energía más cara que excede la capacidad de una planta no
        se oferta, y por eso no cuenta frente a un propietario pivotal. Tampoco la de una planta disponible
        por debajo de su mínimo.

  - id: constraint-7
    clause: sec-2-2-1-dispatch
    question:
      en: Constraint (7), and (4) in real time, print ≤ KMIN where the prose says ≥.
      es: La restricción (7), y la (4) de tiempo real, imprimen ≤ KMIN donde el texto dice ≥.
    decision:
      en: The prose is followed. The minimum binds only a running plant, and a stopped one holds no reserve.
      es: >-
        Se sigue el texto. El mínimo solo obliga a la planta en marcha, y la que está parada no mantiene
        reserva.

  - id: joint-headroom
    clause: sec-2-2-1-dispatch
    question:
      en: >-
        Constraints (6) and (8) let the same headroom be sold as RegUp and as tertiary reserve, which 2.1
        forbids.
      es: >-
        Las restricciones (6) y (8) permiten vender el mismo margen como RegUp y como reserva terciaria, lo
        que 2.1 prohíbe.
    decision:
      en: >-
        Energy and all upward reserves together stay within capacity. Set reserves_share_headroom to true for
        the constraints as printed.
      es: >-
        La energía y todas las reservas a subir, juntas, no superan la capacidad. Para las restricciones tal
        como están impresas, ponga reserves_share_headroom en verdadero.

  - id: each-start
    clause: sec-2-2-1-dispatch
    question:
      en: START has no hour, and no constraint ties it to output.
      es: START no tiene hora, y ninguna restricción lo liga a la producción.
    decision:
      en: >-
        Each change from stopped to running costs one start. A plant stands for the study's unit. There are no
        ramps or minimum times, since the study has none.
      es: >-
        Cada paso de parada a marcha cuesta un arranque. Una planta hace de unidad del estudio. No hay rampas
        ni tiempos mínimos, pues el estudio no los tiene.

  - id: equal-offers
    clause: sec-2-2-1-dispatch
    question:
      en: Which of two equal offers is accepted?
      es: ¿Cuál de dos ofertas iguales se acepta?
    decision:
      en: >-
        The study does not say. Among running plants, the block whose name sorts first. Between equally cheap
        sets of running plants, the solver chooses.
      es: >-
        El estudio no lo dice. Entre las plantas en marcha, el bloque cuyo nombre va primero. Entre conjuntos
        de plantas en marcha igual de baratos, elige el optimizador.

  - id: unchanged-unless-given
    clause: sec-2-2-1-dispatch
    question:
      en: Each stage has its own demand, availability and offers. What if the files give only one set?
      es: Cada etapa tiene su demanda, su disponibilidad y sus ofertas. ¿Y si los archivos solo dan un juego?
    decision:
      en: >-
        Metered demand stands for the day-ahead demand and, net of calls, for the real-time one. Anything else
        carries over from the stage before.
      es: >-
        La demanda medida hace de demanda del día anterior y, neta de llamados, de la de tiempo real. Lo demás
        se hereda de la etapa anterior.

  - id: insufficient-offers
    clause: sec-2-2-1-dispatch
    question:
      en: What if the offers cannot meet a demand?
      es: ¿Y si las ofertas no alcanzan a cubrir una demanda?
    decision:
      en: >-
        The study has no shortage price; under 2.3.1 the operator orders provision. The market has no result,
        and the trace says what is short. Enter the order as an offer.
      es: >-
        El estudio no tiene precio de déficit; según 2.3.1 el operador ordena la prestación. El mercado queda
        sin resultado, y la traza dice qué falta. Registre la orden como una oferta.

  - id: commitments-fixed
    clause: sec-2-2-1-prices
    question:
      en: With start-ups, the least cost can jump when demand rises by a unit. What is the price then?
      es: >-
        Con arranques, el costo mínimo puede saltar cuando la demanda sube una unidad. ¿Cuál es entonces el
        precio?
    decision:
      en: >-
        The running plants are held fixed, and the unit is taken as very small. Where an offer is exactly used
        up, the next one sets the price. A plant with no minimum that runs at all counts as running while it
        is available. Costs that prices leave uncovered are reported, and not paid, since the study has no
        such payment.
      es: >-
        Las plantas en marcha se mantienen fijas, y la unidad se toma muy pequeña. Cuando una oferta se agota
        exactamente, el precio lo fija la siguiente. La planta sin mínimo que llega a operar cuenta como en
        marcha mientras esté disponible. Los costos que los precios no cubren se informan, y no se pagan, pues
        el estudio no prevé ese pago.

  - id: no-next-unit
    clause: sec-2-2-1-prices
    question:
      en: What if the running plants cannot supply one more unit?
      es: ¿Y si las plantas en marcha no pueden dar una unidad más?
    decision:
      en: The price is the saving from one unit less. If that is impossible too, there is no price.
      es: El precio es el ahorro de una unidad menos. Si eso tampoco es posible, no hay precio.

  - id: congestion-rent
    clause: sec-2-2-1-prices
    question:
      en: With zonal or nodal prices, demand pays more than plants receive. Who gets the difference?
      es: >-
        Con precios zonales o nodales, la demanda paga más de lo que reciben las plantas. ¿Quién recibe la
        diferencia?
    decision:
      en: The study does not say. It stays in an account of its own.
      es: El estudio no lo dice. Queda en una cuenta propia.

  - id: real-time
    clause: sec-2-2-1-real-time
    question:
      en: How long is an interval, which reserves are held, and which network applies?
      es: ¿Cuánto dura un intervalo, qué reservas se mantienen y qué red rige?
    decision:
      en: >-
        An hour. The reserves are those of the feasible dispatch that are still available. Plants are
        dispatched on the whole network and priced on the market's. A plant that ran in the hour before, or
        that the feasible dispatch has running, costs no new start. After an hour with no result, only the
        feasible dispatch counts.
      es: >-
        Una hora. Las reservas son las del despacho factible que siguen disponibles. Las plantas se despachan
        con toda la red y se valoran con la del mercado. La planta que operó la hora anterior, o que el
        despacho factible tiene en marcha, no cuesta otro arranque. Tras una hora sin resultado, solo cuenta
        el despacho factible.

  - id: demand-net-of-calls
    clause: sec-2-2-1-real-time
    question:
      en: Metered demand includes what activated reserves served. Is that energy dispatched as well?
      es: La demanda medida incluye lo que atendieron las reservas activadas. ¿Esa energía se despacha además?
    decision:
      en: >-
        No, or a plant would be asked for it twice. Net calls are taken to meet the deviation of demand in
        their direction, in proportion for each agent; the rest of them make up for other plants. Give
        real_time_demand to replace this estimate.
      es: >-
        No, pues se le pediría dos veces a una planta. Se entiende que los llamados netos cubren la desviación
        de la demanda en su sentido, en proporción para cada agente; el resto suple a otras plantas. Dé
        real_time_demand para sustituir esta estimación.

  - id: usable-reserve
    clause: sec-2-2-2
    question:
      en: Does a reserve offer count in the pivotal test if its plant has no room for it?
      es: ¿Cuenta una oferta de reserva en la prueba pivotal si no cabe en su planta?
    decision:
      en: >-
        No, since it cannot meet the demand. Each offer counts, cheapest block first, up to its plant's
        capacity less its minimum.
      es: >-
        No, pues no puede cubrir la demanda. Cada oferta cuenta, desde su bloque más barato, hasta la
        capacidad de su planta menos su mínimo.

  - id: pivotal-example
    clause: sec-2-2-2
    question:
      en: The example has competitors offering below 12,000 MWh of 15,000, yet a pivotal quantity of 3,000.
      es: >-
        En el ejemplo los competidores ofertan por debajo de 12.000 MWh de 15.000, y aun así la cantidad
        pivotal es 3.000.
    decision:
      en: >-
        The quantity is demand less the competitors' offers, so 3,000 goes with exactly 12,000. Each product
        is tested alone, for the whole system. The owner is the plant's agent.
      es: >-
        La cantidad es la demanda menos las ofertas de los competidores, así que 3.000 corresponde a 12.000
        exactos. Cada producto se prueba por separado, para todo el sistema. El propietario es el agente de la
        planta.

  - id: cheapest-first
    clause: sec-2-2-2
    question:
      en: The rule mitigates the pivotal quantity, and its example at least that much. Which blocks, and how much?
      es: La regla mitiga la cantidad pivotal, y su ejemplo al menos esa cantidad. ¿Qué bloques, y cuánto?
    decision:
      en: >-
        The owner's cheapest, and no more than that quantity. The market would take those anyway, and the next
        unit is unmitigated, so this seldom lowers a price.
      es: >-
        Los más baratos del propietario, y no más que esa cantidad. El mercado los tomaría de todos modos, y
        la unidad siguiente no se mitiga, así que esto rara vez baja un precio.

  - id: never-raised
    clause: sec-2-2-2
    question:
      en: The pivotal quantity is priced equal to the cost. What if it was offered for less?
      es: La cantidad pivotal pasa a un precio igual al costo. ¿Y si se ofertó por menos?
    decision:
      en: >-
        It keeps its price: to raise an offer is not to mitigate it. For the literal text, set
        mitigation_may_raise_offers to true.
      es: >-
        Conserva su precio: subir una oferta no es mitigarla. Para el texto literal, ponga
        mitigation_may_raise_offers en verdadero.

  - id: revised-offers
    clause: sec-2-2-2-real-time
    question:
      en: Which offers do the later stages use, and are they mitigated?
      es: ¿Qué ofertas usan las etapas posteriores, y se mitigan?
    decision:
      en: >-
        The study equates its real-time market with the intraday one. So one set of revised energy offers,
        mitigated against the demand at the markets' close, serves the session, the feasible dispatch and real
        time.
      es: >-
        El estudio equipara su mercado de tiempo real al intradiario. Por eso un solo juego de ofertas de
        energía revisadas, mitigadas frente a la demanda al cierre de los mercados, sirve para la sesión, el
        despacho factible y el tiempo real.

  - id: shortfall
    clause: sec-2-2-3
    question:
      en: What is the amount not delivered?
      es: ¿Cuál es la cantidad no entregada?
    decision:
      en: >-
        The greater of the reserve found unavailable, for the hour, and the energy called and not delivered.
        To add them would count one failure twice.
      es: >-
        La mayor entre la reserva hallada indisponible, durante la hora, y la energía pedida y no entregada.
        Sumarlas contaría dos veces una misma falla.

  - id: scarcity-price
    clause: sec-2-2-3-secondary
    question:
      en: There are several scarcity prices. Which one?
      es: Hay varios precios de escasez. ¿Cuál?
    decision:
      en: The activation price, which is one for the whole market.
      es: El de activación, que es uno solo para todo el mercado.

  - id: since-last-call
    clause: sec-2-2-3-forfeit
    question:
      en: Which hours are forfeited?
      es: ¿Qué horas se pierden?
    decision:
      en: >-
        The net pay for that plant's product after the hour of its last good call, up to and including the
        hour of the failure. Any shortfall is a failure. What is forfeited once is not forfeited again.
      es: >-
        El pago neto de ese producto de la planta después de la hora de su último llamado cumplido, hasta la
        hora de la falla inclusive. Todo faltante es una falla. Lo que se pierde una vez no se vuelve a
        perder.

  - id: who-causes-pays
    clause: sec-2-2-4
    question:
      en: Who causes the cost is defined in an earlier report, which we lack.
      es: Quién causa el costo se define en un informe anterior, que no tenemos.
    decision:
      en: Each agent's weight is an input. Changes made in intraday sessions count as availability.
      es: >-
        El peso de cada agente es un dato de entrada. Los cambios de las sesiones intradiarias cuentan como
        disponibilidad.

  - id: value-of-the-service
    clause: sec-2-2-5
    question:
      en: Against which value are the differences measured?
      es: ¿Contra qué valor se miden las diferencias?
    decision:
      en: >-
        The product's cost in the hour, reconciliations included, for each MW finally held. That is what
        payers face, so it is what fixes their price.
      es: >-
        El costo del producto en la hora, con las reconciliaciones, por cada MW finalmente mantenido. Es lo
        que afrontan los pagadores, y por eso es lo que fija su precio.

  - id: terms
    clause: sec-2-3-c
    question:
      en: The 10 to 15 years are stated for voltage control. Do they bind other services?
      es: Los 10 a 15 años se enuncian para el control de tensión. ¿Obligan a otros servicios?
    decision:
      en: >-
        They bind every tender, except that black start may run longer, and it and contingency control may be
        bought for one year, as 2.3 and the table in section 1 allow.
      es: >-
        Obligan a toda licitación, salvo que el arranque autónomo puede durar más, y este y el control de
        contingencias pueden comprarse por un año, como permiten 2.3 y el cuadro de la sección 1.

  - id: indexation
    clause: sec-2-3-j
    question:
      en: The formula of indexation is left to each tender.
      es: La fórmula de indexación queda para cada licitación.
    decision:
      en: The fee moves with one index, given as an input. For no indexation, give the same figure twice.
      es: >-
        El canon se mueve con un índice, que es un dato de entrada. Para no indexar, dé la misma cifra dos
        veces.

  - id: cheapest-bid
    clause: sec-2-3-k
    question:
      en: How are bids compared, and ties broken?
      es: ¿Cómo se comparan las ofertas y se rompen los empates?
    decision:
      en: By annual fee, with one winner for each service. A tie is left to the operator.
      es: Por el canon anual, con un adjudicatario por servicio. El empate queda para el operador.

  - id: hourly-fee
    clause: sec-2-3-m
    question:
      en: When is the annual fee paid, and how does availability affect it?
      es: ¿Cuándo se paga el canon anual, y cómo lo afecta la disponibilidad?
    decision:
      en: >-
        It accrues by the hour, in proportion to verified availability. A year has 8,760 hours; give
        service_year_length as 8,784 for one with a 29 February.
      es: >-
        Se causa por horas, en proporción a la disponibilidad verificada. Un año tiene 8.760 horas; dé
        service_year_length como 8.784 para el que tenga un 29 de febrero.

  - id: paid-elsewhere
    clause: sec-2-3-m
    question:
      en: Each service is paid, but no infrastructure twice. How are the two reconciled?
      es: Se paga cada servicio, pero ninguna infraestructura dos veces. ¿Cómo se concilian?
    decision:
      en: >-
        What the same infrastructure already earns for the service elsewhere is an input, and comes off the
        fee.
      es: >-
        Lo que la misma infraestructura ya cobra por el servicio en otra parte es un dato de entrada, y se
        descuenta del canon.

  - id: direct-fee
    clause: sec-2-3-1
    question:
      en: Indexation and verified availability are stated for tenders. How is the regulated charge paid?
      es: La indexación y la disponibilidad verificada se enuncian para licitaciones. ¿Cómo se paga el cargo regulado?
    decision:
      en: As a tender's fee is, also where an existing facility is ordered to provide the service.
      es: Como el canon de una licitación, también si se ordena prestar el servicio a una instalación existente.

  - id: charge-to-demand
    clause: sec-2-3-n
    question:
      en: How is the charge shared, and does it fund direct provision from existing facilities?
      es: ¿Cómo se reparte el cargo, y financia la prestación directa con instalaciones existentes?
    decision:
      en: Retailers pay every long-term fee, in proportion to their demand in the hour.
      es: Los comercializadores pagan todos los cánones de largo plazo, en proporción a su demanda de la hora.
