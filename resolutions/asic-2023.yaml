id: asic-2023
kind: resolution
name: ASIC 2023
title:
  en: What XM's settlement office does, as its files of one day show. It is not a norm
  es: Lo que hace el ASIC, según sus archivos de un día. No es una norma
read_in:
  - "ASIC's files trsd, tgrl and adem for 1 October 2023, version TX2 (GitHub, enerBit/asic)"
effective:
  from: 2023-10-01
  evidence: data
  window: [2001-01-01, 2023-10-01]
  basis:
    en: >-
      It is applied from the one day on which it was seen. We do not know which norms order it, so it may have
      begun on any day since the rules of 2000, and earlier results are flagged. It is assumed to have gone on
      since: no later day has confirmed it, and later results are not flagged for that.
    es: >-
      Se aplica desde el único día en que se observó. No sabemos qué normas lo ordenan, así que pudo empezar
      cualquier día desde las reglas de 2000, y se marcan los resultados anteriores. Se supone que continúa
      desde entonces: ningún día posterior lo ha confirmado, y los resultados posteriores no se marcan por ello.

clauses:
  - id: agc-in-restrictions
    locator: (práctica observada, AGC en restricciones)
    topic: restrictions
    evidence: data
    restatement:
      en: >-
        Besides the reconciliations, restrictions carry the AGC service less what generators are charged for it.
      es: >-
        Además de las reconciliaciones, las restricciones llevan el servicio de AGC menos lo que se carga por él
        a los generadores.

  - id: restrictions-by-cause
    locator: (práctica observada, causas de restricciones)
    topic: restrictions
    evidence: data
    restatement:
      en: >-
        The restrictions that XM puts down to TIE exports fall on the exporter. Retailers share the rest by their
        national demand, losses included.
      es: >-
        Las restricciones que XM atribuye a exportaciones TIE recaen en el exportador. Los comercializadores se
        reparten el resto según su demanda nacional, con pérdidas.

  - id: deviation-proceeds
    locator: (práctica observada, reparto de desviaciones)
    topic: deviations
    evidence: data
    restatement:
      en: Retailers with national demand share the deviation charges by their demand without losses.
      es: Los comercializadores con demanda nacional se reparten las desviaciones según su demanda sin pérdidas.

  - id: generators-agc-charge
    locator: (práctica observada, responsabilidad comercial de AGC)
    topic: agc
    evidence: data
    restatement:
      en: >-
        Generators share a total by their commercial responsibility, but that total is far below what the service
        is paid.
      es: >-
        Los generadores se reparten un total según su responsabilidad comercial, pero ese total es muy inferior a
        lo que se paga por el servicio.
    not_encoded:
      en: >-
        XM's figures contradict the rule that generators bear the whole AGC service. On 1 October 2023 it charged
        them 416.8 million of 9,182.4, and restrictions bore the rest. No formula for that total was found, so
        XM's is used where the files give it.
      es: >-
        Las cifras de XM contradicen la regla de que los generadores asumen todo el servicio de AGC. El 1 de
        octubre de 2023 les cargó 416,8 millones de 9.182,4, y el resto fue a restricciones. No se halló una
        fórmula para ese total, así que se usa el de XM cuando los archivos lo dan.
    may_affect: [system_agc_charge]

readings:
  - id: losses-unknown
    clause: deviation-proceeds
    question:
      en: What if the files give only the demand with its losses?
      es: ¿Y si los archivos solo dan la demanda con sus pérdidas?
    decision:
      en: The losses are assumed to be zero, and the line says so. The total that is shared does not change.
      es: Las pérdidas se suponen nulas, y la línea lo dice. El total que se reparte no cambia.
