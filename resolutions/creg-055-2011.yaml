id: creg-055-2011
kind: resolution
name: CREG 055/2011
title:
  en: Trades with Panama in the spot price
  es: Los intercambios con Panamá en el precio de bolsa
read_in:
  - "CREG 024/1995, consolidated copy without its later equations (GitHub, tjaramillm/Final-Precios-Baterias-IA)"
effective:
  from: 2012-01-01
  evidence: unverified
  window: [2011-01-01, 2012-01-01]
  basis:
    en: >-
      Only the year of issue, 2011, is known. It has a term for its entry into force that has not been read,
      so the day may be much later.
    es: >-
      Solo se conoce el año de expedición, 2011. Tiene un término de entrada en vigencia que no se ha leído,
      así que el día puede ser muy posterior.

clauses:
  - id: art-28
    locator: art. 28
    topic: spot-price
    evidence: text
    restatement:
      en: >-
        Exports to Panama have a spot price of their own. Imports from Panama and through the TIE enter the
        ideal dispatch as offers, at the exporting country's price plus Colombian charges, for the energy
        really imported.
      es: >-
        Las exportaciones a Panamá tienen su propio precio de bolsa. Las importaciones de Panamá y por las TIE
        entran al despacho ideal como ofertas, al precio del país exportador más los cargos colombianos, por
        la energía realmente importada.
    not_encoded:
      en: >-
        No input describes trades with Panama, so no result is flagged. To dispatch an import, give it as a
        plant with its offer and availability.
      es: >-
        Ningún dato describe intercambios con Panamá, así que no se marca ningún resultado. Para despachar una
        importación, indíquela como una planta con su oferta y su disponibilidad.
