id: doc-060-2010
kind: proposal
name: Documento CREG-060/2010
title:
  en: Energy sold and not delivered (EVNE) in place of negative reconciliation
  es: Energía vendida no entregada (EVNE) en lugar de la reconciliación negativa
read_in: Documento CREG-060 of 2010-05-13, whole text without its figures

clauses:
  - id: sale
    locator: sección 3, venta
    topic: negative-reconciliation
    evidence: text
    restatement:
      en: >-
        A plant is paid the spot price for all its ideal generation. What it falls short by counts as sold in
        advance: it refunds nothing, and owes that energy on a later day.
      es: >-
        La planta cobra el precio de bolsa por toda su generación ideal. Lo que le falte cuenta como vendido
        por anticipado: no devuelve nada y queda debiendo esa energía para un día posterior.

  - id: delivery
    locator: sección 3, entrega
    topic: negative-reconciliation
    evidence: text
    restatement:
      en: >-
        What a plant owes at the end of one day is spread over the next in proportion to its real generation.
        No hour delivers more than its real or its ideal generation. The energy delivered is valued at the
        spot price.
      es: >-
        Lo que la planta debe al cerrar un día se reparte en el siguiente en proporción a su generación real.
        Ninguna hora entrega más que su generación real ni que su generación ideal. La energía entregada se
        valora al precio de bolsa.

  - id: relief
    locator: sección 3, restricciones
    topic: restrictions
    evidence: text
    restatement:
      en: The value of the energy delivered lowers the cost of restrictions.
      es: El valor de la energía entregada rebaja el costo de las restricciones.

readings:
  - id: shortfall
    clause: sale
    question:
      en: >-
        Section 2 twice says "positive" reconciliation while describing the negative one. And which shortfall
        counts for a plant whose published reconciliation is not ideal less real generation?
      es: >-
        La sección 2 dice dos veces reconciliación «positiva» al describir la negativa. ¿Y qué faltante cuenta
        para una planta cuya reconciliación publicada no es la generación ideal menos la real?
    decision:
      en: >-
        Only the negative reconciliation changes. The energy sold is exactly the energy that would have been
        refunded.
      es: >-
        Solo cambia la reconciliación negativa. La energía vendida es exactamente la que se habría devuelto.

  - id: remainder
    clause: delivery
    question:
      en: What becomes of the energy that an hour's cap keeps from being delivered?
      es: ¿Qué pasa con la energía que el tope de una hora impide entregar?
    decision:
      en: >-
        It stays owed, with no time limit and no interest. It is not moved to other hours of the same day: the
        text describes one split and one adjustment.
      es: >-
        Se sigue debiendo, sin plazo ni intereses. No pasa a otras horas del mismo día: el texto describe un
        solo reparto y un solo ajuste.

  - id: hundredths
    clause: delivery
    question:
      en: The document sets no precision for the split.
      es: El documento no fija la precisión del reparto.
    decision:
      en: >-
        The balance is split in hundredths of a kWh that add up exactly. A smaller fraction stays owed, so a
        plant never delivers more than it owes.
      es: >-
        El saldo se reparte en centésimas de kWh que suman exactamente. Una fracción menor se sigue debiendo,
        de modo que la planta nunca entrega más de lo que debe.

  - id: opening
    clause: delivery
    question:
      en: What does a plant owe before the first day that is settled?
      es: ¿Qué debe una planta antes del primer día que se liquida?
    decision:
      en: The opening balance that the files give for that day, or else nothing, shown as an assumption.
      es: El saldo inicial que den los archivos para ese día o, si no, nada, y se muestra como supuesto.

  - id: who-pays
    clause: delivery
    question:
      en: The document values the energy delivered, but does not say who pays that value or at which hour's price.
      es: El documento valora la energía entregada, pero no dice quién paga ese valor ni al precio de qué hora.
    decision:
      en: >-
        The plant, which was paid for that energy when it sold it, at the national spot price of the hour of
        delivery.
      es: >-
        La planta, que ya cobró esa energía al venderla, al precio de bolsa nacional de la hora de entrega.

  - id: delivery-price
    clause: delivery
    question:
      en: >-
        The document speaks of the income from the energy delivered, and its note 6 of the spot price. Which
        holds in an hour whose sales are paid less than the spot price?
      es: >-
        El documento habla de los ingresos por la energía entregada, y su nota 6 del precio de bolsa. ¿Cuál rige
        en una hora cuyas ventas se pagan a menos que el precio de bolsa?
    decision:
      en: >-
        The spot price, as note 6 says. In a scarcity hour, or under a ceiling, the plant may hand over more
        than it was paid for that energy.
      es: >-
        El precio de bolsa, como dice la nota 6. En una hora de escasez, o bajo un techo, la planta puede ceder
        más de lo que recibió por esa energía.

  - id: same-hour
    clause: relief
    question:
      en: Which period's restrictions are relieved, and can they turn negative?
      es: ¿Las restricciones de qué periodo se alivian, y pueden quedar negativas?
    decision:
      en: Those of the hour of delivery. A relief above the hour's cost is a credit to those who bear it.
      es: Las de la hora de entrega. Un alivio mayor que el costo de la hora es un abono a quienes lo asumen.
