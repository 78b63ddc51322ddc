id: creg-063-2000
kind: resolution
name: CREG 063/2000
title:
  en: Allocation of the cost of security generation
  es: Asignación de los costos de la generación de seguridad
read_in:
  - "Its title and opening recitals (vlex.com.co)"
effective:
  from: 2001-01-01
  evidence: unverified
  window: [2000-01-01, 2001-01-01]
  basis:
    en: >-
      Only the year of issue, 2000, is known. It is applied from the next 1 January, and results of 2000 are
      flagged. A transition that we do not know of could make it later.
    es: >-
      Solo se conoce el año de expedición, 2000. Se aplica desde el 1 de enero siguiente y se marcan los
      resultados de 2000. Una transición que no conozcamos podría retrasarla.

clauses:
  - id: allocation
    locator: (restricciones)
    topic: restrictions
    evidence: unverified
    restatement:
      en: >-
        Retailers bear the cost of restrictions in proportion to their demand, and generators no longer share
        it. Only the resolution's title, which gives this subject, has been read, so no article is cited.
      es: >-
        Los comercializadores asumen el costo de las restricciones en proporción a su demanda, y los
        generadores dejan de compartirlo. Solo se ha leído el título de la resolución, que anuncia esta
        materia, así que no se cita ningún artículo.
    not_encoded:
      en: >-
        We lack its text. Any relief of the account is left out, and so is any cost that it charges to whoever
        caused it, but for the exporter's where XM gives it.
      es: >-
        No tenemos su texto. Queda fuera todo alivio de la cuenta y todo costo que cargue a quien lo causó,
        salvo el del exportador cuando XM lo da.
    may_affect: [restrictions_charge]
