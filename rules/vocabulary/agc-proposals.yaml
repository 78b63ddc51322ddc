# What the proposed and foreign AGC schemes need. No rule in force reads these.
quantities:
  # Inputs. A price for the band is per kWh of its whole width, in pesos.
  agc_offer_price:
    label: {en: Price offered for the AGC band alone, es: Precio ofertado solo por la holgura de AGC}
    symbol: POagc
    grain: plant-hour
    unit: COP/kWh
    non_negative: true
  agc_opportunity_cost:
    name_es: costo_de_oportunidad_agc
    label:
      en: A hydro plant's opportunity cost of regulating
      es: Costo de oportunidad de regular de una planta hidráulica
    grain: plant-hour
    unit: COP/kWh
    non_negative: true
  agc_clearing_price:
    label: {en: Clearing price of the regulation market, es: Precio de cierre del mercado de regulación}
    symbol: PMR
    grain: system-hour
    unit: COP/kWh
    non_negative: true
  agc_offer_percentage:
    label: {en: AGC offer as a share of the spot price, es: Oferta de AGC como porcentaje del precio de bolsa}
    grain: plant-day
    unit: "%"
    non_negative: true
  agc_efficiency_factor:
    label: {en: Efficiency factor of regulation, es: Factor de eficiencia de la regulación}
    symbol: FE
    grain: system-hour
    unit: 1
    non_negative: true
  agc_cost_weight:
    label:
      en: The agent's weight in sharing an AGC cost
      es: Ponderación del agente en el reparto de un costo de AGC
    grain: agent-hour
    unit: 1
    non_negative: true

  # Results.
  agc_regulation_price:
    name_es: precio_de_regulación
    label:
      en: Price with which the plant competes to regulate
      es: Precio con el que la planta compite para regular
    grain: plant-hour
    unit: COP/kWh
    non_negative: true
  agc_price_cap:
    label: {en: Cap on AGC prices, es: Precio techo del AGC}
    grain: system-hour
    unit: COP/kWh
    non_negative: true
  agc_regulating_energy:
    label:
      en: Energy moved by regulation, positive upwards
      es: Energía de regulación, positiva hacia arriba
    symbol: Ereg
    grain: plant-hour
    unit: kWh
    when_no_rule: 0
  agc_energy_payment:
    label: {en: Payment for regulating energy, es: Pago por la energía de regulación}
    grain: plant-hour
    unit: COP
    ledger: {party: receives, quantity: agc_regulating_energy}
  agc_demand_charge:
    label: {en: AGC charged to demand, es: AGC a cargo de la demanda}
    grain: agent-hour
    unit: COP
    ledger: {party: pays}
  agc_weighted_charge:
    label: {en: AGC charged by given weights, es: AGC cobrado según ponderaciones dadas}
    grain: agent-hour
    unit: COP
    ledger: {party: pays}
