id: creg-101-051-2024
kind: resolution
name: CREG 101 051/2024
title:
  en: The additional value of the spot price
  es: El valor adicional del precio de bolsa
read_in:
  - "CREG 024/1995, consolidated copy without its later equations (GitHub, tjaramillm/Final-Precios-Baterias-IA)"
effective:
  from: 2024-12-02
  evidence: unverified
  window: [2024-01-01, 2024-12-02]
  basis:
    en: >-
      Only the year is known. It is applied from the publication of CREG 101 066/2024, which bears a later
      number. The term for inflexible generation may be older: a SIMEM variable for it starts in 2022.
    es: >-
      Solo se conoce el año. Se aplica desde la publicación de la CREG 101 066/2024, que lleva un número
      posterior. El término de la generación inflexible puede ser más antiguo: una variable del SIMEM para él
      empieza en 2022.

clauses:
  - id: art-3
    locator: art. 3
    topic: spot-price
    evidence: secondary
    restatement:
      en: >-
        A thermal plant's unrecovered cost has two parts: the start-stop prices that its margin in flexible
        hours does not cover, and what the highest offer lacks to pay its inflexible generation at the
        positive reconciliation price without start-stop costs. A plant that runs only in the ideal dispatch
        has no start-stop price; one with no security generation has that of its real starts. National
        demand and exports each have their own additional value, and each counts only the margin earned on it.
        Only the definitions of the variables were read: the equations are lost, and are rebuilt from them.
      es: >-
        El costo no recuperado de una planta térmica tiene dos partes: los precios de arranque-parada que no
        cubre su margen de las horas flexibles, y lo que le falta al máximo precio de oferta para pagar su
        generación inflexible al precio de reconciliación positiva sin costos de arranque-parada. La planta
        que solo opera en el despacho ideal no tiene precio de arranque-parada; la que no tiene generación de
        seguridad tiene el de sus arranques reales. La demanda nacional y las exportaciones tienen cada una
        su valor adicional, y cada una cuenta solo el margen ganado en ella. Solo se leyeron las definiciones
        de las variables: las ecuaciones faltan y se reconstruyen a partir de ellas.
    not_encoded:
      en: >-
        Generation and starts for tests, starts that the operator did not order or that never reached the
        technical minimum, and changes of configuration. Give real_starts and ideal_starts without them.
      es: >-
        La generación y los arranques en pruebas, los arranques que el operador no ordenó o que no llegaron al
        mínimo técnico y los cambios de configuración. Indique real_starts e ideal_starts sin ellos.

readings:
  - id: lost-equations
    clause: art-3
    question:
      en: The equations are lost from our copy. How are they rebuilt from the list of their variables?
      es: Las ecuaciones faltan en nuestra copia. ¿Cómo se reconstruyen a partir de la lista de sus variables?
    decision:
      en: >-
        Each part is an uncovered cost, so neither is negative: the first is floored for the day and the
        second for each hour, and they do not offset each other. A daily floor on the second would also fit
        the prose, and would give less. Start-stop prices and the second part are divided between national
        demand and exports as the plant's ideal generation is. Each list names only its own flexible
        generation, so a margin on exports never pays the national share of a start, nor the reverse.
      es: >-
        Cada parte es un costo no cubierto, así que ninguna es negativa: la primera se acota en cero por día y
        la segunda por hora, y no se compensan entre sí. Acotar la segunda por día también cabría en el
        texto, y daría menos. Los precios de arranque-parada y la segunda parte se dividen entre demanda
        nacional y exportaciones como la generación ideal de la planta. Cada lista nombra solo su propia
        generación flexible, así que un margen en exportaciones nunca paga la parte nacional de un arranque,
        ni al revés.
