instrument: creg-024-1995
alternative:
  reading: exports-are-flexible
  decision:
    en: >-
      The dearest ideal generation, flexible or not, up to the amount exported; within a plant, the flexible part
      first. Only the national price changes; each plant's export share is found as before.
    es: >-
      La generación ideal más cara, flexible o no, hasta la cantidad exportada; dentro de una planta, primero la
      parte flexible. Solo cambia el precio nacional; la parte exportada de cada planta se halla igual.
quantities:
  flexible_after_exports:
    label:
      en: Has flexible generation left for national demand
      es: Le queda generación flexible para la demanda nacional
    name_es: flexible_tras_exportaciones
    grain: plant-hour
    type: boolean
rules:
  - id: national-flexible-generation
    defines: flexible_after_exports
    clause: anexo-a4
    formula: >
      flexible_generation > 0
      and flexible_generation
          + sum_ahead(ideal_generation, by=hour, order=-merit_price, where=ideal_generation > 0 and not takes_price)
          > export_demand
  - id: marginal-plant
    defines: marginal_plant
    clause: anexo-a4
    replaces: marginal-plant
    formula: flexible_after_exports and merit_price == highest(merit_price, by=hour, where=flexible_after_exports)
