id: csmem-2007-argentina
kind: proposal
name: CSMEM 2007, Argentina
title:
  en: What if AGC were paid as in Argentina, as CSMEM described it in 2007
  es: Si el AGC se pagara como en Argentina, según lo describió el CSMEM en 2007
read_in: CSMEM's 2007 report on secondary frequency regulation, the table in 5.1

clauses:
  - id: reserve
    locator: sección 5.1, fila 1
    topic: agc
    evidence: secondary
    restatement:
      en: The reserve is 2.1% of the hour's demand.
      es: La reserva es el 2,1 % de la demanda de la hora.
  - id: cap
    locator: sección 5.1, fila 6
    topic: agc
    evidence: secondary
    restatement:
      en: The cap is half the spot price.
      es: El techo es la mitad del precio spot.
  - id: band-price
    locator: sección 5.1, fila 9
    topic: agc
    evidence: secondary
    restatement:
      en: >
        A plant offers a percentage of the spot price. Its band price is that offer times an efficiency factor
        of at most 1, measured from the hour's frequency deviations.
      es: >
        La planta oferta un porcentaje del precio spot. Su precio de banda es esa oferta por un factor de
        eficiencia de hasta 1, medido con los desvíos de frecuencia de la hora.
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
      en: Distributors and large users pay in proportion to demand.
      es: Pagan los distribuidores y los grandes usuarios en proporción a su demanda.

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
  - id: cap-on-offer
    clause: cap
    question:
      en: Does the cap come before or after the efficiency factor?
      es: ¿El techo se aplica antes o después del factor de eficiencia?
    decision:
      en: Before, on the offer.
      es: Antes, sobre la oferta.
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
