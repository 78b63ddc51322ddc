id: creg-024-1995
kind: resolution
name: CREG 024/1995
title:
  en: Commercial rules of the wholesale energy market
  es: Aspectos comerciales del mercado mayorista de energía
official_url: https://gestornormativo.creg.gov.co/gestor/entorno/docs/resolucion_creg_0024_1995.htm
read_in:
  - "CREG 024/1995, consolidated copy without its later equations (GitHub, tjaramillm/Final-Precios-Baterias-IA)"
  - "CREG's 2023 slides on the El Niño proposal"
  - "XM's published figures for 29 and 30 April 2024"
effective:
  from: 1995-07-24
  evidence: text
  basis:
    en: Art. 33 makes it apply on publication, which was in Diario Oficial 41.937 of 24 July 1995.
    es: >-
      El art. 33 la hace regir desde su publicación, que fue en el Diario Oficial 41.937 del 24 de julio de
      1995.

clauses:
  - id: anexo-a4
    locator: Anexo A-4
    topic: spot-price
    evidence: secondary
    restatement:
      en: >-
        The hour's spot price is the offer of the dearest flexible plant that the ideal dispatch needs. The
        1995 wording has not been read; this is the later wording without the additional value that came in
        2009.
      es: >-
        El precio de bolsa de la hora es la oferta de la planta flexible más cara que necesita el despacho
        ideal. No se ha leído la redacción de 1995; esta es la posterior, sin el valor adicional que llegó en
        2009.

  - id: anexo-a3
    locator: Anexo A-3
    topic: spot-trades
    evidence: secondary
    restatement:
      en: >-
        Each hour, a generator's ideal generation is set against its contracts, and a retailer's contracts
        against its demand. An agent with energy left over sells it at the spot price, and one that is short
        buys at that price. The 1995 wording has not been read; this is the one that CREG 112/1998 art. 11
        gave it, which still stands.
      es: >-
        Cada hora se compara la generación ideal del generador con sus contratos, y los contratos del
        comercializador con su demanda. El agente al que le sobra energía la vende al precio de bolsa, y al
        que le falta la compra a ese precio. No se ha leído la redacción de 1995; esta es la que le dio el
        art. 11 de la CREG 112/1998, que sigue vigente.
    not_encoded:
      en: >-
        Exports other than TIE are not settled, and no input names their buyer, whose whole demand is thus
        valued at the national price.
      es: >-
        No se liquidan las exportaciones distintas de las TIE, y ningún dato identifica a su comprador, cuya
        demanda se valora entera al precio nacional.

  - id: anexo-a3-contracts
    locator: Anexo A-3, asignación de contratos
    topic: spot-trades
    evidence: secondary
    restatement:
      en: >-
        Each hour, a buyer's contracts are lined up against its domestic demand. Take-or-pay contracts always
        count in full. Conditional ones follow, cheapest first, and each counts in full if any of it is
        needed. Pay-as-demanded ones come last, cheapest first, and give only what is still lacking, up to
        their caps; those of one price share it by their caps. A seller has sold what its buyers were
        assigned. The 1995 wording has not been read; this is the one that CREG 112/1998 arts. 6 and 11 gave
        to Anexo A, 1.1.2 and to this annex, which still stands.
      es: >-
        Cada hora, los contratos de un comprador se ordenan frente a su demanda doméstica. Los pague lo
        contratado cuentan siempre completos. Siguen los condicionales, del más barato al más caro, y cada uno
        cuenta completo si se necesita algo de él. Al final van los pague lo demandado, del más barato al más
        caro, que dan solo lo que aún falta, hasta su tope; los de un mismo precio se lo reparten según sus
        topes. El vendedor vendió lo que se asignó a sus compradores. No se ha leído la redacción de 1995;
        esta es la que los arts. 6 y 11 de la CREG 112/1998 dieron al numeral 1.1.2 del Anexo A y a este
        anexo, que sigue vigente.
    not_encoded:
      en: >-
        Contracts for international demand, which are assigned apart. Every contract given is taken to be
        domestic.
      es: >-
        Los contratos para demanda internacional, que se asignan aparte. Todo contrato dado se toma como
        doméstico.

  - id: anexo-a3-tie
    locator: Anexo A-3
    topic: spot-trades
    evidence: data
    restatement:
      en: >-
        Energy traded for TIE exports is kept apart from the national position and valued at the TIE spot
        price. The annex treats international trades in this way; that TIE trades are netted out likewise is
        inferred from XM's figures.
      es: >-
        La energía transada para exportaciones TIE se separa de la posición nacional y se valora al precio de
        bolsa TIE. El anexo trata así las transacciones internacionales; que las TIE se descuenten igual se
        infiere de las cifras de XM.

  - id: anexo-a5-reconciliation
    locator: Anexo A-5, Cálculo de la reconciliación
    topic: positive-reconciliation
    evidence: text
    restatement:
      en: >-
        A plant that generates more than the ideal dispatch gave it is paid for the excess out of the
        restrictions account, at its own offer for that hour.
      es: >-
        A la planta que genera más de lo que le asignó el despacho ideal se le paga el exceso con cargo a la
        cuenta de restricciones, a su propia oferta de esa hora.

  - id: anexo-a5-negative
    locator: Anexo A-5, Cálculo de la reconciliación
    topic: negative-reconciliation
    evidence: text
    restatement:
      en: >-
        A plant that generates less than the ideal dispatch gave it pays the shortfall into the restrictions
        account, at its own offer for that hour.
      es: >-
        La planta que genera menos de lo que le asignó el despacho ideal paga el faltante a la cuenta de
        restricciones, a su propia oferta de esa hora.

  - id: anexo-a5-deviation
    locator: Anexo A-5, Cálculo de la desviación
    topic: deviations
    evidence: text
    restatement:
      en: >-
        An offered plant whose real generation is more than 5% away from its schedule pays for the whole
        difference, at the gap between its offer and the spot price. A plant that took part in regulation in
        that hour pays nothing.
      es: >-
        La planta ofertada cuya generación real se aparta más del 5% de su programa paga toda la diferencia,
        valorada a la distancia entre su oferta y el precio de bolsa. La que participó como reguladora en esa
        hora no paga.

  - id: anexo-a-1-1-5
    locator: Anexo A, 1.1.5
    topic: deviations
    evidence: text
    restatement:
      en: >-
        What is collected for deviations in each hour goes to the retailers. The 1995 text meant this as a
        stopgap until transmission companies took the money; the later wordings keep it. That they share it by
        demand is stated only in those later wordings.
      es: >-
        Lo recaudado por desviaciones en cada hora va a los comercializadores. El texto de 1995 lo dispuso de
        forma provisional, hasta que el dinero pasara a los transportadores; las redacciones posteriores lo
        mantienen. Que se reparta según la demanda solo lo dicen esas redacciones posteriores.

  - id: anexo-a5-restrictions
    locator: Anexo A-5
    topic: restrictions
    evidence: text
    restatement:
      en: >-
        Restrictions cost what is paid in positive reconciliations less what is collected in negative ones.
      es: >-
        Las restricciones cuestan lo pagado en reconciliaciones positivas menos lo recaudado en las negativas.

  - id: anexo-a-1-1-6
    locator: Anexo A, 1.1.6
    topic: restrictions
    evidence: text
    restatement:
      en: Transmission companies fund the positive reconciliations and receive the negative ones.
      es: Los transportadores financian las reconciliaciones positivas y reciben las negativas.
    not_encoded:
      en: >-
        The copy read omits the 1995 wording of the paragraph that CREG 099/1996 replaced. Like its successor,
        it may have put the cost on others for the time being. Nor does the text divide the cost among the
        companies, so the ledger has one line for all of them.
      es: >-
        La copia leída omite la redacción de 1995 del párrafo que sustituyó la CREG 099/1996. Como su sucesor,
        pudo cargar el costo a otros de forma provisional. El texto tampoco reparte el costo entre las
        empresas, así que el libro tiene una sola línea para todas.
    may_affect: [transmission_restrictions_charge]
    until: 1996-11-30

  - id: anexo-a-1-1-1-1
    locator: Anexo A, 1.1.1.1
    topic: spot-price
    evidence: secondary
    restatement:
      en: >-
        The ideal dispatch is the cheapest use of the commercially available plants that serves each hour's
        demand, as if the network had no limits. The 1995 wording has not been read; this is the later wording
        without the start-stop prices that came in 2009.
      es: >-
        El despacho ideal es el uso más barato de las plantas disponibles comercialmente que atiende la
        demanda de cada hora, como si la red no tuviera límites. No se ha leído la redacción de 1995; esta es
        la posterior, sin los precios de arranque-parada que llegaron en 2009.
    not_encoded:
      en: >-
        Rationing (1.1.4.2) and its price (1.1.4.4, since repealed), the intervention of offers (1.1.4.5),
        imports as offers, and the settlement of exports other than TIE.
      es: >-
        El racionamiento (1.1.4.2) y su precio (1.1.4.4, ya derogado), la intervención de ofertas (1.1.4.5),
        las importaciones como ofertas y la liquidación de las exportaciones distintas de las TIE.

  - id: anexo-a-1-1-4-1
    locator: Anexo A, 1.1.4.1
    topic: spot-price
    evidence: text
    restatement:
      en: >-
        A unit that cannot change its output to follow a little more or less demand is inflexible, and does
        not set the price. So is one whose technical limits displace a cheaper unit.
      es: >-
        Una unidad que no puede cambiar su generación para atender un poco más o menos de demanda es
        inflexible y no fija el precio. También lo es aquella cuyos límites técnicos desplazan a una unidad
        más barata.
    not_encoded:
      en: >-
        A unit is also inflexible when it changes its declared availability after offers close. Give
        `inflexible` for it.
      es: >-
        También es inflexible la unidad que cambia su disponibilidad declarada tras el cierre de ofertas.
        Indique `inflexible` para ella.

readings:
  - id: net-position
    clause: anexo-a3
    question:
      en: >-
        The annex treats generators and retailers apart. What of an agent that generates, consumes, and both
        buys and sells contracts?
      es: >-
        El anexo trata por separado a generadores y comercializadores. ¿Qué pasa con el agente que genera,
        consume, y compra y vende contratos?
    decision:
      en: >-
        It has one net position an hour: ideal generation and contract purchases, less demand and contract
        sales, with TIE trades taken out. XM's published positions follow this.
      es: >-
        Tiene una sola posición neta por hora: generación ideal y compras en contratos, menos demanda y ventas
        en contratos, sin las transacciones TIE. Las posiciones que publica XM siguen esta regla.

  - id: buyers-demand
    clause: anexo-a3-contracts
    question:
      en: >-
        The annex assigns contracts against a retailer's demand. What of a buyer that is a generator, or that
        resells under other contracts?
      es: >-
        El anexo asigna los contratos frente a la demanda de un comercializador. ¿Y el comprador que es
        generador, o que revende en otros contratos?
    decision:
      en: >-
        Only its own commercial demand counts, less its TIE exports; its contract sales do not. No assignment
        by ASIC was available to check this. Where ASIC counts them, give energy_contract_assignment.
      es: >-
        Solo cuenta su propia demanda comercial, menos sus exportaciones TIE; no sus ventas en contratos. No
        se dispuso de una asignación del ASIC para comprobarlo. Si el ASIC las cuenta, indique
        energía_asignada_al_contrato.

  - id: equal-conditional-prices
    clause: anexo-a3-contracts
    question:
      en: >-
        Two conditional contracts have one price, and either would cover the demand. Which is assigned?
      es: >-
        Dos contratos condicionales tienen el mismo precio y cualquiera cubriría la demanda. ¿Cuál se asigna?
    decision:
      en: >-
        Both, in full. Numeral 1.1.2 assigns take-or-pay contracts of equal price whole, and a conditional one
        is treated as such once dispatched. The text gives no way to choose between them.
      es: >-
        Ambos, completos. El numeral 1.1.2 asigna enteros los pague lo contratado de igual precio, y el
        condicional se trata como tal una vez despachado. El texto no da forma de elegir entre ellos.

  - id: tie-trades
    clause: anexo-a3-tie
    question:
      en: TIE trades came after this resolution, under rules that we have not read. How are they settled?
      es: >-
        Las TIE son posteriores a esta resolución y se rigen por normas que no hemos leído. ¿Cómo se liquidan?
    decision:
      en: >-
        As the annex settles international trades, at their own spot price. Their energy is an input.
        Congestion rents and the other charges on an export are left out.
      es: >-
        Como el anexo liquida las transacciones internacionales, a su propio precio de bolsa. Su energía es un
        dato. Quedan fuera las rentas de congestión y los demás cargos de una exportación.

  - id: spot-account
    clause: anexo-a3
    question:
      en: Where does a difference between the hour's purchases and sales go?
      es: ¿Adónde va la diferencia entre las compras y las ventas de la hora?
    decision:
      en: >-
        To a system line, so that it is seen and the ledger balances. The line is Cregla's bookkeeping, not a
        payment that the annex orders.
      es: >-
        A una línea del sistema, para que se vea y el libro cuadre. Esa línea es contabilidad de Cregla, no un
        pago que ordene el anexo.

  - id: regulating
    clause: anexo-a5-deviation
    question:
      en: How is it known that a plant took part in regulation?
      es: ¿Cómo se sabe que una planta participó como reguladora?
    decision:
      en: It held an AGC band in that hour, unless the files say otherwise.
      es: Tenía holgura de AGC en esa hora, salvo que los archivos digan otra cosa.

  - id: offered-plants
    clause: anexo-a5-deviation
    question:
      en: Is a plant outside the central dispatch charged for deviations?
      es: ¿Se le cobran desviaciones a una planta no despachada centralmente?
    decision:
      en: >-
        No: the clause speaks of offered plants, and such a plant makes no offer. A plant counts as offered
        unless the files mark it as not centrally dispatched.
      es: >-
        No: la cláusula habla de plantas ofertadas, y esa planta no oferta. Una planta cuenta como ofertada
        salvo que los archivos la marquen como no despachada centralmente.

  - id: band-edge
    clause: anexo-a5-deviation
    question:
      en: Is a deviation of exactly 5% inside the band?
      es: ¿Una desviación de exactamente el 5% está dentro de la banda?
    decision:
      en: Yes. Numeral 1.1.5 charges only generation beyond what the tolerance allows.
      es: Sí. El numeral 1.1.5 solo cobra la generación que excede lo que permite la tolerancia.

  - id: absolute-values
    clause: anexo-a5-deviation
    question:
      en: >-
        The prose multiplies two absolute values, but the 1995 formula has no bars and can be negative. Which
        holds?
      es: >-
        La prosa multiplica dos valores absolutos, pero la fórmula de 1995 no lleva barras y puede ser
        negativa. ¿Cuál vale?
    decision:
      en: The prose. Numeral 1.1.5 agrees with it, and CREG 112/1998 added the bars.
      es: La prosa. El numeral 1.1.5 coincide con ella y la CREG 112/1998 añadió las barras.

  - id: out-of-operation
    clause: anexo-a5-deviation
    question:
      en: Can a plant deviate on a day on which it generated nothing and no schedule in the files has it?
      es: ¿Puede desviarse una planta un día en que no generó y ningún programa de los archivos la incluye?
    decision:
      en: >-
        No, and it has no line. Where the files hold the first dispatch alone, a plant that was called only in
        a redispatch and never started is missed, unless XM's own figure for its deviation is given.
      es: >-
        No, y no tiene línea. Si los archivos solo traen el primer despacho, se pasa por alto la planta que
        solo fue llamada en un redespacho y nunca arrancó, salvo que se dé la cifra de XM de su desviación.

  - id: proceeds-by-demand
    clause: anexo-a-1-1-5
    question:
      en: The 1995 text does not say how retailers share the money.
      es: El texto de 1995 no dice cómo se reparten el dinero los comercializadores.
    decision:
      en: >-
        By their demand in that hour, as the wordings of 1998, 2019 and 2026 all provide. The last two call it
        a relief of restrictions, that of 2019 only for variable plants' money. It is shown as its own line,
        and the restrictions charge is not lowered by it.
      es: >-
        Según su demanda de esa hora, como disponen las redacciones de 1998, 2019 y 2026. Las dos últimas lo
        llaman alivio de restricciones, la de 2019 solo para el dinero de las plantas variables. Se muestra en
        su propia línea y no se resta del cargo por restricciones.

  - id: retail-demand
    clause: anexo-a-1-1-5
    question:
      en: Which demand counts in a share among retailers?
      es: ¿Qué demanda cuenta en un reparto entre comercializadores?
    decision:
      en: >-
        A retailer's commercial demand less its TIE exports; a generator's own consumption does not count. The
        wordings since 2019 say national demand. That of 1998 says total demand, which may have included
        exports.
      es: >-
        La demanda comercial del comercializador menos sus exportaciones TIE; no cuenta el consumo propio de
        un generador. Las redacciones desde 2019 dicen demanda nacional. La de 1998 dice demanda total, que
        pudo incluir las exportaciones.

  - id: price-takers
    clause: anexo-a-1-1-1-1
    question:
      en: How does a plant that makes no offer enter the ideal dispatch?
      es: ¿Cómo entra al despacho ideal una planta que no oferta?
    decision:
      en: >-
        With what it really generated, if it is not centrally dispatched or is a solar or wind plant with no
        offer: XM's figures for April 2024 treat both so. Any other available plant needs an offer.
      es: >-
        Con lo que realmente generó, si no es despachada centralmente o es solar o eólica sin oferta: así
        tratan a ambas las cifras de XM de abril de 2024. Cualquier otra planta disponible necesita una
        oferta.

  - id: equal-offers
    clause: anexo-a-1-1-1-1
    question:
      en: Which of two equal offers is dispatched first?
      es: ¿Cuál de dos ofertas iguales se despacha primero?
    decision:
      en: >-
        The text refers to the tie-break of the scheduled dispatch, which we have not read. Give its result as
        tie_break_order; otherwise plant codes decide, in alphabetical order.
      es: >-
        El texto remite al desempate del despacho programado, que no hemos leído. Indique su resultado como
        tie_break_order; si no, deciden los códigos de planta, en orden alfabético.

  - id: at-availability
    clause: anexo-a-1-1-4-1
    question:
      en: Is a plant at its full availability inflexible, since it cannot rise?
      es: ¿Es inflexible una planta en toda su disponibilidad, puesto que no puede subir?
    decision:
      en: >-
        No, if it can fall. Anexo A-4 says so in its 2010 wording, which is taken to explain the earlier one.
      es: >-
        No, si puede bajar. Así lo dice el Anexo A-4 en su redacción de 2010, que se toma como aclaración de
        la anterior.

  - id: exports-are-flexible
    clause: anexo-a4
    question:
      en: Which generation is left out when the price for national demand alone is found?
      es: ¿Qué generación se descarta al buscar el precio de la sola demanda nacional?
    decision:
      en: >-
        The dearest flexible generation, up to the amount exported. Inflexible generation and a flexible
        plant's own floor stay national, as XM's refunds for April 2024 suggest.
      es: >-
        La generación flexible más cara, hasta la cantidad exportada. La generación inflexible y el piso de
        una planta flexible se quedan en el tramo nacional, como sugieren las devoluciones de XM de abril de
        2024.
