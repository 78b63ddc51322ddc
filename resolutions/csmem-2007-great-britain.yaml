id: csmem-2007-great-britain
kind: proposal
name: CSMEM 2007, Great Britain
title:
  en: What if AGC were paid as in Great Britain, as CSMEM described it in 2007
  es: Si el AGC se pagara como en Gran Bretaña, según lo describió el CSMEM en 2007
read_in: CSMEM's 2007 report on secondary frequency regulation, the table in 5.1

clauses:
  - id: reserve
    locator: sección 5.1, fila 1
    topic: agc
    evidence: secondary
    restatement:
      en: >-
        The operator must hold enough automatic response, from generation or load, to keep frequency within the
        standards.
      es: >-
        El operador debe contar con respuesta automática suficiente, de generación o de carga, para mantener la
        frecuencia dentro de las normas.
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
      en: Each provider gets the holding price that it offered for the month.
      es: Cada proveedor recibe el precio sostenido que ofertó para el mes.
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
      en: Response energy is valued at the market index price, times 1.25 upwards and 0.75 downwards.
      es: >
        La energía de respuesta se valora al precio índice del mercado, por 1,25 hacia arriba y por 0,75 hacia
        abajo.
  - id: who-pays
    locator: sección 5.1, fila 15
    topic: agc
    evidence: secondary
    restatement:
      en: The table marks who pays as not available.
      es: La tabla marca como no disponible quién paga.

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
  - id: own-offer
    clause: band-price
    question:
      en: Row 9 pays an offered price in pounds an hour, but section 5.3 counts this market among those with a clearing price. Which holds?
      es: La fila 9 paga un precio ofertado en libras por hora, pero la sección 5.3 cuenta este mercado entre los de precio de cierre. ¿Cuál vale?
    decision:
      en: The table. Each plant's offer is an input, in pesos per kWh of band, since row 10 multiplies it by capacity.
      es: La tabla. La oferta de cada planta es un dato, en pesos por kWh de banda, pues la fila 10 la multiplica por la capacidad.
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
  - id: weights-are-input
    clause: who-pays
    question:
      en: In what shares is the cost borne?
      es: ¿En qué proporción se asume el costo?
    decision:
      en: The weights are an input, since the table has no data on who pays.
      es: Los pesos son un dato, pues la tabla no trae datos sobre quién paga.
