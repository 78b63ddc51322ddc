id: csmem-2007-australia
kind: proposal
name: CSMEM 2007, Australia
title:
  en: What if AGC were paid as in Australia, as CSMEM described it in 2007
  es: Si el AGC se pagara como en Australia, según lo describió el CSMEM en 2007
read_in: CSMEM's 2007 report on secondary frequency regulation, the table in 5.1

clauses:
  - id: reserve
    locator: sección 5.1, fila 1
    topic: agc
    evidence: secondary
    restatement:
      en: The table marks the reserve criterion as not available.
      es: La tabla marca como no disponible el criterio de reserva.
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
      en: The band is priced where the regulation market clears, optimised together with energy.
      es: La banda vale lo que resulte de casar la regulación en una sola optimización con la energía.
  - id: capacity-pay
    locator: sección 5.1, fila 10
    topic: agc
    evidence: secondary
    restatement:
      en: >
        Every five minutes, the MW available earn a twelfth of that price. Over an hour at one price, that is
        the band times the price.
      es: >
        Cada cinco minutos, los MW disponibles ganan un doceavo de ese precio. En una hora con un solo precio,
        eso es la banda por el precio.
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
      en: Those who cause frequency deviations pay, generators and loads alike.
      es: Pagan quienes causan los desvíos de frecuencia, sean generadores o cargas.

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
  - id: price-is-input
    clause: band-price
    question:
      en: How is the clearing price found?
      es: ¿Cómo se halla el precio de cierre?
    decision:
      en: It is an input, since it comes from a joint optimisation.
      es: Es un dato, pues sale de una optimización conjunta.
  - id: weights-are-input
    clause: who-pays
    question:
      en: In what shares is the cost borne?
      es: ¿En qué proporción se asume el costo?
    decision:
      en: The weights are an input, since the table does not say how causes are measured.
      es: Los pesos son un dato, pues la tabla no dice cómo se miden las causas.
