id: csmem-2007-nyiso
kind: proposal
name: CSMEM 2007, NYISO
title:
  en: What if AGC were paid as in NYISO, as CSMEM described it in 2007
  es: Si el AGC se pagara como en NYISO, según lo describió el CSMEM en 2007
read_in: CSMEM's 2007 report on secondary frequency regulation, the table in 5.1

clauses:
  - id: reserve
    locator: sección 5.1, fila 1
    topic: agc
    evidence: secondary
    restatement:
      en: The operator sets the reserve for each season and hour.
      es: El operador fija la reserva para cada estación y cada hora.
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
      en: The band is priced where the regulation markets clear, a day ahead and in real time.
      es: La banda vale lo que resulte de casar la regulación, la víspera y en tiempo real.
  - id: capacity-pay
    locator: sección 5.1, fila 10
    topic: agc
    evidence: secondary
    restatement:
      en: >
        The amount of service, which row 8 defines as five minutes of the plant's response rate, is paid at
        that price.
      es: >
        La cantidad de servicio, que la fila 8 define como cinco minutos de la tasa de respuesta de la planta,
        se paga a ese precio.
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
      en: Distributors pay on the energy that they buy, by contract or in the markets.
      es: Pagan los distribuidores sobre la energía que compran, por contrato o en los mercados.

readings:
  - id: colombian-bands
    clause: capacity-pay
    question:
      en: Who holds the band in this what-if?
      es: ¿Quién tiene la holgura en este ejercicio?
    decision:
      en: >-
        The plants that hold it in the files, at the same width. If the files give no bands, this market's
        reserve is allocated by Colombia's rules. Each is paid for five minutes of its ramp rate, whatever the
        width of its band and whatever it generated.
      es: >-
        Las plantas que la tienen en los archivos, con el mismo ancho. Si los archivos no traen holguras, la
        reserva de este mercado se asigna con las reglas colombianas. A cada una se le pagan cinco minutos de su
        toma de carga, sin importar el ancho de su holgura ni lo que generó.
  - id: price-is-input
    clause: band-price
    question:
      en: How is the clearing price found?
      es: ¿Cómo se halla el precio de cierre?
    decision:
      en: >
        It is an input, since section 5.2.9 says that it comes from a joint optimisation; one price stands for
        both markets.
      es: >
        Es un dato, pues la sección 5.2.9 dice que sale de una optimización conjunta; un solo precio
        representa ambos mercados.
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
