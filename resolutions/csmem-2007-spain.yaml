id: csmem-2007-spain
kind: proposal
name: CSMEM 2007, Spain
title:
  en: What if AGC were paid as in Spain, as CSMEM described it in 2007
  es: Si el AGC se pagara como en España, según lo describió el CSMEM en 2007
read_in: CSMEM's 2007 report on secondary frequency regulation, the table in 5.1

clauses:
  - id: reserve
    locator: sección 5.1, fila 1
    topic: agc
    evidence: secondary
    restatement:
      en: The reserve follows from the hour's demand and from preset contingency values.
      es: La reserva resulta de la demanda de la hora y de valores de contingencia fijados de antemano.
  - id: cap
    locator: sección 5.1, fila 6
    topic: agc
    evidence: secondary
    restatement:
      en: There is no cap and no floor.
      es: No hay precio techo ni piso.
    not_computable: {en: There is nothing to apply., es: No hay nada que aplicar.}
  - id: band-price
    locator: sección 5.1, fila 9
    topic: agc
    evidence: secondary
    restatement:
      en: The band is priced at the regulation market's margin.
      es: Toda la banda vale lo que la última oferta aceptada para regular.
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
      en: Regulating energy is paid on top, at the energy market's marginal price.
      es: Además se remunera la energía movida al regular, a lo que valga en el margen la energía.
  - id: who-pays
    locator: sección 5.1, fila 15
    topic: agc
    evidence: secondary
    restatement:
      en: >
        Retailers, distributors and large users pay for the band. Agents that left their hourly schedule pay
        for the energy.
      es: >
        El costo de la banda recae en la demanda (quienes comercializan, distribuyen o son grandes usuarios), y
        el de la energía, en quienes no siguieron su programa de la hora.

readings:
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
  - id: dearest-holder
    clause: band-price
    question:
      en: How is the clearing price found?
      es: ¿Cómo se halla el precio de cierre?
    decision:
      en: It is the highest AGC offer among the plants that hold a band in that hour.
      es: Es la mayor oferta de AGC entre las plantas con holgura en esa hora.
  - id: measured-energy
    clause: energy-pay
    question:
      en: The table does not say how regulating energy is measured or which price index stands for Colombia's.
      es: >
        La tabla no dice cómo se mide la energía de regulación ni qué índice de precio corresponde al
        colombiano.
    decision:
      en: >
        Unless given, it is real less scheduled generation, kept within the band, and the energy price is the
        spot price. Energy withheld is paid back. Reconciliations are left as they are.
      es: >
        Si no se da, es la generación real menos la programada, sin salir de la banda, y el precio de la
        energía es el de bolsa. La energía no entregada se devuelve. Las reconciliaciones no cambian.
  - id: by-demand
    clause: who-pays
    question:
      en: Which demand shares the cost?
      es: ¿Qué demanda reparte el costo?
    decision:
      en: Each agent's demand as a retailer in that hour, which in Colombia includes that of large users.
      es: >
        La demanda de cada agente como comercializador en esa hora, que en Colombia incluye la de los grandes
        usuarios.
  - id: weights-are-input
    clause: who-pays
    question:
      en: In what shares is the cost borne?
      es: ¿En qué proporción se asume el costo?
    decision:
      en: The weights are an input, since the table does not say how deviations share the cost of the energy.
      es: >
        Los pesos son un dato, pues la tabla no dice cómo se reparte el costo de la energía entre los desvíos.
