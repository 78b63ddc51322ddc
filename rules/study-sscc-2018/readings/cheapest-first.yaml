instrument: study-sscc-2018
alternative:
  reading: cheapest-first
  decision:
    en: All the blocks of a pivotal owner, in full, since the example mitigates at least the pivotal quantity.
    es: Todos los bloques del propietario pivotal, completos, pues el ejemplo mitiga al menos la cantidad pivotal.
rules:
  - id: energy-block-mitigated
    defines: energy_block_mitigated
    clause: sec-2-2-2
    replaces: energy-block-mitigated
    applies_to: energy_block_offered > 0
    formula: energy_block_offered if pivotal_energy > 0 else 0

  - id: intraday-block-mitigated
    defines: intraday_block_mitigated
    clause: sec-2-2-2-real-time
    replaces: intraday-block-mitigated
    applies_to: intraday_block_offered > 0
    formula: intraday_block_offered if intraday_pivotal_energy > 0 else 0

  - id: reserve-block-mitigated
    defines: reserve_block_mitigated
    clause: sec-2-2-2
    replaces: reserve-block-mitigated
    applies_to: reserve_block_usable > 0
    formula: reserve_block_usable if pivotal_reserve > 0 else 0
