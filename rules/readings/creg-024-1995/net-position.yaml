instrument: creg-024-1995
alternative:
  reading: net-position
  decision:
    en: >-
      It has two positions an hour, which do not offset each other: as a generator, its ideal generation less
      its contract sales; as a retailer, its contract purchases less its demand. So a generator that buys by
      contract, or a retailer that resells, also has two.
    es: >-
      Tiene dos posiciones por hora, que no se compensan: como generador, su generación ideal menos sus ventas
      en contratos; como comercializador, sus compras en contratos menos su demanda. Así, también tiene dos el
      generador que compra por contrato y el comercializador que revende.
quantities:
  generator_spot_position:
    label: {en: Spot position as a generator, es: Posición en bolsa como generador}
    name_es: posición_como_generador
    grain: agent-hour
    unit: kWh
  retailer_spot_position:
    label: {en: Spot position as a retailer, es: Posición en bolsa como comercializador}
    name_es: posición_como_comercializador
    grain: agent-hour
    unit: kWh
rules:
  - id: generator-position
    defines: generator_spot_position
    clause: anexo-a3
    formula: spot_position - retailer_spot_position
  - id: retailer-position
    defines: retailer_spot_position
    clause: anexo-a3
    formula: contract_purchases - demand + tie_purchase_energy
  - id: spot-sale-energy
    defines: spot_sale_energy
    clause: anexo-a3
    replaces: spot-sale-energy
    formula: max(generator_spot_position, 0) + max(retailer_spot_position, 0)
  - id: spot-purchase-energy
    defines: spot_purchase_energy
    clause: anexo-a3
    replaces: spot-purchase-energy
    formula: max(-generator_spot_position, 0) + max(-retailer_spot_position, 0)
