id: creg-198-1997
kind: resolution
name: CREG 198/1997
title:
  en: Transitional rules for secondary frequency regulation (AGC)
  es: Reglas transitorias para la regulación secundaria de frecuencia (AGC)
read_in: The machine-read text of a scan of the whole signed resolution, dated 30 September 1997
effective:
  from: 1997-11-10
  evidence: text
  window: [1997-11-01, 1997-11-10]
  basis:
    en: Article 3 of the scan reads 10 November 1997, but the same scan turns "2o" into "20", so it may be the 1st.
    es: El artículo 3 de la copia escaneada dice 10 de noviembre de 1997, pero la misma copia convierte «2o» en «20»; puede ser el 1.

clauses:
  - id: art-1
    locator: art. 1
    topic: agc
    evidence: text
    restatement:
      en: The Operating Code (025/1995) gets a new Anexo CO-4, on who may provide AGC, how it is offered and how it is allocated.
      es: El Código de Operación (025/1995) recibe un nuevo Anexo CO-4, sobre quién puede prestar el AGC, cómo se oferta y cómo se asigna.

  - id: co4-1
    locator: Anexo CO-4, num. 1
    topic: agc
    evidence: text
    restatement:
      en: A plant or unit is eligible for AGC only once it meets every requirement of this numeral and passes the tests.
      es: Una planta o unidad solo es elegible para el AGC cuando reúne todos los requisitos de este numeral y supera las pruebas.
  - id: co4-1-a
    locator: Anexo CO-4, num. 1, lit. a
    topic: agc
    evidence: text
    restatement:
      en: A regional dispatch centre or the national one (CND) must be able to command it remotely.
      es: Un centro regional de despacho o el nacional (CND) debe poder manejarla a distancia.
  - id: co4-1-b
    locator: Anexo CO-4, num. 1, lit. b
    topic: agc
    evidence: text
    restatement:
      en: Its link to the AGC function, whether the plant's, a regional centre's or the CND's, must have been tested.
      es: Debe haberse probado su enlace con la función de AGC, sea la de la planta, la de un centro regional o la del CND.
  - id: co4-1-c
    locator: Anexo CO-4, num. 1, lit. c
    topic: agc
    evidence: text
    restatement:
      en: Its droop and its sustained ramp rate must have been tested, and must fit the values that the CNO approves.
      es: Su estatismo y su velocidad sostenida de toma de carga deben haberse probado y caber en los valores que aprueba el CNO.
  - id: co4-1-d
    locator: Anexo CO-4, num. 1, lit. d
    topic: agc
    evidence: text
    restatement:
      en: Its link to the CND's hierarchical control must have been tested, as the CNO's documents lay down (ISA-CND-96-239 at the time).
      es: Debe haberse probado su enlace con el control jerárquico del CND, según dispongan los documentos del CNO (entonces, el ISA-CND-96-239).

  - id: co4-2
    locator: Anexo CO-4, num. 2
    topic: agc
    evidence: text
    restatement:
      en: The CND works out this numeral's parameters at least yearly, by hour and system condition, and the CNO approves them.
      es: El CND calcula los parámetros de este numeral por lo menos cada año, por hora y condición del sistema, y el CNO los aprueba.
    not_computable:
      en: It says who sets the parameters, and gives no value. Those that we know are listed under the CNO's AGC parameters.
      es: Dice quién fija los parámetros y no da ningún valor. Los que conocemos figuran en los parámetros de AGC del CNO.
  - id: co4-2-a
    locator: Anexo CO-4, num. 2, lit. a
    topic: agc
    evidence: text
    restatement:
      en: A provider must ramp faster than demand and generation are expected to move in normal conditions, meaning within 500 mHz either way.
      es: Quien presta el servicio debe tomar carga más rápido de lo que se espera que cambien la demanda y la generación en condiciones normales, es decir, dentro de 500 mHz en cada sentido.
  - id: co4-2-b
    locator: Anexo CO-4, num. 2, lit. b
    topic: agc
    evidence: text
    restatement:
      en: For the sake of quality, no fewer than a set number of units must be regulating.
      es: Por razones de calidad, las unidades que regulan no pueden ser menos que un número fijado.
  - id: co4-2-c
    locator: Anexo CO-4, num. 2, lit. c
    topic: agc
    evidence: text
    restatement:
      en: The CND sets how much regulating reserve each hour needs.
      es: El CND fija cuánta reserva de regulación necesita cada hora.

  - id: co4-3
    locator: Anexo CO-4, num. 3
    topic: agc
    evidence: text
    restatement:
      en: Eligible plants and units choose whether to offer AGC availability, day by day and hour by hour, on the terms that govern energy offers.
      es: Las plantas y unidades elegibles deciden si ofertan disponibilidad para AGC, día a día y hora a hora, en los términos que rigen las ofertas de energía.
  - id: co4-3-a
    locator: Anexo CO-4, num. 3, lit. a
    topic: agc
    evidence: text
    restatement:
      en: >
        On the eve of these rules, or of its first day as a regulator, a plant is given a pre-offer: its
        nominal capacity less the greater of its technical inflexibility and its security minimum. That stands
        as its last offer until it makes another.
      es: >
        La víspera de estas reglas, o de su primer día como reguladora, a la planta se le calcula una preoferta:
        su capacidad nominal menos la mayor entre su inflexibilidad técnica y su mínimo de seguridad. Vale como
        su última oferta hasta que presente otra.
  - id: co4-3-b
    locator: Anexo CO-4, num. 3, lit. b
    topic: agc
    evidence: text
    restatement:
      en: An offer, by plant or by unit, is one line with the name used in the price offer, the letter A and 24 whole numbers of MW.
      es: La oferta, por planta o por unidad, es una línea con el nombre usado en la oferta de precio, la letra A y 24 números enteros de MW.
  - id: co4-3-c
    locator: Anexo CO-4, num. 3, lit. c
    topic: agc
    evidence: text
    restatement:
      en: Making no offer is the same as offering zero; the rule for insufficient offers still reaches that plant.
      es: No ofertar es lo mismo que ofertar cero; la regla de ofertas insuficientes alcanza igualmente a esa planta.
  - id: co4-3-d
    locator: Anexo CO-4, num. 3, lit. d
    topic: agc
    evidence: text
    restatement:
      en: When offers fall short, a plant is taken to offer again its latest offer above zero.
      es: Cuando las ofertas no alcanzan, se entiende que la planta repite su oferta más reciente superior a cero.
  - id: co4-3-e
    locator: Anexo CO-4, num. 3, lit. e
    topic: agc
    evidence: text
    restatement:
      en: >
        Four things make an offer invalid: a syntax error, as in its identifier or type; not having 24 values;
        exceeding declared availability less the greater of technical inflexibility and the security minimum;
        and being, for the plant or its units together, under the share of the hour's reserve that the CNO sets.
      es: >
        Cuatro cosas invalidan una oferta: un error de sintaxis, como en el identificador o el tipo; no traer 24
        valores; superar la disponibilidad declarada menos la mayor entre la inflexibilidad técnica y el mínimo
        de seguridad; y quedar, la de la planta o la suma de sus unidades, por debajo de la fracción de la
        reserva horaria que fije el CNO.

  - id: co4-4
    locator: Anexo CO-4, num. 4
    topic: agc
    evidence: text
    restatement:
      en: The CND shares the required reserve among eligible plants and units by the criteria that follow.
      es: El CND reparte la reserva requerida entre las plantas y unidades elegibles con los criterios que siguen.
  - id: co4-4-a
    locator: Anexo CO-4, num. 4, lit. a
    topic: agc
    evidence: text
    restatement:
      en: There is no separate price for AGC. Each plant competes with its energy offer.
      es: No hay un precio aparte para el AGC. Cada planta compite con su oferta de energía.
  - id: co4-4-b
    locator: Anexo CO-4, num. 4, lit. b
    topic: agc
    evidence: text
    restatement:
      en: Each hour the reserve is filled strictly from the cheapest offer upwards.
      es: Cada hora la reserva se llena estrictamente desde la oferta más barata hacia arriba.
  - id: co4-4-c
    locator: Anexo CO-4, num. 4, lit. c
    topic: agc
    evidence: text
    restatement:
      en: >
        If offers cannot fill the reserve, the CND uses its real-time powers (Operating Code 5.2) to designate
        eligible plants, cheapest first, until it is filled.
        What each can give follows from its present availability and its last AGC offer.
      es: >
        Si las ofertas no llenan la reserva, el CND usa sus facultades de tiempo real (Código de Operación, 5.2)
        para designar plantas elegibles, de la más barata en adelante, hasta llenarla.
        Lo que cada una puede dar resulta de su disponibilidad del momento y de su última oferta de AGC.
  - id: co4-4-d
    locator: Anexo CO-4, num. 4, lit. d
    topic: agc
    evidence: text
    restatement:
      en: >
        If offers suffice but the plants chosen fail numeral 2, the next in merit joins with the technical
        minimum and the rest of the reserve is shared again among the cheapest. This repeats until both the
        technical conditions and the reserve are met.
      es: >
        Si las ofertas alcanzan pero las plantas escogidas no cumplen el numeral 2, entra la siguiente en mérito
        con el mínimo técnico y el resto de la reserva se vuelve a repartir entre las más baratas. Se repite
        hasta satisfacer las condiciones técnicas y la reserva.
  - id: co4-4-e
    locator: Anexo CO-4, num. 4, lit. e
    topic: agc
    evidence: text
    restatement:
      en: At equal prices the plant with the lower minimum output, for inflexibility or security, goes first, and after that the one that offered more.
      es: A igual precio va primero la planta cuyo mínimo, por inflexibilidad o por seguridad, sea menor y, después, la que haya ofertado más.
  - id: co4-4-f
    locator: Anexo CO-4, num. 4, lit. f
    topic: agc
    evidence: text
    restatement:
      en: A plant that is spilling, or whose offer price is intervened, is left out unless the reserve needs it; then such plants enter by price.
      es: La planta que vierte, o cuyo precio de oferta está intervenido, queda fuera salvo que la reserva la necesite; entonces esas plantas entran por precio.
  - id: co4-4-g
    locator: Anexo CO-4, num. 4, lit. g
    topic: agc
    evidence: text
    restatement:
      en: The CND may take a poorly performing provider out of regulation until it is put right, and tells the CNO why.
      es: El CND puede sacar de la regulación a quien la preste con mala calidad hasta que lo corrija, y explica al CNO el motivo.

  - id: art-2
    locator: art. 2
    topic: agc
    evidence: text
    restatement:
      en: >
        The Operating Code's definitions of hierarchical AGC mode and of eligible units now point to Anexo CO-4,
        and the CNO sets the upward regulating reserve.
      es: >
        Las definiciones de modo jerárquico de AGC y de unidades elegibles del Código de Operación remiten ahora
        al Anexo CO-4, y el CNO fija la reserva de regulación hacia arriba.
    not_computable:
      en: Two definitions and a power of the CNO. They add no condition to those of the annex.
      es: Dos definiciones y una facultad del CNO. No añaden ninguna condición a las del anexo.
  - id: art-3
    locator: art. 3
    topic: agc
    evidence: text
    restatement:
      en: The resolution applies from a dispatch of November 1997, is to be published, and repeals what contradicts it.
      es: La resolución se aplica desde un despacho de noviembre de 1997, debe publicarse y deroga lo que la contradiga.
    not_computable:
      en: It gives the first day of every rule here, and has no formula of its own.
      es: Da el primer día de todas estas reglas y no tiene fórmula propia.

readings:
  - id: plant-level
    clause: co4-1
    question:
      en: The annex speaks of plants and units alike. Which is tested and given a band?
      es: El anexo habla por igual de plantas y de unidades. ¿Cuál se evalúa y recibe la holgura?
    decision:
      en: The plant, which is what XM publishes. Its own offer counts; if it made none, the sum of its units' offers does.
      es: La planta, que es lo que XM publica. Cuenta su propia oferta y, si no la hizo, la suma de las de sus unidades.
  - id: slow-plant
    clause: co4-2-a
    question:
      en: Numeral 1 alone says who is eligible. What of a plant that meets it but ramps no faster than the system?
      es: Solo el numeral 1 dice quién es elegible. ¿Y la planta que lo cumple pero no toma carga más rápido de lo que varía el sistema?
    decision:
      en: It is not eligible, since art. 2 holds eligible units to the whole annex. It gets no band, and literal 4(d) is used only for the number of units.
      es: No es elegible, pues el art. 2 exige a las elegibles todo el anexo. No recibe holgura, y el literal 4(d) se usa solo para el número de unidades.
  - id: units-counted
    clause: co4-2-b
    question:
      en: How many units does a plant with a band bring?
      es: ¿Cuántas unidades aporta una planta con holgura?
    decision:
      en: >-
        Those whose offer for that hour gives the technical minimum, which the CSMEM report asks of a unit. A
        plant with none, or whose offer the files do not break down, brings one.
      es: >-
        Aquellas cuya oferta de esa hora da el mínimo técnico, que el informe del CSMEM exige a una unidad. La
        planta que no tiene ninguna, o cuya oferta no viene desglosada en los archivos, aporta una.
  - id: half-each-way
    clause: co4-3-b
    question:
      en: Is the availability offered the band in one direction or in both?
      es: ¿La disponibilidad ofertada es la holgura en un sentido o en ambos?
    decision:
      en: In both, so the band is at most half of it. The text is silent; in XM's files a plant used in full holds half of its offer.
      es: En ambos, así que la holgura es a lo sumo la mitad. El texto calla; en los archivos de XM una planta usada del todo recibe la mitad de su oferta.
  - id: same-hour
    clause: co4-3-d
    question:
      en: An offer has 24 values. Which is the last one above zero?
      es: Una oferta tiene 24 valores. ¿Cuál es la última mayor que cero?
    decision:
      en: Each hour keeps its own, from the latest day on which the plant validly offered more than zero for that hour.
      es: Cada hora guarda la suya, del día más reciente en que la planta ofertó válidamente más de cero para esa hora.
  - id: effect-of-invalidity
    clause: co4-3-e
    question:
      en: The text lists the grounds but not their effect. What becomes of an invalid offer?
      es: El texto enumera las causales pero no su efecto. ¿Qué pasa con una oferta inválida?
    decision:
      en: >
        It counts as zero and never becomes the last offer. A syntax error or a wrong number of values voids the
        day; the other two grounds void only the hour in which they arise.
      es: >
        Cuenta como cero y nunca pasa a ser la última oferta. Un error de sintaxis o un número errado de valores
        anula el día; las otras dos causales anulan solo la hora en que se dan.
  - id: whole-megawatts
    clause: co4-3-e
    question:
      en: Literal 3(b) asks for whole MW, and no ground of invalidity names a fraction. Is it one?
      es: El literal 3(b) pide MW enteros, y ninguna causal de invalidez nombra las fracciones. ¿Son una?
    decision:
      en: Yes. It breaks the format, so it is a syntax error, whichever file the offer comes in.
      es: Sí. Incumple el formato, así que es un error de sintaxis, venga la oferta en el archivo que venga.
  - id: faulty-unit
    clause: co4-3-e
    question:
      en: Does a syntax error or a wrong number of values in one unit's offer void the plant's?
      es: ¿Un error de sintaxis o un número errado de valores en la oferta de una unidad anula la de la planta?
    decision:
      en: Yes, for the day. The text of 1997 is silent; the annex as CREG 101 113/2026 art. 95 words it extends both grounds to the plant.
      es: Sí, por ese día. El texto de 1997 calla; el anexo, en la redacción del art. 95 de la CREG 101 113/2026, extiende ambas causales a la planta.
  - id: zero-is-valid
    clause: co4-3-e
    question:
      en: A zero is under any share of the reserve. Is it invalid?
      es: Un cero queda por debajo de cualquier fracción de la reserva. ¿Es inválido?
    decision:
      en: No, since the same literal expects zeros among the 24 values. The two grounds of size apply to values above zero, as offered.
      es: No, pues el mismo literal prevé ceros entre los 24 valores. Las dos causales de magnitud se aplican a los valores mayores que cero, tal como se ofertan.
  - id: ofei-minimum
    clause: co4-3-e
    question:
      en: XM's offer files name neither minimum. Which of their records gives one?
      es: Los archivos de ofertas de XM no nombran ninguno de los dos mínimos. ¿Cuál de sus registros da alguno?
    decision:
      en: >
        The MO record is taken as the technical inflexibility, though no source that we hold defines it. On
        11 May 2021 XM gave a band to an offer that this reading makes invalid.
      es: >
        El registro MO se toma como la inflexibilidad técnica, aunque ninguna de nuestras fuentes lo define. El
        11 de mayo de 2021 XM asignó holgura a una oferta que esta lectura hace inválida.
  - id: dispatch-price
    clause: co4-4-a
    question:
      en: XM publishes the offer used in the dispatch and the one used in settlement. Which orders the plants?
      es: XM publica la oferta usada en el despacho y la usada en la liquidación. ¿Cuál ordena las plantas?
    decision:
      en: The dispatch offer, or the other where it is not known. They differ by the same amount for every plant, so files should give one kind for all.
      es: La del despacho o, si no se conoce, la otra. Difieren en lo mismo para todas las plantas, así que los archivos deben dar la misma clase para todas.
  - id: designated-amount
    clause: co4-4-c
    question:
      en: How do present availability and the last offer combine?
      es: ¿Cómo se combinan la disponibilidad del momento y la última oferta?
    decision:
      en: The plant counts for its last offer above zero, but no more than literal 3(e) would let it offer now.
      es: La planta cuenta por su última oferta mayor que cero, sin pasar de lo que el literal 3(e) le dejaría ofertar ahora.
  - id: designated-minimum
    clause: co4-4-c
    question:
      en: What if a plant called because offers fall short is needed for less than the technical minimum?
      es: ¿Y si a una planta llamada por insuficiencia de ofertas se la necesita por menos del mínimo técnico?
    decision:
      en: >-
        It gets the minimum, and the bands exceed the reserve. Nobody gives up the difference, since literal
        4(d) shares again only when offers suffice.
      es: >-
        Recibe el mínimo, y las holguras superan la reserva. Nadie cede la diferencia, pues el literal 4(d) solo
        reasigna cuando las ofertas alcanzan.
  - id: minimum-band
    clause: co4-4-d
    question:
      en: What if the last plant needed is left with less than the technical minimum?
      es: ¿Y si a la última planta necesaria le queda menos que el mínimo técnico?
    decision:
      en: >-
        It gets the minimum. If offers suffice, the dearest of the others give up the difference. If the
        minimums alone exceed the reserve, they stand.
      es: >-
        Recibe el mínimo. Si las ofertas alcanzan, las más caras de las demás ceden la diferencia. Si los
        mínimos por sí solos superan la reserva, se mantienen.
  - id: too-small-to-regulate
    clause: co4-4-d
    question:
      en: The text gives the technical minimum only to a plant that is added. May a smaller offer hold a band?
      es: El texto da el mínimo técnico solo a la planta que se añade. ¿Puede recibir holgura una oferta menor?
    decision:
      en: No. The CSMEM report makes the minimum a requirement of every provider, so the plant is passed over.
      es: No. El informe del CSMEM exige ese mínimo a todo prestador, así que la planta se salta.
  - id: units-from-offers
    clause: co4-4-d
    question:
      en: May a plant that did not offer, or an excluded one, be called only to reach the number of units?
      es: ¿Puede llamarse a una planta que no ofertó, o a una excluida, solo para completar el número de unidades?
    decision:
      en: No. Literals c and f speak only of covering the reserve. The lack of units is reported.
      es: No. Los literales c y f solo hablan de cubrir la reserva. La falta de unidades se informa.
  - id: greater-minimum
    clause: co4-4-e
    question:
      en: A plant may have both minimums. Which breaks the tie?
      es: Una planta puede tener ambos mínimos. ¿Cuál desempata?
    decision:
      en: The greater, as in literals 3(a) and 3(e).
      es: El mayor, como en los literales 3(a) y 3(e).
  - id: last-tie
    clause: co4-4-e
    question:
      en: What if both tie-breaks leave plants level?
      es: ¿Y si ambos desempates dejan iguales a las plantas?
    decision:
      en: The text stops there. Cregla goes by the plant's code, in alphabetical order, and says so.
      es: El texto no va más allá. Cregla sigue el orden alfabético del código de la planta y lo advierte.
  - id: excluded-last
    clause: co4-4-f
    question:
      en: When offers fall short, who is called first, a plant that did not offer or an excluded one?
      es: Cuando las ofertas no alcanzan, ¿a quién se llama primero, a la planta que no ofertó o a la excluida?
    decision:
      en: The one that did not offer. An excluded plant is needed only when no other eligible plant can cover the reserve.
      es: A la que no ofertó. Una planta excluida solo se necesita cuando ninguna otra elegible puede cubrir la reserva.
