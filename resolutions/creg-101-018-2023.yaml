id: creg-101-018-2023
kind: resolution
name: CREG 101 018/2023
title:
  en: The spot price of each market
  es: El precio de bolsa de cada mercado
read_in:
  - "CREG 024/1995, consolidated copy without its later equations (GitHub, tjaramillm/Final-Precios-Baterias-IA)"
effective:
  from: 2024-01-01
  evidence: unverified
  window: [2023-01-01, 2024-01-01]
  basis:
    en: >-
      Only the year of issue, 2023, is known.
    es: >-
      Solo se conoce el año de expedición, 2023.

clauses:
  - id: art-4
    locator: art. 4
    topic: spot-price
    evidence: text
    restatement:
      en: >-
        It rewrote literal e of CREG 024/1995 Anexo A-4, which forms each market's spot price from its highest
        offer and an additional value. The risk that generators put into their offers must rest on objective
        grounds.
      es: >-
        Reescribió el literal e del Anexo A-4 de la CREG 024/1995, que forma el precio de bolsa de cada
        mercado con su máximo precio de oferta y un valor adicional. El riesgo que los generadores incluyen en
        sus ofertas debe fundarse en criterios objetivos.
    not_encoded:
      en: >-
        Its equations are lost from the copy read. No result is flagged, since their variables are those of
        the sums already encoded.
      es: >-
        Sus ecuaciones faltan en la copia leída. No se marca ningún resultado, pues sus variables son las de
        las sumas ya codificadas.
