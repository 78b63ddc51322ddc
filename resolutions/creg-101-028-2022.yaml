id: creg-101-028-2022
kind: resolution
name: CREG 101 028/2022
title:
  en: Combined-cycle configurations in the ideal dispatch
  es: Configuraciones de ciclo combinado en el despacho ideal
read_in:
  - "CREG 024/1995, consolidated copy without its later equations (GitHub, tjaramillm/Final-Precios-Baterias-IA)"
  - "CREG's 2023 slides on the El Niño proposal"
effective:
  from: 2023-01-01
  evidence: unverified
  window: [2022-01-01, 2023-01-01]
  basis:
    en: >-
      Only the year of issue, 2022, is known. Results of that year are flagged too.
    es: >-
      Solo se conoce el año de expedición, 2022. También se marcan los resultados de ese año.

clauses:
  - id: art-3
    locator: art. 3
    topic: spot-price
    evidence: text
    restatement:
      en: >-
        The ideal dispatch chooses, for each combined-cycle plant, the available configuration that costs
        least. A plant's start-stop price adds up those of its units, each by its thermal state.
      es: >-
        El despacho ideal elige, para cada planta de ciclo combinado, la configuración disponible de menor
        costo. El precio de arranque-parada de una planta suma los de sus unidades, cada una según su estado
        térmico.
    not_encoded:
      en: >-
        Its equations are lost from the copy read. An ideal dispatch that Cregla forms takes each plant as one
        unit with one start-stop price.
      es: >-
        Sus ecuaciones faltan en la copia leída. El despacho ideal que forma Cregla toma cada planta como una
        unidad con un solo precio de arranque-parada.
    may_affect: [ideal_generation]
