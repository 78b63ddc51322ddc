id: asic-2007
kind: resolution
name: ASIC 2007
title:
  en: Who bore the generation out of merit that AGC needed, as CSMEM described it. It is not a norm
  es: Quién asumía la generación fuera de mérito que requería el AGC, según lo describió el CSMEM. No es una norma
read_in: CSMEM's 2007 report on secondary frequency regulation, section 4.6
effective:
  from: 2001-01-01
  evidence: unverified
  window: [2000-01-01, 2007-07-01]
  basis:
    en: >-
      The report states the rule for 2007 and names no resolution. It is applied from the first day of CREG
      064/2000, whose commercial responsibility it uses, until the end of 2016. CREG 027/2016, whose text we
      lack, then changed how plants with a band are reconciled.
    es: >-
      El informe enuncia la regla para 2007 y no nombra ninguna resolución. Se aplica desde el primer día de la
      CREG 064/2000, cuya responsabilidad comercial usa, hasta el fin de 2016. La CREG 027/2016, cuyo texto no
      tenemos, cambió entonces la reconciliación de las plantas con holgura.
until: 2016-12-31

clauses:
  - id: out-of-merit
    locator: (CSMEM 2007, 4.6)
    topic: agc
    evidence: secondary
    restatement:
      en: >-
        When plants must generate out of merit so as to regulate, generators bear that cost, each by its
        commercial responsibility.
      es: >-
        Cuando hay plantas que deben generar fuera de mérito para poder regular, ese costo lo asumen los
        generadores, cada uno según su responsabilidad comercial.

readings:
  - id: needed-for-agc
    clause: out-of-merit
    question:
      en: How is it known that generation out of merit was needed for AGC?
      es: ¿Cómo se sabe que una generación fuera de mérito se necesitó para el AGC?
    decision:
      en: >-
        Unless the files say how much, it is the positive reconciliation of a plant with a band, less what its
        security minimum called for anyway. Where that reconciliation is unknown, none is assumed, and the
        result says so.
      es: >-
        Si los archivos no dicen cuánta, es la reconciliación positiva de la planta con holgura, menos lo que su
        mínimo por seguridad exigía de todos modos. Si no se conoce esa reconciliación, se supone que no hubo, y
        el resultado lo indica.
  - id: net-cost
    clause: out-of-merit
    question:
      en: What is the cost of that generation?
      es: ¿Cuál es el costo de esa generación?
    decision:
      en: >-
        What it adds to restrictions: its positive reconciliation, less the refunds of the plants that it
        displaced. Those are its share, by energy, of the hour's negative reconciliations.
      es: >-
        Lo que añade a las restricciones: su reconciliación positiva, menos lo que devuelven las plantas que
        desplazó. Esto es su parte, según la energía, de las reconciliaciones negativas de la hora.
