instrument: creg-101-066-2024
quantities:
  lower_scarcity_reference:
    label: {en: Reference value of the lower scarcity price, es: Valor de referencia del precio de escasez inferior}
    grain: system-day
    unit: COP/kWh
  coal_cost_index:
    label:
      en: Reference cost of coal two months before, over that of June 2024
      es: Costo de referencia del carbón dos meses antes, sobre el de junio de 2024
    grain: system-month
    unit: 1
    non_negative: true
  lowest_scarcity_price:
    name_es: precio_de_escasez_menor
    label: {en: Lowest of the three scarcity prices, es: El menor de los tres precios de escasez}
    symbol: PE1
    <<: &ordered-price {grain: system-day, unit: COP/kWh}
  middle_scarcity_price:
    name_es: precio_de_escasez_intermedio
    label: {en: Middle one of the three scarcity prices, es: El intermedio de los tres precios de escasez}
    symbol: PE2
    <<: *ordered-price
  highest_scarcity_price:
    name_es: precio_de_escasez_mayor
    label: {en: Highest of the three scarcity prices, es: El mayor de los tres precios de escasez}
    symbol: PE3
    <<: *ordered-price
  scarcity_band:
    name_es: franja_de_escasez
    label: {en: "Price band of the hour, from 0 to 3", es: "Franja de precio de la hora, de 0 a 3"}
    symbol: Caso
    grain: system-hour
    unit: 1
  called_share:
    name_es: parte_exigible
    label: {en: Share of the plant's obligation that is called, es: Parte exigible de la obligación de la planta}
    grain: plant-hour
    unit: "%"
  called_obligations:
    name_es: obligaciones_exigibles
    label: {en: Share of all obligations that is called, es: Parte exigible de todas las obligaciones}
    grain: system-hour
    unit: "%"

rules:
  - id: lower-scarcity-reference
    defines: lower_scarcity_reference
    clause: art-4
    value: 359

  - id: lower-scarcity-price
    defines: lower_scarcity_price
    clause: art-4
    reading: coal-index
    formula: lower_scarcity_reference * coal_cost_index

  - id: plant-scarcity-price
    defines: plant_scarcity_price
    clause: art-4
    replaces: creg-140-2017/plant-scarcity-price
    cases:
      - id: shares-exceed-the-whole
        when: marginal_price_share + lower_price_share > 1
        not_covered:
          en: The shares of its obligation come to more than 100%. Correct them.
          es: Las partes de su obligación suman más del 100 %. Corríjalas.
      - id: by-shares
        otherwise: >
          scarcity_price + marginal_price_share * (marginal_scarcity_price - scarcity_price)
          + lower_price_share * (lower_scarcity_price - scarcity_price)

  - id: activation-price
    defines: scarcity_activation_price
    clause: art-13
    reading: lowest-price
    replaces: creg-140-2017/activation-price
    formula: min(scarcity_price, marginal_scarcity_price, lower_scarcity_price)

  - id: scarcity-hour
    defines: scarcity_hour
    clause: art-13
    reading: lowest-price
    replaces: creg-071-2006/scarcity-hour
    cases:
      - id: obligations-exist
        when: since('2006-12-01')
        # A published activation price need not be the lowest of the three.
        then: spot_price > scarcity_activation_price or spot_price > lower_scarcity_price
      - id: before-obligations
        otherwise: false

  - id: lowest-scarcity-price
    defines: lowest_scarcity_price
    clause: art-15
    formula: min(scarcity_price, marginal_scarcity_price, lower_scarcity_price)

  - id: highest-scarcity-price
    defines: highest_scarcity_price
    clause: art-15
    formula: max(scarcity_price, marginal_scarcity_price, lower_scarcity_price)

  - id: middle-scarcity-price
    defines: middle_scarcity_price
    clause: art-15
    formula: >
      scarcity_price + marginal_scarcity_price + lower_scarcity_price
      - lowest_scarcity_price - highest_scarcity_price

  - id: scarcity-band
    defines: scarcity_band
    clause: art-15
    reading: band-edges
    cases:
      - {id: third, when: spot_price > highest_scarcity_price, then: 3}
      - {id: second, when: spot_price > middle_scarcity_price, then: 2}
      - {id: first, when: spot_price > lowest_scarcity_price, then: 1}
      - {id: below-all, otherwise: 0}

  - id: called-share
    defines: called_share
    clause: art-13
    formula: >
      (lower_price_share if spot_price > lower_scarcity_price else 0)
      + (marginal_price_share if spot_price > marginal_scarcity_price else 0)
      + (1 - marginal_price_share - lower_price_share if spot_price > scarcity_price else 0)

  - id: called-obligations
    defines: called_obligations
    clause: art-13
    formula: >
      sum(firm_energy_obligation * called_share, by=hour, where=firm_energy_obligation > 0)
      / sum(firm_energy_obligation, by=day)

  - id: scarcity-trade-price
    defines: scarcity_trade_price
    clause: art-15
    replaces: creg-140-2017/scarcity-trade-price
    cases:
      - id: nothing-called
        when: known(called_obligations) and called_obligations == 0
        then: spot_price
        clause: art-15-uncalled
        reading: nothing-called
      - id: obligations-called
        not_covered:
          en: The equations of the three price bands are lost. Give scarcity_trade_price as XM publishes it.
          es: Las ecuaciones de las tres franjas se perdieron. Indique scarcity_trade_price como lo publica XM.

  - id: obligation-called
    defines: obligation_called
    clause: art-18
    replaces: creg-071-2006/obligation-called
    formula: any(scarcity_band == 3 or called_share > 0, by=(plant, day))

  - id: hourly-obligation
    defines: hourly_obligation
    clause: art-17
    replaces: creg-071-2006/hourly-obligation
    not_covered: &annex
      en: We lack the Anexo 7 that applied under three price bands.
      es: No tenemos el Anexo 7 que rigió con tres franjas de precio.

  - id: firm-energy-shortfall
    defines: firm_energy_shortfall
    clause: art-17
    replaces: creg-071-2006/firm-energy-shortfall
    not_covered: *annex
