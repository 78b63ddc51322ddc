id: csmem-2007-pjm
kind: proposal
name: CSMEM 2007, PJM
title:
  en: What if AGC were paid as in PJM, as CSMEM described it in 2007
  es: Si el AGC se pagara como en PJM, según lo describió el CSMEM en 2007
read_in: CSMEM's 2007 report on secondary frequency regulation, the table in 5.1

clauses:
  - id: reserve
    locator: sección 5.1, fila 1
    topic: agc
    evidence: secondary
    restatement:
      en: The reserve is 1% of the peak demand forecast for the day.
      es: La reserva es el 1 % de la demanda máxima prevista para el día.
  - id: offers
    locator: sección 5.1, filas 4 y 7
    topic: agc
    evidence: secondary
    restatement:
      en: >-
        Plants are taken by price, on an offer for the whole day. A hydro plant makes none, and competes with
        the opportunity cost that the operator works out.
      es: >-
        Las plantas se toman por precio, con una oferta para todo el día. La hidráulica no oferta, y compite con
        el costo de oportunidad que calcula el operador.
  - id: cap
    locator: sección 5.1, fila 6
    topic: agc
    evidence: secondary
    restatement:
      en: Offers must reflect marginal cost and stay under US$100 per MWh.
      es: Se oferta a costo marginal, y siempre por debajo de US$100 por MWh.
  - id: band-price
    locator: sección 5.1, fila 9
    topic: agc
    evidence: secondary
    restatement:
      en: >
        The band is priced where the regulation market clears, optimised together with synchronised reserve
        and energy.
      es: >
        La banda vale lo que resulte de casar la regulación en una sola optimización con la energía y la
        reserva sincronizada.
  - id: capacity-pay
    locator: sección 5.1, fila 10
    topic: agc
    evidence: secondary
    restatement:
      en: The whole band is paid at that price.
      es: Toda la banda se paga a ese precio.
  - id: energy-pay
    locator: sección 5.1, fila 11
    topic: agc
    evidence: secondary
    restatement:
      en: Regulating energy earns nothing extra.
      es: La energía de regulación no recibe pago adicional.
    not_computable: {en: There is nothing to apply., es: No hay nada que aplicar.}
  - id: who-pays
    locator: sección 5.1, fila 15
    topic: agc
    evidence: secondary
    restatement:
      en: Distributors pay, with resources of their own, by contract or by buying in the regulation market.
      es: >
        Pagan los distribuidores, con recursos propios, por contrato o comprando en el mercado de regulación.

readings:
  - id: reserve-each-way
    clause: reserve
    question:
      en: Which demand is meant, and is the reserve held in each direction?
      es: ¿De qué demanda se trata, y la reserva se mantiene en cada sentido?
    decision:
      en: The demand scheduled in the dispatch, and in each direction, like Colombia's 5% in the same row.
      es: De la programada en el despacho, y en cada sentido, como el 5 % de Colombia en la misma fila.
  - id: colombian-bands
    clause: capacity-pay
    question:
      en: Who holds the band in this what-if?
      es: ¿Quién tiene la holgura en este ejercicio?
    decision:
      en: >-
        The plants that hold it in the files, at the same width. If the files give no bands, this market's
        reserve is allocated by Colombia's rules. Every holder is paid whatever it generated.
      es: >-
        Las plantas que la tienen en los archivos, con el mismo ancho. Si los archivos no traen holguras, la
        reserva de este mercado se asigna con las reglas colombianas. Se paga a toda planta asignada sin
        importar lo que generó.
  - id: price-is-input
    clause: band-price
    question:
      en: How is the clearing price found?
      es: ¿Cómo se halla el precio de cierre?
    decision:
      en: >-
        It is an input, since it comes from a joint optimisation. If it is not given, the dearest offer or
        opportunity cost among the hour's holders stands for it.
      es: >-
        Es un dato, pues sale de una optimización conjunta. Si no se da, lo sustituye la mayor oferta o costo de
        oportunidad entre las plantas con holgura en esa hora.
  - id: opportunity-cost
    clause: offers
    question:
      en: How is the opportunity cost worked out?
      es: ¿Cómo se calcula el costo de oportunidad?
    decision:
      en: >-
        The table does not say, so it is an input. On a day with no opportunity cost and no AGC price offer in
        the files, energy offers order the plants, as in Colombia.
      es: >-
        La tabla no lo dice, así que es un dato. El día en que los archivos no traen ningún costo de oportunidad
        ni oferta de precio de AGC, las plantas se ordenan por su oferta de energía, como en Colombia.
  - id: cap-on-offers
    clause: cap
    question:
      en: Does the cap bind the clearing price?
      es: ¿El techo limita el precio de cierre?
    decision:
      en: >
        No, only offers. A plant whose known offer reaches it is left without a result; one with no offer,
        like a hydro plant, is paid.
      es: >
        No, solo las ofertas. La planta cuya oferta conocida lo alcanza queda sin resultado; la que no oferta,
        como una hidráulica, recibe el pago.
  - id: all-bought
    clause: who-pays
    question:
      en: How much does each distributor buy in the market?
      es: ¿Cuánto compra cada distribuidor en el mercado?
    decision:
      en: >
        All that it needs, in proportion to its demand as a retailer. Own resources and contracts are left
        out.
      es: >
        Todo lo que necesita, en proporción a su demanda como comercializador. No se consideran recursos
        propios ni contratos.
