entities:
  energy_contract:
    label: {en: Energy contract, es: Contrato de energía}
    belongs_to: energy_contract_buyer
    may_be_empty: true

quantities:
  energy_contract_seller:
    label: {en: Seller, es: Vendedor}
    grain: energy_contract-day
    type: text
    refers_to: agent
  energy_contract_buyer:
    label: {en: Buyer, es: Comprador}
    grain: energy_contract-day
    type: text
    refers_to: agent
  energy_contract_type:
    label: {en: Contract type, es: Tipo de contrato}
    grain: energy_contract-day
    type: text
    values: [take_or_pay, conditional, pay_as_demanded]
  energy_contract_quantity:
    label: {en: Contracted quantity, es: Cantidad contratada}
    grain: energy_contract-hour
    unit: kWh
    non_negative: true
  energy_contract_price:
    label: {en: Contract price, es: Precio del contrato}
    grain: energy_contract-hour
    unit: COP/kWh
    non_negative: true
  all_contracts_listed:
    label: {en: The files list all the agent's contracts, es: Los archivos traen todos los contratos del agente}
    grain: agent-day
    type: boolean
    default: true
  energy_contract_in_force:
    label: {en: Contract in force, es: Contrato vigente}
    grain: energy_contract-day
    type: boolean
  settled_from_contracts:
    label: {en: Agent whose totals come from its contracts, es: Agente cuyos totales salen de sus contratos}
    grain: agent-day
    type: boolean
  retailer_with_contracts:
    label: {en: Retailer that buys under the contracts given, es: Comercializador que compra en los contratos dados}
    grain: agent-day
    type: boolean
  demand_after_take_or_pay:
    label:
      en: Demand that take-or-pay contracts leave uncovered
      es: Demanda que no cubren los contratos pague lo contratado
    grain: agent-hour
    unit: kWh
    non_negative: true
  demand_after_conditional:
    label:
      en: Demand that conditional contracts also leave uncovered
      es: Demanda que tampoco cubren los contratos condicionales
    grain: agent-hour
    unit: kWh
    non_negative: true
  conditional_quantity:
    label: {en: Energy in a conditional contract, es: Energía en un contrato condicional}
    grain: energy_contract-hour
    unit: kWh
    when_no_rule: 0
  as_demanded_cap:
    label: {en: Cap of a pay-as-demanded contract, es: Tope de un contrato pague lo demandado}
    grain: energy_contract-hour
    unit: kWh
    when_no_rule: 0
  last_conditional_price:
    label:
      en: Price of the dearest conditional contract needed
      es: Precio del contrato condicional más caro que se requiere
    grain: agent-hour
    unit: COP/kWh
  last_as_demanded_price:
    label:
      en: Price of the dearest pay-as-demanded contract needed
      es: Precio del contrato pague lo demandado más caro que se requiere
    grain: agent-hour
    unit: COP/kWh
  energy_contract_assignment:
    label: {en: Energy assigned to the contract, es: Energía asignada al contrato}
    grain: energy_contract-hour
    unit: kWh
    non_negative: true
    when_no_rule: 0

labels:
  take_or_pay: {en: take or pay, es: pague lo contratado}
  conditional: {en: conditional take or pay, es: pague lo contratado condicional}
  pay_as_demanded: {en: pay as demanded, es: pague lo demandado}

spanish_names:
  energy_contract: [contrato, contrato_de_energía]
  energy_contract_seller: vendedor
  energy_contract_buyer: comprador
  energy_contract_type: tipo_de_contrato
  energy_contract_quantity: cantidad_contratada
  energy_contract_price: precio_del_contrato
  all_contracts_listed: contratos_completos
  energy_contract_in_force: contrato_vigente
  settled_from_contracts: liquidado_con_sus_contratos
  retailer_with_contracts: comercializador_con_contratos
  demand_after_take_or_pay: demanda_tras_pague_lo_contratado
  demand_after_conditional: demanda_tras_contratos_condicionales
  conditional_quantity: cantidad_condicional
  as_demanded_cap: tope_de_pague_lo_demandado
  last_conditional_price: precio_del_último_contrato_condicional
  last_as_demanded_price: precio_del_último_pague_lo_demandado
  energy_contract_assignment: energía_asignada_al_contrato

spanish_values:
  take_or_pay: pague_lo_contratado
  conditional: [pague_lo_contratado_condicional, condicional]
  pay_as_demanded: pague_lo_demandado
