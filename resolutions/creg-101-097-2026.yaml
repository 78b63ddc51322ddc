id: creg-101-097-2026
kind: resolution
name: CREG 101 097/2026
title:
  en: Settlement of deviations from firm energy obligations
  es: Liquidación de las desviaciones de las obligaciones de energía firme
official_url: https://gestornormativo.creg.gov.co/gestor/entorno/docs/resolucion_creg_101-97_2026.htm
read_in:
  - "CREG 101 097/2026, copy without its equations (GitHub, jpsalamanca-co/creg-mcp)"
effective:
  from: 2026-05-28
  evidence: text
  window: [2026-03-29, 2026-05-30]
  basis:
    en: >-
      Art. 27 gives it commercial effect after up to 60 days of implementation and 60 of tests. They run from
      its publication, dated 28 January and available on 29 January 2026. The copy read misprints
      the first year as 2025.
    es: >-
      El art. 27 le da efecto comercial tras hasta 60 días de implementación y 60 de pruebas. Corren desde su
      publicación, fechada el 28 de enero y disponible el 29 de enero de 2026. La copia leída trae por error 2025
      en la primera fecha.

clauses:
  - id: art-1-deviations
    locator: art. 1 (Anexo 7, 6–8, 10.2)
    topic: scarcity
    evidence: secondary
    restatement:
      en: >-
        Deviations are measured for each plant. One that met its obligation spreads it over the hours by its
        ideal generation. An agent's shortfall is the sum over its plants that fell short. The prose was read;
        the equations are lost, and are rebuilt from it.
      es: >-
        Las desviaciones se miden por planta. La que cumplió su obligación la reparte entre las horas según su
        generación ideal. El faltante de un agente es la suma de sus plantas que no cumplieron. Se leyó el
        texto; las ecuaciones se perdieron y se reconstruyen con él.

  - id: art-1-uncovered
    locator: art. 1 (Anexo 7, 10.4)
    topic: scarcity
    evidence: text
    restatement:
      en: >-
        The charge for demand that no obligation covers falls on retailers by their national demand, to be
        passed on as restrictions.
      es: >-
        El cobro por la demanda que ninguna obligación cubre recae en los comercializadores según su demanda
        nacional, para trasladarlo como restricciones.

  - id: art-1-adjustment
    locator: art. 1 (Anexo 7, 11)
    topic: scarcity
    evidence: secondary
    restatement:
      en: >-
        A centrally dispatched plant is paid, or charged, its own scarcity price less the trade price, on the
        obligated energy that its contracts do not take. An agent's net contracts are shared by ideal generation
        among the plants that it names. The prose was read; the equations are lost, and are rebuilt from it.
      es: >-
        A una planta despachada centralmente se le paga, o se le cobra, su precio de escasez menos el de
        transacción, sobre la energía obligada que no toman sus contratos. Los contratos netos de un agente se
        reparten por generación ideal entre las plantas que él indique. Se leyó el texto; las ecuaciones se
        perdieron y se reconstruyen con él.
    not_encoded:
      en: >-
        Contracts beyond the obligated energy, and net purchases: the lost equation may or may not floor them.
      es: >-
        Los contratos por encima de la energía obligada y las compras netas: la ecuación perdida puede
        acotarlos o no.

  - id: art-1-closing
    locator: art. 1 (Anexo 7, 12)
    topic: scarcity
    evidence: text
    restatement:
      en: What an hour's charges and payments leave over or short is shared by that hour's spot purchases.
      es: Lo que sobre o falte de los cobros y pagos de una hora se reparte según las compras en bolsa de esa hora.

  - id: art-1-backup
    locator: art. 1 (Anexo 7, 1 b)
    topic: scarcity
    evidence: text
    restatement:
      en: A plant with no obligation of its own that sells backup takes the lowest scarcity price among its buyers.
      es: >-
        Una planta sin obligación propia que vende respaldo toma el precio de escasez más bajo entre los de sus
        compradores.
    not_encoded:
      en: Who bought the backup is not an input. Give that price as the plant's obligation_price.
      es: Quién compró el respaldo no es un dato de entrada. Indique ese precio como obligation_price de la planta.

  - id: art-2
    locator: art. 2
    topic: scarcity
    evidence: text
    restatement:
      en: >-
        The activation price is the greatest of the scarcity price, the marginal scarcity price and the lower
        scarcity price.
      es: >-
        El precio de activación es el mayor entre el precio de escasez, el precio marginal de escasez y el
        precio de escasez inferior.

  - id: art-3
    locator: art. 3
    topic: scarcity
    evidence: text
    restatement:
      en: All obligations are called in each hour whose spot price exceeds the activation price.
      es: >-
        Todas las obligaciones son exigibles en cada hora cuyo precio de bolsa supera el precio de activación.

  - id: art-5
    locator: art. 5
    topic: scarcity
    evidence: secondary
    restatement:
      en: >-
        Spot trades in those hours are settled at the average of the plants' scarcity prices, weighted by their
        obligations. The prose was read; the equations are lost, and are rebuilt from it.
      es: >-
        Las transacciones en bolsa de esas horas se liquidan al promedio de los precios de escasez de las
        plantas, ponderado por sus obligaciones. Se leyó el texto; las ecuaciones se perdieron y se reconstruyen
        con él.

  - id: art-6
    locator: "art. 6"
    topic: reliability
    evidence: text
    restatement:
      en: >-
        For the reliability charge's daily pay, the one activation price again decides whether disconnectable
        demand counts as verified. A plant that provides backup must be available for both its own obligations
        and that backup.
      es: >-
        En la remuneración diaria del cargo por confiabilidad, el precio de activación único vuelve a decidir si
        la demanda desconectable cuenta por lo verificado. La planta que brinda un respaldo debe estar
        disponible para sus propias obligaciones y para ese respaldo.
    not_encoded:
      en: >-
        The condition on the provider, who is not an input. Give as backup_purchases only the backup that meets
        it.
      es: >-
        La condición sobre quien brinda el respaldo, que no es un dato de entrada. Indique como backup_purchases
        solo el que la cumpla.

  - id: art-7
    locator: art. 7
    topic: negative-reconciliation
    evidence: secondary
    restatement:
      en: >-
        A plant refunds the ideal generation that it did not produce at the highest offer of its tier. In a
        scarcity hour the national part has three situations: the plant did not exceed its daily obligation; it
        did, and generated its hourly obligation; or it did, and generated less. The price PD is the greater of
        its scarcity price and its positive reconciliation price without start-stop costs, or its offer for a
        thermal plant that did not run that day. The prose was read; the equations are lost, and are rebuilt
        from it.
      es: >-
        Una planta devuelve la generación ideal que no produjo al máximo precio de oferta de su tramo. En una
        hora de escasez la parte nacional tiene tres situaciones: la planta no superó su obligación diaria; la
        superó y generó su obligación horaria; o la superó y generó menos. PD nunca baja de su precio de
        escasez. Por encima de este, vale lo que cobraría por reconciliación positiva, quitados los arranques, o
        su oferta si es una térmica que no operó ese día. Se leyó el texto; las ecuaciones se perdieron y se
        reconstruyen con él.
    not_encoded:
      en: >-
        The first situation: its equation is lost, and either PD or the scarcity price would fit.
      es: >-
        La primera situación: su ecuación se perdió y cabrían tanto PD como el precio de escasez.

readings:
  - id: lost-equations
    clause: art-1-deviations
    question:
      en: The equations are lost from our copies. What does the prose determine?
      es: Las ecuaciones faltan en nuestras copias. ¿Qué determina el texto?
    decision:
      en: >-
        The steps rebuilt for CREG 071/2006 Anexo 7, which come from this text. A plant with several scarcity
        prices is split in proportion to its obligations, which gives the same sums as one plant at their
        weighted price. The exception is PD, a maximum, which is taken for each part.
      es: >-
        Los pasos reconstruidos para el Anexo 7 de la CREG 071/2006, que vienen de este texto. Una planta con
        varios precios de escasez se divide en proporción a sus obligaciones, lo que da las mismas sumas que
        una sola planta a su precio ponderado. La excepción es PD, un máximo, que se toma para cada parte.

  - id: scarcity-refund
    clause: art-7
    question:
      en: The equations are lost from our copies. What does the prose determine?
      es: Las ecuaciones faltan en nuestras copias. ¿Qué determina el texto?
    decision:
      en: >-
        Energy beyond the hourly obligation was paid the spot price, so it is refunded as in any hour. That
        leaves PD for the obligated energy not generated, which only the third situation has. Exports are
        refunded first, as in any hour.
      es: >-
        La energía por encima de la obligación horaria se pagó al precio de bolsa, así que se devuelve como en
        cualquier hora. Eso deja PD para la energía obligada no generada, que solo tiene la tercera situación.
        Las exportaciones se devuelven primero, como en cualquier hora.
