id: draft-701-028-2023
kind: proposal
name: Proyecto CREG 701 028/2023
title:
  en: Transitory rules for the spot price during El Niño
  es: Reglas transitorias del precio de bolsa durante El Niño
official_url: https://gestornormativo.creg.gov.co/gestor/entorno/docs/originales/Proyecto_Resoluci%C3%B3n_CREG_701_028_2023/
read_in:
  - "CREG's 2023 slides on the El Niño proposal, without their figures"
  - "The draft's heading, for its number, date and title; its articles have not been read"
effective:
  from: 2023-12-18
  evidence: unverified
  basis:
    en: >-
      We know of no adoption, so it has no first day. It is applied from the day on which CREG approved it for
      consultation. Try it on other days with --as-of.
    es: >-
      No conocemos su adopción, así que no tiene primer día. Se aplica desde el día en que la CREG aprobó
      someterlo a consulta. Pruébelo en otros días con --as-of.
until: 2024-04-30

clauses:
  - id: thermal-offers
    locator: presentación, caso 1, oferta térmica
    topic: spot-price
    evidence: secondary
    restatement:
      en: >-
        A thermal plant's offer counts for no more than its variable cost under CREG 034/2001 plus a margin of
        5% of that cost.
      es: >-
        La oferta de una planta térmica no cuenta por más que su costo variable según la CREG 034/2001 más un
        margen del 5% de ese costo.

  - id: hydro-offers
    locator: presentación, caso 1, oferta hidráulica
    topic: spot-price
    evidence: secondary
    restatement:
      en: A hydro plant's offer counts for no more than the highest adjusted thermal offer plus 1 COP/MWh.
      es: La oferta de una planta hidráulica no cuenta por más que la mayor oferta térmica ajustada más 1 COP/MWh.

  - id: ties
    locator: presentación, caso 1, desempate
    topic: spot-price
    evidence: secondary
    restatement:
      en: >-
        Between equal hydro offers, a reservoir above its probabilistic firm energy level (NEP) goes first. A
        lot decides the rest.
      es: >-
        Entre ofertas hidráulicas iguales va primero el embalse que está sobre su nivel ENFICC probabilístico
        (NEP). Un sorteo decide lo demás.

  - id: dispatch
    locator: presentación, casos 1 y 2, despacho
    topic: spot-price
    evidence: secondary
    restatement:
      en: >-
        Both dispatches follow the existing rules, on the adjusted offers. The national spot price (PBN) is the
        one that the ideal dispatch then gives.
      es: >-
        Ambos despachos siguen las reglas existentes, con las ofertas ajustadas. El precio de bolsa nacional
        (PBN) es el que resulta entonces del despacho ideal.
    not_encoded:
      en: >-
        The economic dispatch, which needs the network. Scheduled and real generation stay as the files give
        them.
      es: >-
        El despacho económico, que requiere la red. La generación programada y la real quedan como las traen
        los archivos.

  - id: adjusted-price
    locator: presentación, caso 1, PBNA
    topic: spot-price
    evidence: secondary
    restatement:
      en: >-
        The adjusted price (PBNA) is 532 COP/kWh, the highest value for a plant that burns domestic gas. In an
        hour with no thermal plant in merit it is the national spot price.
      es: >-
        El precio ajustado (PBNA) es de 532 COP/kWh, el mayor valor de una planta que quema gas nacional. En una
        hora sin térmicas en mérito es el precio de bolsa nacional.

  - id: purchases
    locator: presentación, casos 1 y 2, compras
    topic: spot-trades
    evidence: secondary
    restatement:
      en: Spot purchases are settled at the adjusted price, whether or not obligations are called.
      es: Las compras en bolsa se liquidan al precio ajustado, sean o no exigibles las obligaciones.

  - id: sales
    locator: presentación, caso 1, ventas
    topic: spot-trades
    evidence: secondary
    restatement:
      en: A hydro plant is paid the adjusted price even when its offer is higher.
      es: A una planta hidráulica se le paga el precio ajustado aunque su oferta sea mayor.

  - id: thermal-pay
    locator: presentación, caso 1, pago a las térmicas
    topic: spot-trades
    evidence: secondary
    restatement:
      en: >-
        While obligations are not called, a thermal plant above the adjusted price is paid its costs under CREG
        034/2001 plus the margin.
      es: >-
        Mientras no sean exigibles las obligaciones, a una térmica por encima del precio ajustado se le pagan sus
        costos según la CREG 034/2001 más el margen.

  - id: start-stop
    locator: presentación, caso 1, CAP
    topic: spot-trades
    evidence: secondary
    restatement:
      en: Those costs include a start only if it really took place and positive reconciliation does not pay it.
      es: Esos costos incluyen un arranque solo si ocurrió realmente y no lo paga la reconciliación positiva.

  - id: restrictions
    locator: presentación, caso 1, restricciones
    topic: restrictions
    evidence: secondary
    restatement:
      en: What generation is paid above the adjusted price goes to restrictions, shared by demand.
      es: Lo que se paga a la generación por encima del precio ajustado va a restricciones, repartido por demanda.

  - id: exports
    locator: presentación, caso 1, transacciones internacionales
    topic: spot-price
    evidence: secondary
    restatement:
      en: International trades are priced as before, from the offers as they were made.
      es: Las transacciones internacionales se valoran como antes, con las ofertas tal como se hicieron.

  - id: scarcity
    locator: presentación, caso 2
    topic: scarcity
    evidence: secondary
    restatement:
      en: >-
        Obligations are still called when the national spot price exceeds the activation price. Every plant is
        then paid its scarcity price, and the national spot price for energy beyond its obligation. Buyers still
        pay the adjusted price. The difference goes to plants with obligations, and restrictions bear it.
      es: >-
        Las obligaciones siguen siendo exigibles cuando el precio de bolsa nacional supera el de activación. A
        cada planta se le paga entonces su precio de escasez, y el precio de bolsa nacional por la energía que
        excede su obligación. Los compradores siguen pagando el precio ajustado. La diferencia se paga a las
        plantas con obligaciones y se carga a restricciones.

  - id: estimates
    locator: presentación, costos unitarios
    topic: restrictions
    evidence: secondary
    restatement:
      en: CREG puts the added restrictions at 60 COP/kWh in the first case and 122 COP/kWh in the second.
      es: La CREG estima las restricciones añadidas en 60 COP/kWh en el primer caso y 122 COP/kWh en el segundo.
    not_computable:
      en: They are estimates, given without their inputs.
      es: Son estimaciones, presentadas sin sus datos.

  - id: term
    locator: presentación, vigencia
    topic: spot-price
    evidence: secondary
    restatement:
      en: The measures end with the dry season, on 30 April 2024, unless CREG suspends or extends them.
      es: Las medidas terminan con el verano, el 30 de abril de 2024, salvo que la CREG las suspenda o prorrogue.
    not_computable:
      en: It is the last day of every rule here. Try an extension with --as-of 2024-04-30.
      es: Es el último día de todas estas reglas. Pruebe una prórroga con --as-of 2024-04-30.

readings:
  - id: highest-thermal-offer
    clause: hydro-offers
    question:
      en: Among which thermal plants is the highest adjusted offer found?
      es: ¿Entre cuáles térmicas se busca la mayor oferta ajustada?
    decision:
      en: >-
        Those that offer and are available at some hour of the day, dispatched or not, since offers are adjusted
        before the dispatch. With none, hydro offers stand.
      es: >-
        Las que ofertan y están disponibles en alguna hora del día, despachadas o no, pues las ofertas se ajustan
        antes del despacho. Si no hay ninguna, las ofertas hidráulicas no cambian.

  - id: above-nep
    clause: ties
    question:
      en: Does it matter by how much a reservoir exceeds its NEP?
      es: ¿Importa por cuánto supera un embalse su NEP?
    decision:
      en: >-
        No, only whether it does: the slides expect ties to persist. A run-of-river plant has no reservoir, so it
        does not.
      es: >-
        No, solo si lo supera: la presentación prevé que el empate persista. Una planta filo de agua no tiene
        embalse, así que no lo supera.

  - id: lot
    clause: ties
    question:
      en: How can a random choice be checked afterwards?
      es: ¿Cómo puede comprobarse después una elección al azar?
    decision:
      en: >-
        Each plant's lot is the last 12 decimal digits of the SHA-256 of seed|date|plant, and the lowest goes
        first. The run records the seed, lot_seed, and each lot.
      es: >-
        El número de cada planta son las últimas 12 cifras decimales del SHA-256 de semilla|fecha|planta, y va
        primero el menor. La corrida registra la semilla, lot_seed, y cada número.

  - id: ceiling
    clause: adjusted-price
    question:
      en: Do buyers pay 532 COP/kWh even when the price would otherwise be lower?
      es: ¿Pagan los compradores 532 COP/kWh aunque el precio fuera de otro modo menor?
    decision:
      en: No. It is read as a ceiling, since the slides provide only for costs above it.
      es: No. Se lee como un techo, pues la presentación solo prevé costos por encima de él.

  - id: no-thermal
    clause: adjusted-price
    question:
      en: With no thermal plant in merit, may the adjusted price exceed 532 COP/kWh?
      es: Sin térmicas en mérito, ¿puede el precio ajustado superar los 532 COP/kWh?
    decision:
      en: >-
        Yes, as written. In merit means in the hour's ideal dispatch for national demand. The exception is stated
        for the first case only, so it does not reach scarcity hours.
      es: >-
        Sí, tal como está escrito. En mérito significa en el despacho ideal de la hora para la demanda nacional.
        La excepción solo se enuncia para el primer caso, así que no alcanza las horas de escasez.

  - id: published-dispatch
    clause: adjusted-price
    question:
      en: What if the files already give the ideal dispatch or its prices?
      es: ¿Y si los archivos ya traen el despacho ideal o sus precios?
    decision:
      en: >-
        They are used as given, so the adjusted offers cannot move them. Each result that rests on this shows
        the assumption published_dispatch_stands.
      es: >-
        Se usan tal cual, así que las ofertas ajustadas no pueden moverlos. Cada resultado que depende de ello
        muestra el supuesto published_dispatch_stands.

  - id: additional-value
    clause: sales
    question:
      en: Plants hand over the additional value. What if the ceiling kept it out of the price that they were paid?
      es: Las plantas entregan el valor adicional. ¿Y si el techo lo dejó fuera del precio que recibieron?
    decision:
      en: >-
        The slides do not say. It is collected and paid as before, and the part cut off is refunded through
        restrictions. Otherwise a hydro plant would keep less than the adjusted price.
      es: >-
        La presentación no lo dice. Se recauda y se paga como antes, y la parte recortada se reintegra por
        restricciones. De otro modo una hidráulica conservaría menos que el precio ajustado.

  - id: other-payments
    clause: sales
    question:
      en: At what price do other sellers sell, and do reconciliations and deviations change?
      es: ¿A qué precio venden los demás, y cambian las reconciliaciones y las desviaciones?
    decision:
      en: >-
        Every spot sale is at the price of the purchases. The slides leave the other payments alone, so they keep
        their rules, with the new highest offer and national spot price. A plant may therefore refund energy at
        more than it was paid for it.
      es: >-
        Toda venta en bolsa va al precio de las compras. La presentación no toca los demás pagos, que conservan
        sus reglas con el nuevo máximo precio de oferta y el nuevo precio de bolsa nacional. Una planta puede,
        pues, devolver energía a más de lo que recibió por ella.

  - id: above-the-ceiling
    clause: thermal-pay
    question:
      en: Which thermal plants are above the adjusted price, and on what energy are they paid?
      es: ¿Qué térmicas superan el precio ajustado, y sobre qué energía se les paga?
    decision:
      en: >-
        Those whose adjusted offer exceeds the ceiling, on all their national ideal generation, contracted or
        not. They get cost plus margin even if they offered less. A plant at or below the ceiling gets no
        supplement, so its costs are covered only as far as the price and the additional value cover them.
      es: >-
        Aquellas cuya oferta ajustada supera el techo, sobre toda su generación ideal nacional, contratada o no.
        Reciben costo más margen aunque hayan ofertado menos. Una planta en el techo o por debajo no recibe
        complemento, así que sus costos solo se cubren hasta donde lo hagan el precio y el valor adicional.

  - id: paid-once
    clause: start-stop
    question:
      en: Positive reconciliation and the additional value also pay for starts. How is each paid only once?
      es: La reconciliación positiva y el valor adicional también pagan arranques. ¿Cómo se paga cada uno una sola vez?
    decision:
      en: >-
        The start-stop cost recognised for security generation is taken off the real starts. What the additional
        value paid the plant for national demand is taken off its supplements. Both daily sums are spread over the
        hours by the generation above the ceiling. No margin is added to starts.
      es: >-
        El costo de arranque-parada reconocido a la generación de seguridad se resta de los arranques reales. Lo
        que el valor adicional pagó a la planta por la demanda nacional se resta de sus complementos. Ambas sumas
        diarias se reparten entre las horas según la generación sobre el techo. Los arranques no llevan margen.

  - id: second-dispatch
    clause: exports
    question:
      en: Do the export prices take the unadjusted offers of the plants dispatched, or a dispatch of their own?
      es: ¿Toman los precios de exportación las ofertas sin ajustar de las plantas despachadas, o un despacho propio?
    decision:
      en: >-
        A dispatch of their own, since nothing else leaves those prices unchanged. The adjusted dispatch still says
        which plants serve the exports, and what additional value they hand over.
      es: >-
        Un despacho propio, pues nada más deja esos precios sin cambio. El despacho ajustado sigue diciendo qué
        plantas atienden las exportaciones y qué valor adicional entregan.

  - id: supplement-on-sales
    clause: scarcity
    question:
      en: Is the difference paid on all obligated energy, or only on what is sold on the spot market?
      es: ¿Se paga la diferencia sobre toda la energía obligada, o solo sobre la vendida en bolsa?
    decision:
      en: >-
        Only on spot sales that the agent's own plants back. Contracted energy never took the adjusted price, and
        the slides mean to leave the reliability charge as it is. A seller with no plants gets the adjusted price.
      es: >-
        Solo sobre las ventas en bolsa que respaldan las plantas del agente. La energía contratada nunca tomó el
        precio ajustado, y la presentación quiere dejar intacto el cargo por confiabilidad. Un vendedor sin plantas
        recibe el precio ajustado.

  - id: no-obligation
    clause: scarcity
    question:
      en: >-
        The difference is for plants with obligations, yet positive deviations are paid the national price. What
        does a plant with no obligation get?
      es: >-
        La diferencia es para las plantas con obligaciones, pero las desviaciones positivas se pagan al precio
        nacional. ¿Qué recibe la planta sin obligación?
    decision:
      en: >-
        The national price, since all its energy is a positive deviation. It gets no scarcity supplement; what
        the adjusted price and the existing payment for deviations leave unpaid is a line of its own, charged to
        restrictions. A plant outside the central dispatch counts as obligated, as under CREG 071/2006.
      es: >-
        El precio nacional, pues toda su energía es desviación positiva. No recibe el complemento de escasez; lo
        que dejan sin pagar el precio ajustado y el pago existente por desviaciones es una línea propia, cargada
        a restricciones. La planta no despachada centralmente cuenta como obligada, igual que en la CREG
        071/2006.

  - id: own-scarcity-price
    clause: scarcity
    question:
      en: One bullet pays each plant its own scarcity price, and another the activation price. Which holds?
      es: Una viñeta paga a cada planta su precio de escasez, y otra el de activación. ¿Cuál rige?
    decision:
      en: >-
        Its own. The supplement reaches the weighted scarcity price, and the existing adjustments and deviations,
        with their charges on buyers, do the rest.
      es: >-
        El suyo. El complemento llega al precio de escasez ponderado, y los ajustes y desviaciones existentes, con
        sus cobros a los compradores, hacen el resto.
