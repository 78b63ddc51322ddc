id: cno-agc-parameters
kind: resolution
name: CNO, AGC
title:
  en: Technical values for AGC, which CREG 198/1997 leaves to the CND and the CNO
  es: Valores técnicos del AGC, que la CREG 198/1997 deja al CND y al CNO
read_in: CSMEM's 2007 report on secondary frequency regulation, section 4.1 and the table in 5.1
effective:
  from: 1997-11-10
  evidence: unverified
  window: [1997-11-01, 2007-12-31]
  basis:
    en: >
      These are the values of 2007. The report credits the requirements to CREG 198/1997, CREG 083/1999 and
      Acuerdo 263, without dates. Cregla uses them for as long as it uses 198/1997; they may have differed before and since.
    es: >
      Son los valores de 2007. El informe atribuye los requisitos a la CREG 198/1997, la CREG 083/1999 y el
      Acuerdo 263, sin fechas. Cregla los usa mientras usa la 198/1997; pudieron ser otros antes y después.

clauses:
  - id: droop
    locator: estatismo (CSMEM 2007, 4.1)
    topic: agc
    evidence: secondary
    restatement:
      en: Droop must lie between 4% and 6%.
      es: El estatismo debe estar entre el 4 % y el 6 %.
  - id: ramp
    locator: toma de carga (CSMEM 2007, 4.1)
    topic: agc
    evidence: secondary
    restatement:
      en: A provider must move its output by at least 10 MW a minute.
      es: Quien presta el servicio debe mover su generación al menos 10 MW por minuto.
  - id: delay
    locator: retardo (CSMEM 2007, 4.1)
    topic: agc
    evidence: secondary
    restatement:
      en: Its response must be seen within 20 seconds of the order.
      es: Su respuesta debe verse dentro de los 20 segundos siguientes a la orden.
  - id: units
    locator: unidades (CSMEM 2007, 4.1)
    topic: agc
    evidence: secondary
    restatement:
      en: At least three units must regulate, and a combined cycle counts as one.
      es: Deben regular al menos tres unidades, y un ciclo combinado cuenta como una.
  - id: minimum-band
    locator: capacidad mínima (CSMEM 2007, 4.1)
    topic: agc
    evidence: secondary
    restatement:
      en: A provider must be able to regulate 23 MW upwards and 23 MW downwards.
      es: Quien presta el servicio debe poder regular 23 MW hacia arriba y 23 MW hacia abajo.
  - id: reserve
    locator: reserva (CSMEM 2007, 5.1)
    topic: agc
    evidence: secondary
    restatement:
      en: Each hour's reserve is the largest available unit or 5% of scheduled demand, whichever is more.
      es: La reserva de cada hora es la mayor unidad disponible o el 5 % de la demanda programada, lo que sea más.

readings:
  - id: droop-ends
    clause: droop
    question:
      en: Do exactly 4% and 6% pass?
      es: ¿Cumplen exactamente el 4 % y el 6 %?
    decision:
      en: Yes, both ends are inside.
      es: Sí, ambos extremos quedan dentro.
  - id: minimum-per-plant
    clause: minimum-band
    question:
      en: The report states the 23 MW for a unit. Does it bind each unit or the plant?
      es: El informe enuncia los 23 MW para una unidad. ¿Obligan a cada unidad o a la planta?
    decision:
      en: >-
        The plant's band, and it is also the technical minimum of literal 4(d). XM's allocations show plants
        held at exactly 23 MW. But a unit that offers less does not count among the three.
      es: >-
        A la holgura de la planta, y son también el mínimo técnico del literal 4(d). Las asignaciones de XM
        muestran plantas con exactamente 23 MW. Pero la unidad que oferta menos no cuenta entre las tres.
  - id: reserve-each-way
    clause: reserve
    question:
      en: Is the reserve held in each direction or in both together?
      es: ¿La reserva se mantiene en cada sentido o entre ambos?
    decision:
      en: In each direction. The same report puts the whole band at 10% of generation.
      es: En cada sentido. El mismo informe sitúa la banda completa en el 10 % de la generación.
