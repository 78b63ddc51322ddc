id: creg-101-087-2025
kind: resolution
name: CREG 101 087/2025
title:
  en: Self-generators' surpluses in real generation
  es: Excedentes de autogeneración en la generación real
read_in:
  - "CREG 024/1995, consolidated copy without its later equations (GitHub, tjaramillm/Final-Precios-Baterias-IA)"
effective:
  from: 2026-03-10
  evidence: secondary
  basis:
    en: >-
      An editor's note in the consolidated copy of CREG 024/1995 gives the day.
    es: >-
      Una nota del editor en la copia consolidada de la CREG 024/1995 da el día.

clauses:
  - id: art-11
    locator: art. 11
    topic: spot-trades
    evidence: text
    restatement:
      en: >-
        The system's real generation also counts the negative result, Exc_Neg, of CREG 174/2021, taken in
        absolute value.
      es: >-
        La generación real del sistema cuenta además el resultado negativo, Exc_Neg, de la CREG 174/2021,
        tomado en valor absoluto.
    not_encoded:
      en: >-
        Cregla does not work generation out from meters. No spot trade is flagged, since generation is an
        input.
      es: >-
        Cregla no obtiene la generación a partir de los medidores. No se marca ninguna transacción en bolsa,
        pues la generación es un dato.
