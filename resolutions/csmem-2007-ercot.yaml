id: csmem-2007-ercot
kind: proposal
name: CSMEM 2007, ERCOT
title:
  en: What if AGC were paid as in ERCOT, as CSMEM described it in 2007
  es: Si el AGC se pagara como en ERCOT, según lo describió el CSMEM en 2007
read_in: CSMEM's 2007 report on secondary frequency regulation, the table in 5.1

clauses:
  - id: reserve
    locator: sección 5.1, fila 1
    topic: agc
    evidence: secondary
    restatement:
      en: The reserve must be adequate 98.8% of the time, judged from past peaks and ramps of demand.
      es: La reserva debe bastar el 98,8 % del tiempo, según los picos y las rampas de demanda del pasado.
  - id: cap
    locator: sección 5.1, fila 6
    topic: agc
    evidence: secondary
    restatement:
      en: >
        Capacity and energy are each capped at US$1,500 per MWh. The cap was to reach US$3,000 in 2009; the
        figure of 2007 is used.
      es: >
        La capacidad y la energía tienen cada una un techo de US$1.500 por MWh. El techo iba a llegar a
        US$3.000 en 2009; se usa la cifra de 2007.
  - id: band-price
    locator: sección 5.1, fila 9
    topic: agc
    evidence: secondary
    restatement:
      en: The band is priced where the capacity market clears.
      es: La banda vale lo que resulte de casar el mercado de capacidad.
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
      en: Regulating energy is paid on top, where the energy market clears.
      es: Además se remunera la energía movida al regular, a lo que resulte de casar el mercado de energía.
  - id: who-pays
    locator: sección 5.1, fila 15
    topic: agc
    evidence: secondary
    restatement:
      en: Distributors pay in proportion to demand.
      es: Pagan los distribuidores en proporción a su demanda.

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
      en: It is an input, since the table does not describe that market.
      es: Es un dato, pues la tabla no describe ese mercado.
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
