instrument: creg-176-2015
alternative:
  reading: dearest-tier-first
  decision:
    en: National demand first, then TIE, then other exports. XM's figures of April 2024 contradict this order.
    es: >-
      Primero la demanda nacional, luego las TIE y por último las demás exportaciones. Las cifras de XM de abril
      de 2024 contradicen este orden.
rules:
  - id: international-shortfall
    defines: international_shortfall
    clause: negative-price
    replaces: international-shortfall
    formula: >
      min(max(negative_reconciliation_energy - national_ideal_generation - tie_ideal_generation, 0),
          international_ideal_generation)
  - id: tie-shortfall
    defines: tie_shortfall
    clause: negative-price
    replaces: tie-shortfall
    formula: min(max(negative_reconciliation_energy - national_ideal_generation, 0), tie_ideal_generation)
