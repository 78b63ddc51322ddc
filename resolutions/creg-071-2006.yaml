id: creg-071-2006
kind: resolution
name: CREG 071/2006
title:
  en: Reliability charge
  es: Cargo por confiabilidad
official_url: https://gestornormativo.creg.gov.co/gestor/entorno/docs/resolucion_creg_0071_2006.htm
read_in:
  - "CREG 071/2006, consolidated copy without its equations (GitHub, jpsalamanca-co/creg-mcp)"
  - "CREG 101 066/2024, copy without its equations (GitHub, jpsalamanca-co/creg-mcp)"
  - "CREG 101 097/2026, copy without its equations (GitHub, jpsalamanca-co/creg-mcp)"
  - "CREG's 2023 slides on the El Niño proposal"
  - "XM's catalogues of API metrics and SIMEM variables"
effective:
  from: 2006-12-01
  evidence: text
  basis:
    en: Art. 2 starts the transition period on 1 December 2006.
    es: El art. 2 inicia el período de transición el 1 de diciembre de 2006.

clauses:
  - id: anexo-1
    locator: Anexo 1
    topic: scarcity
    evidence: secondary
    restatement:
      en: >-
        A plant's yearly firm energy is spread over months and days by demand. The scarcity price is set each
        month from a fuel part, operation and maintenance, and other variable costs. Numerals 1.2 and 1.4 were
        read in their wordings of 2014 and 2015.
      es: >-
        La energía firme anual de una planta se reparte entre meses y días según la demanda. El precio de
        escasez se fija cada mes con una parte de combustible, la operación y mantenimiento y otros costos
        variables. Los numerales 1.2 y 1.4 se leyeron en sus redacciones de 2014 y 2015.
    not_encoded:
      en: >-
        Both are taken as XM publishes them: firm_energy_obligation and scarcity_price.
      es: >-
        Ambos se toman como los publica XM: firm_energy_obligation y scarcity_price.

  - id: art-52
    locator: art. 52
    topic: scarcity
    evidence: secondary
    restatement:
      en: >-
        Firm energy obligations are called in each hour whose spot price exceeds the activation price, which
        at first was the scarcity price itself. The wording read is that of 2026.
      es: >-
        Las obligaciones de energía firme son exigibles en cada hora cuyo precio de bolsa supera el precio de
        activación, que al principio era el propio precio de escasez. La redacción leída es la de 2026.

  - id: art-55
    locator: art. 55
    topic: scarcity
    evidence: secondary
    restatement:
      en: >-
        Spot trades in those hours are settled at the scarcity price of the obligations, not at the spot
        price. The rules on TIE trades are unaffected. Only later wordings have been read.
      es: >-
        Las transacciones en bolsa de esas horas se liquidan al precio de escasez de las obligaciones, no al
        precio de bolsa. No se afectan las reglas de las TIE. Solo se han leído redacciones posteriores.

  - id: anexo-7
    locator: Anexo 7
    topic: scarcity
    evidence: secondary
    restatement:
      en: >-
        On a day with a scarcity hour, obligations are scaled down when they exceed domestic demand, and
        compared with national ideal generation. Energy beyond the obligation is paid the spot price.
        Generators that fell short pay for it, and so do spot buyers for the demand that no obligation covers.
      es: >-
        En un día con alguna hora de escasez, las obligaciones se reducen si superan la demanda doméstica y se
        comparan con la generación ideal nacional. La energía por encima de la obligación se paga al precio de
        bolsa. La pagan los generadores que no cumplieron y, por la demanda que ninguna obligación cubre, los
        compradores en bolsa.
    not_encoded:
      en: >-
        Demand response, rationing, the dispatch of backup contracts, and energy sold and stored under CREG
        026/2014. An import has no obligation: give it as a centrally dispatched plant whose obligation is zero,
        and mark it with tie_import.
      es: >-
        La respuesta de la demanda, el racionamiento, el despacho de los contratos de respaldo y la energía
        vendida y embalsada de la CREG 026/2014. Una importación no tiene obligación: indíquela como una planta
        despachada centralmente con obligación cero, y márquela con es_importacion_tie.

  - id: anexo-7-earlier
    locator: Anexo 7
    topic: scarcity
    evidence: unverified
    restatement:
      en: The annex had other wordings until CREG 101 097/2026 replaced it.
      es: El anexo tuvo otras redacciones hasta que la CREG 101 097/2026 lo sustituyó.
    not_encoded:
      en: We lack them. The steps applied are those of 2026, by agent.
      es: No las tenemos. Los pasos aplicados son los de 2026, por agente.
    may_affect: [hourly_obligation, firm_energy_shortfall]
    until: 2026-05-27

  - id: anexo-8-pay
    locator: "Anexo 8, 8.1.1"
    topic: reliability
    evidence: secondary
    restatement:
      en: >-
        Each day a plant earns its reliability price on its firm energy obligation, as far as it was available.
        The price is set in dollars and converted at the exchange rate of the month's last day. The wordings
        read are those of 2024 and 2026; their equation is lost, and is rebuilt from its variables and XM's
        totals.
      es: >-
        Cada día una planta gana su precio del cargo por confiabilidad sobre su obligación de energía firme,
        hasta donde estuvo disponible. El precio se fija en dólares y se convierte con la TRM del último día del
        mes. Las redacciones leídas son las de 2024 y 2026; su ecuación se perdió y se reconstruye con sus
        variables y los totales de XM.
    not_encoded:
      en: >-
        The mean of the plant's auction prices, which is taken as XM publishes it, and obligations sold back in
        a reconfiguration auction (OEFV).
      es: >-
        El promedio de los precios de subasta de la planta, que se toma como lo publica XM, y las obligaciones
        de venta de una subasta de reconfiguración (OEFV).

  - id: anexo-8-availability
    locator: "Anexo 8, 8.1.1"
    topic: reliability
    evidence: secondary
    restatement:
      en: >-
        Backup bought and voluntary disconnectable demand count as availability. On a day when the obligation is
        called, they count as dispatched and verified; on any other, as registered and contracted. The wordings
        read are those of 2024 and 2026.
      es: >-
        El respaldo comprado y la demanda desconectable voluntaria cuentan como disponibilidad. El día en que la
        obligación es exigible cuentan lo despachado y lo verificado; los demás, lo registrado y lo contratado.
        Las redacciones leídas son las de 2024 y 2026.

  - id: anexo-8-minor-plants
    locator: "Anexo 8, 8.1.1 (práctica observada, plantas menores)"
    topic: reliability
    evidence: data
    restatement:
      en: >-
        XM lists an obligation but no price for plants that are not centrally dispatched, and its total of April
        2024 leaves them out.
      es: >-
        XM registra obligación, pero no precio, para las plantas no despachadas centralmente, y su total de
        abril de 2024 no las incluye.

  - id: anexo-8-provisional-price
    locator: "Anexo 8, 8.1.1 (precio provisional)"
    topic: reliability
    evidence: data
    restatement:
      en: >-
        XM publishes a price in pesos for each day. Its totals of April 2024 use the last day's for the whole
        month.
      es: >-
        XM publica un precio en pesos para cada día. Sus totales de abril de 2024 usan el del último día para
        todo el mes.
    not_encoded:
      en: >-
        Provisional amount, at the day's own price. The final one needs that of the month's last day.
      es: >-
        Valor provisional, al precio del propio día. El definitivo requiere el del último día del mes.
    may_affect: [provisional_reliability_price]

  - id: anexo-8-collection
    locator: "Anexo 8, 8.2"
    topic: reliability
    evidence: secondary
    restatement:
      en: >-
        A plant collects the CERE on its real generation, or on its spot sales if it is not centrally
        dispatched. Each month that, and the CERE on its verified disconnectable demand, is set against what it
        earned, and the balance is paid or charged. The wordings read are those of 2013 and 2025; their
        equations are lost, and are rebuilt from the prose.
      es: >-
        Una planta recauda el CERE sobre su generación real, o sobre sus ventas en bolsa si no es despachada
        centralmente. Cada mes eso, y el CERE de su demanda desconectable verificada, se cruza con su
        remuneración, y el saldo queda a favor o a cargo. Las redacciones leídas son las de 2013 y 2025; sus
        ecuaciones se perdieron y se reconstruyen con el texto.
    not_encoded:
      en: >-
        The method for the CERE (8.1.2), which is taken as XM publishes it, and what demand response
        contributes.
      es: >-
        La metodología del CERE (8.1.2), que se toma como lo publica XM, y lo que aporta la respuesta de la
        demanda.

  - id: anexo-8-exports
    locator: "Anexo 8, 8.2.1"
    topic: reliability
    evidence: secondary
    restatement:
      en: >-
        The month's TIE exports are taken off the generation on which centrally dispatched plants collect. TIE
        imports get no such discount. The wording read is that of 2025, without its equation.
      es: >-
        Las exportaciones TIE del mes se descuentan de la generación sobre la que recaudan las plantas
        despachadas centralmente. Las importaciones TIE no tienen ese descuento. La redacción leída es la de 2025,
        sin su ecuación.
    effective:
      from: 2019-01-01
      evidence: unverified
      window: [2018-01-01, 2019-01-01]
      basis:
        en: >-
          The CERE as worded by CREG 049/2018 already lists those exports. Only its year is known, and the
          discount is taken to have come with it.
        es: >-
          El CERE, en la redacción de la CREG 049/2018, ya incluye esas exportaciones. Solo se conoce su año, y
          se supone que el descuento llegó con ella.

  - id: anexo-8-provisional-exports
    locator: "Anexo 8, 8.2.1 (descuento provisional)"
    topic: reliability
    evidence: data
    restatement:
      en: >-
        The discount for exports is monthly, and XM's files may cover only some days.
      es: >-
        El descuento por exportaciones es mensual, y los archivos de XM pueden cubrir solo algunos días.
    not_encoded:
      en: >-
        Provisional amount, with the day's own exports. The final one needs the whole month.
      es: >-
        Valor provisional, con las exportaciones del propio día. El definitivo requiere el mes completo.
    may_affect: [provisional_exported_share]

  - id: anexo-8-earlier-pay
    locator: "Anexo 8, 8.1.1 (CREG 079/2006 art. 19)"
    topic: reliability
    evidence: unverified
    restatement:
      en: >-
        CREG 079/2006 rewrote the annex, and the daily pay may have had other wordings before that of CREG 101
        066/2024.
      es: >-
        La CREG 079/2006 reescribió el anexo, y la remuneración diaria pudo tener otras redacciones antes de la
        de la CREG 101 066/2024.
    not_encoded:
      en: >-
        We lack them. The formula applied gives XM's totals of April 2024, and earlier months are flagged.
      es: >-
        No las tenemos. La fórmula aplicada da los totales de XM de abril de 2024, y se marcan los meses
        anteriores.
    may_affect: [remunerated_obligation]
    until: 2024-03-31

  - id: anexo-8-earlier-collection
    locator: "Anexo 8, 8.2 (CREG 079/2006 art. 19)"
    topic: reliability
    evidence: unverified
    restatement:
      en: >-
        Numeral 8.2.1 had other wordings until that of CREG 101 087/2025 art. 8 applied, on 10 March 2026, and
        8.2.2 until that of CREG 203/2013 art. 14.
      es: >-
        El numeral 8.2.1 tuvo otras redacciones hasta que empezó a aplicarse la del art. 8 de la CREG 101
        087/2025, el 10 de marzo de 2026, y el 8.2.2 hasta la del art. 14 de la CREG 203/2013.
    not_encoded:
      en: >-
        We lack them. The steps applied are those of the latest wording, but with no discount for exports before
        2019.
      es: >-
        No las tenemos. Los pasos aplicados son los de la última redacción, pero sin descuento por exportaciones
        antes de 2019.
    may_affect: [collecting_energy, minor_plant_collection]
    until: 2026-03-09

  - id: amendment-096-2006
    locator: "art. 63 (CREG 096/2006 art. 6)"
    topic: scarcity
    evidence: secondary
    restatement:
      en: >-
        It set the order and the limits by which backup contracts are dispatched.
      es: >-
        Fijó el orden y los límites con que se despachan los contratos de respaldo.
    not_encoded:
      en: >-
        The backup dispatched is an input: backup_purchases and backup_sales.
      es: >-
        El respaldo despachado es un dato de entrada: backup_purchases y backup_sales.

  - id: amendment-070-2014
    locator: "Anexo 1, 1.4 (CREG 070/2014 art. 3)"
    topic: scarcity
    evidence: secondary
    restatement:
      en: >-
        It rewrote the formula of the scarcity price and the index of its fuel part.
      es: >-
        Reescribió la fórmula del precio de escasez y el índice de su parte de combustible.
    not_encoded:
      en: >-
        It changes a figure that is taken as XM publishes it, so it moves no result.
      es: >-
        Cambia una cifra que se toma como la publica XM, así que no altera ningún resultado.

  - id: amendment-011-2015
    locator: "Anexo 1, 1.2 (CREG 011/2015 art. 17)"
    topic: scarcity
    evidence: secondary
    restatement:
      en: >-
        It rewrote the daily obligation, whose demand includes disconnections, demand response and rationing.
      es: >-
        Reescribió la obligación diaria, cuya demanda incluye desconexiones, respuesta de la demanda y
        racionamiento.
    not_encoded:
      en: >-
        It changes a figure that is taken as XM publishes it, so it moves no result.
      es: >-
        Cambia una cifra que se toma como la publica XM, así que no altera ningún resultado.

  - id: amendment-207-2015
    locator: "Anexo 1, 1.4 (CREG 207/2015 art. 1)"
    topic: scarcity
    evidence: secondary
    restatement:
      en: >-
        It redefined the other variable costs within the scarcity price.
      es: >-
        Redefinió los otros costos variables del precio de escasez.
    not_encoded:
      en: >-
        It changes a figure that is taken as XM publishes it, so it moves no result.
      es: >-
        Cambia una cifra que se toma como la publica XM, así que no altera ningún resultado.

  - id: amendment-049-2018
    locator: "Anexo 8, 8.1.2 (CREG 049/2018 art. 8)"
    topic: reliability
    evidence: secondary
    restatement:
      en: >-
        It rewrote the formulas of the CERE and the CEE.
      es: >-
        Reescribió las fórmulas del CERE y del CEE.
    not_encoded:
      en: >-
        It changes a figure that is taken as XM publishes it, so it moves no result.
      es: >-
        Cambia una cifra que se toma como la publica XM, así que no altera ningún resultado.

  - id: amendment-101-069-2025
    locator: "art. 56 (CREG 101 069/2025 art. 8)"
    topic: scarcity
    evidence: secondary
    restatement:
      en: >-
        On a day of critical conditions, a plant that is not centrally dispatched and has sales contracts must
        generate its declared firm energy. It is charged the CERE on what it lacks, which relieves restrictions.
        In those hours, a contract of its at the spot price takes the price of spot trades instead.
      es: >-
        En un día de condiciones críticas, una planta no despachada centralmente con contratos de venta debe
        generar su energía firme declarada. Se le cobra el CERE por lo que le falte, y eso alivia las
        restricciones. En esas horas, un contrato suyo a precio de bolsa toma el de las transacciones en bolsa.
    not_encoded:
      en: >-
        That charge has no line, and that contract price is not applied.
      es: >-
        Ese cobro no tiene línea, y ese precio de contrato no se aplica.

  - id: amendment-101-087-2025
    locator: "Anexo 8, 8.1.2, 8.2.1 (CREG 101 087/2025 arts. 7, 8)"
    topic: reliability
    evidence: secondary
    restatement:
      en: >-
        From 10 March 2026 the generation behind the CERE is net of a term, Exc_Neg, of CREG 174/2021 art. 24,
        which is worked out for retailers. For those retailers one variable of the collection is zero; our copy
        has lost its symbol.
      es: >-
        Desde el 10 de marzo de 2026, a la generación con que se calcula el CERE se le resta un término,
        Exc_Neg, del art. 24 de la CREG 174/2021, que se calcula a los comercializadores. Para ellos, una
        variable del recaudo es cero; en nuestra copia se perdió su símbolo.
    not_encoded:
      en: >-
        The CERE is taken as XM publishes it, and no collection is worked out for a retailer.
      es: >-
        El CERE se toma como lo publica XM, y no se calcula recaudo a ningún comercializador.

readings:
  - id: before-obligations
    clause: art-52
    question:
      en: Can a day before December 2006 have a scarcity hour when later rules are tried on it?
      es: >-
        ¿Puede un día anterior a diciembre de 2006 tener horas de escasez cuando se le aplican reglas
        posteriores?
    decision:
      en: No. There were no obligations and no scarcity price.
      es: No. No había obligaciones ni precio de escasez.

  - id: rebuilt-from-prose
    clause: anexo-7
    question:
      en: The equations are lost from our copies. Which are rebuilt?
      es: Las ecuaciones faltan en nuestras copias. ¿Cuáles se reconstruyen?
    decision:
      en: >-
        Those whose purpose and listed variables leave one formula: the factor that makes obligations equal
        demand, the daily deviation, the hourly obligation in proportion to ideal generation, the excess at
        the spot price less the trade price, and its cost shared by energy. They are read in CREG 101 097/2026
        art. 1.
      es: >-
        Aquellas cuyo propósito y cuyas variables dejan una sola fórmula: el factor que iguala las
        obligaciones a la demanda, la desviación diaria, la obligación horaria en proporción a la generación
        ideal, el exceso al precio de bolsa menos el de transacción y su costo repartido por energía. Se leen
        en el art. 1 de la CREG 101 097/2026.

  - id: by-agent
    clause: anexo-7
    question:
      en: Before 2026, is a deviation measured for each plant or for each agent?
      es: Antes de 2026, ¿la desviación se mide por planta o por agente?
    decision:
      en: >-
        For each agent, so its plants offset each other. SIMEM's catalogue of 2023 lists deviations and the
        weighted scarcity price by agent.
      es: >-
        Por agente, así que sus plantas se compensan. El catálogo del SIMEM de 2023 trae las desviaciones y el
        precio de escasez ponderado por agente.

  - id: spot-buyers
    clause: anexo-7
    question:
      en: Before 2026, who pays for the demand that no obligation covers?
      es: Antes de 2026, ¿quién paga por la demanda que ninguna obligación cubre?
    decision:
      en: >-
        Agents with spot purchases, as CREG 101 097/2026 art. 9 still describes it. They are taken to share it
        by the hour's purchases.
      es: >-
        Los agentes con compras en bolsa, como aún lo describe el art. 9 de la CREG 101 097/2026. Se entiende
        que lo reparten según las compras de la hora.

  - id: daily-pay
    clause: anexo-8-pay
    question:
      en: >-
        The equation is lost from our copies. What is it?
      es: >-
        La ecuación falta en nuestras copias. ¿Cuál es?
    decision:
      en: >-
        The price times the lesser of the obligation and the day's availability with its backups. The variables
        are the text's. Their arrangement was fitted to XM's totals of 29 and 30 April 2024, when only two
        plant-days fell short.
      es: >-
        El precio por el menor entre la obligación y la disponibilidad del día con sus respaldos. Las variables
        son las del texto. Su disposición se ajustó a los totales de XM del 29 y el 30 de abril de 2024, cuando
        solo en dos casos una planta quedó corta.

  - id: backup-sales
    clause: anexo-8-pay
    question:
      en: >-
        The text lists backup sales among the variables. Do they reduce the pay?
      es: >-
        El texto incluye las ventas de respaldo entre las variables. ¿Reducen la remuneración?
    decision:
      en: >-
        No, going by one plant-day. Adding them to the obligation that availability must cover would put 30
        April 2024 32 million COP below XM's total.
      es: >-
        No, a juzgar por una planta en un día. Sumarlas a la obligación que la disponibilidad debe cubrir
        dejaría el 30 de abril de 2024 32 millones de COP por debajo del total de XM.

  - id: at-the-activation-price
    clause: anexo-8-availability
    question:
      en: >-
        Verified disconnection counts if some hour was above the activation price, and contracted if all were
        below. What if the dearest hour is exactly at it?
      es: >-
        Cuenta la desconexión verificada si alguna hora superó el precio de activación, y la contratada si todas
        quedaron por debajo. ¿Y si la hora más cara lo iguala?
    decision:
      en: The contracted one, since art. 52 calls no obligation at that price.
      es: La contratada, pues a ese precio el art. 52 no hace exigible ninguna obligación.

  - id: plants-as-one
    clause: anexo-8-availability
    question:
      en: >-
        XM may list one plant under several codes, with its obligation under one. Whose availability counts?
      es: >-
        XM puede registrar una planta con varios códigos, y su obligación en uno solo. ¿Qué disponibilidad
        cuenta?
    decision:
      en: >-
        That of all of them. The others name the holder in counts_with_plant.
      es: >-
        La de todos. Los demás indican al titular en cuenta_con_la_planta.

  - id: collection
    clause: anexo-8-collection
    question:
      en: >-
        The equations are lost, and are monthly. How are they applied?
      es: >-
        Las ecuaciones se perdieron, y son mensuales. ¿Cómo se aplican?
    decision:
      en: >-
        As the CERE times the energy, accrued day by day. Verified disconnectable demand is charged like
        generation, since the CERE is spread over both. It goes in the same line, though the norm keeps it out of
        VR and takes it up only in the balance. No amount of XM's has been compared with this.
      es: >-
        Como el CERE por la energía, causado día a día. La demanda desconectable verificada se cobra como la
        generación, pues el CERE se reparte entre ambas. Va en la misma línea, aunque la norma la deja fuera de
        VR y solo la incluye en el saldo. No se ha comparado con ningún valor de XM.

  - id: export-discount
    clause: anexo-8-exports
    question:
      en: >-
        How are the month's exports shared among plants?
      es: >-
        ¿Cómo se reparten entre las plantas las exportaciones del mes?
    decision:
      en: >-
        In proportion to their real generation, the only other variable of that numeral.
      es: >-
        En proporción a su generación real, la única otra variable de ese numeral.

  - id: reliability-account
    clause: anexo-8-collection
    question:
      en: >-
        A day's collection is not that day's pay. Who holds the difference?
      es: >-
        El recaudo de un día no es la remuneración de ese día. ¿Quién tiene la diferencia?
    decision:
      en: >-
        An account of the system, which is ours and not the norm's. The CERE is set so that it closes over a
        month, once every collection is in it.
      es: >-
        Una cuenta del sistema, que es nuestra y no de la norma. El CERE se fija para que cierre en el mes, una
        vez incluidos todos los recaudos.
