id: creg-011-2010
kind: resolution
name: CREG 011/2010
title:
  en: Spot prices for national demand, TIE and other exports
  es: Precios de bolsa para la demanda nacional, las TIE y otras exportaciones
read_in:
  - "CREG 024/1995, consolidated copy without its later equations (GitHub, tjaramillm/Final-Precios-Baterias-IA)"
  - "XM's published figures for 29 and 30 April 2024"
effective:
  from: 2011-01-01
  evidence: unverified
  window: [2010-01-01, 2011-01-01]
  basis:
    en: >-
      Only the year of issue, 2010, is known. It is applied from the next 1 January, and results of 2010 are
      flagged. A transition that we do not know of could make it later.
    es: >-
      Solo se conoce el año de expedición, 2010. Se aplica desde el 1 de enero siguiente y se marcan los
      resultados de 2010. Una transición que no conozcamos podría retrasarla.

clauses:
  - id: art-2
    locator: art. 2
    topic: spot-price
    evidence: secondary
    restatement:
      en: >-
        The plants of the ideal dispatch are ranked by offer. Three prices follow: the offer of the last
        flexible plant needed for national demand, for that plus TIE exports, and for those plus all other
        exports. That much (literals a to c) was read in its 2010 wording. Each market's spot price adds an
        additional value to its own: this sum is rebuilt from the variables that the 2023 wording of literal e
        lists, since its equations are lost.
      es: >-
        Las plantas del despacho ideal se ordenan por oferta. Resultan tres precios: la oferta de la última
        planta flexible necesaria para la demanda nacional, para esta más las exportaciones TIE, y para ambas
        más las demás exportaciones. Hasta ahí (literales a a c) se leyó en su redacción de 2010. El precio de
        bolsa de cada mercado suma al suyo un valor adicional: esta suma se reconstruye con las variables que
        enumera la redacción de 2023 del literal e, pues faltan sus ecuaciones.

  - id: export-uplift
    locator: art. 2 (Anexo A-4, lit. d)
    topic: spot-price
    evidence: secondary
    restatement:
      en: >-
        TIE and other exports share one additional value a day: the part of thermal plants' unrecovered costs
        that falls on exports, divided by the energy exported, or zero if there is none. The 2010 wording has
        not been read; this is rebuilt from the variables that the 2024 wording lists.
      es: >-
        Las TIE y las demás exportaciones comparten un valor adicional por día: la parte de los costos no
        recuperados de las térmicas que toca a las exportaciones, dividida por la energía exportada, o cero si
        no la hay. No se ha leído la redacción de 2010; esta se reconstruye con las variables que enumera la
        de 2024.

  - id: export-tier
    locator: art. 2
    topic: spot-price
    evidence: data
    restatement:
      en: >-
        TIE exports are served by the dearest ideal generation offered between the national and the TIE
        highest offers. The article ranks the plants but does not spell out this division, which is inferred
        from XM's refunds.
      es: >-
        Las exportaciones TIE las atiende la generación ideal más cara ofertada entre el máximo precio de
        oferta nacional y el de las TIE. El artículo ordena las plantas pero no detalla este reparto, que se
        infiere de las devoluciones de XM.
    not_encoded:
      en: >-
        A plant's inflexible minimum appears to stay national, but XM's API does not publish it. Give
        tie_ideal_generation where it is known.
      es: >-
        El mínimo inflexible de una planta parece quedarse en el tramo nacional, pero la API de XM no lo
        publica. Indique tie_ideal_generation si la conoce.

readings:
  - id: tie-mpo
    clause: art-2
    question:
      en: XM's API does not publish the highest offer with TIE exports. How is it found?
      es: La API de XM no publica el máximo precio de oferta con las TIE. ¿Cómo se obtiene?
    decision:
      en: >-
        As the published TIE price less the additional value for exports. Both are rounded, so a dispatched
        offer within 0.0001 COP/kWh of the result is taken in its place.
      es: >-
        Como el precio TIE publicado menos el valor adicional para exportaciones. Ambos están redondeados, así
        que se toma en su lugar la oferta despachada que diste del resultado 0,0001 COP/kWh o menos.

  - id: tie-tier
    clause: export-tier
    question:
      en: Which plants serve the hour's TIE exports?
      es: ¿Qué plantas atienden las exportaciones TIE de la hora?
    decision:
      en: >-
        Those offered from the national to the TIE highest offer, both included, dearest first until the
        exports are met. Plants that take the price, and generation that serves other exports, are left out.
        Any other dispatched plant needs an offer. If the tier falls short, the hour's division is not
        covered.
      es: >-
        Las ofertadas entre el máximo precio de oferta nacional y el de las TIE, ambos incluidos, de la más
        cara a la más barata hasta cubrir la exportación. Quedan fuera las plantas tomadoras de precio y la
        generación que atiende otras exportaciones. Cualquier otra planta despachada necesita una oferta. Si
        el tramo no alcanza, el reparto de la hora no está cubierto.
