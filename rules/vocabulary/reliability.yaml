labels:
  reliability: {en: Reliability charge, es: Cargo por confiabilidad}
  fazni: {en: FAZNI, es: FAZNI}

quantities:
  reliability_price:
    name_es: precio_del_cargo_por_confiabilidad
    label:
      en: Plant's reliability price, at the day's exchange rate
      es: Precio del cargo por confiabilidad de la planta, a la TRM del día
    symbol: PCCd
    grain: plant-day
    unit: COP/kWh
    non_negative: true
  voluntary_disconnection:
    name_es: ddv_contratada
    label: {en: Contracted voluntary disconnectable demand, es: Demanda desconectable voluntaria contratada}
    symbol: CDDV
    grain: plant-day
    unit: kWh
    non_negative: true
    default: 0
  monthly_reliability_price:
    name_es: precio_mensual_del_cargo_por_confiabilidad
    label:
      en: Plant's reliability price, at the exchange rate of the month's last day
      es: Precio del cargo por confiabilidad de la planta, a la TRM del último día del mes
    symbol: PCC
    grain: plant-month
    unit: COP/kWh
    non_negative: true
  provisional_reliability_price:
    name_es: precio_provisional_del_cargo_por_confiabilidad
    label: {en: Provisional reliability price, es: Precio provisional del cargo por confiabilidad}
    symbol: PCCp
    grain: plant-day
    unit: COP/kWh
  counts_with_plant:
    name_es: cuenta_con_la_planta
    label:
      en: Other plant whose obligation this plant's availability backs
      es: Otra planta cuya obligación respalda la disponibilidad de esta
    grain: plant-day
    type: text
    refers_to: plant
  shared_availability:
    name_es: disponibilidad_de_plantas_agrupadas
    label:
      en: Availability of the plants that count as one with it
      es: Disponibilidad de las plantas que cuentan como una sola con ella
    symbol: DispG
    grain: plant-day
    unit: kWh
  obligation_called:
    name_es: obligacion_exigible
    label: {en: Obligation called in some hour of the day, es: Obligación exigible en alguna hora del día}
    grain: plant-day
    type: boolean
  counted_disconnection:
    name_es: ddv_reconocida
    label: {en: Disconnectable demand that counts as available, es: Demanda desconectable que cuenta como disponible}
    symbol: DDV
    grain: plant-day
    unit: kWh
  backed_availability:
    name_es: disponibilidad_con_respaldos
    label:
      en: The day's commercial availability, with backup and disconnectable demand
      es: Disponibilidad comercial del día, con respaldos y demanda desconectable
    symbol: DC
    grain: plant-day
    unit: kWh
  remunerated_obligation:
    name_es: obligacion_remunerada
    label: {en: Firm energy obligation that is paid, es: Obligación de energía firme que se remunera}
    symbol: OEFrem
    grain: plant-day
    unit: kWh
  system_remunerated_obligation:
    name_es: obligacion_remunerada_del_sistema
    label: {en: System's paid obligations, es: Obligaciones remuneradas del sistema}
    symbol: ΣOEFrem
    grain: system-day
    unit: kWh
  reliability_payment:
    name_es: remuneracion_del_cargo_por_confiabilidad
    label: {en: Reliability charge earned, es: Remuneración del cargo por confiabilidad}
    symbol: RRID
    grain: plant-day
    unit: COP
    published: true
    ledger:
      party: receives
      quantity: remunerated_obligation
      in_scope_with: &reliability-prices [reliability_price, monthly_reliability_price]

  dispatched_generation:
    name_es: generacion_despachada_centralmente
    label:
      en: The day's real generation, if centrally dispatched
      es: Generación real del día, si es despachada centralmente
    symbol: GRdc
    grain: plant-day
    unit: kWh
  tie_import:
    name_es: es_importacion_tie
    label: {en: Stands for a TIE import, es: Representa una importación TIE}
    grain: plant-day
    type: boolean
  discountable_generation:
    name_es: generacion_sujeta_al_descuento
    label:
      en: Generation from which TIE exports are discounted
      es: Generación a la que se descuentan las exportaciones TIE
    symbol: GRdesc
    grain: plant-day
    unit: kWh
    when_no_rule: 0
  exported_share:
    name_es: parte_exportada
    label:
      en: Share of centrally dispatched generation that went to TIE exports
      es: Parte de la generación despachada centralmente que se exportó por TIE
    grain: system-day
    unit: 1
    when_no_rule: 0
  provisional_exported_share:
    name_es: parte_exportada_provisional
    label: {en: The day's own exported share, es: Parte exportada del propio día}
    grain: system-day
    unit: 1
  collecting_energy:
    name_es: energia_que_recauda
    label: {en: Energy on which the plant collects the CERE, es: Energía sobre la que la planta recauda el CERE}
    symbol: Gcere
    grain: plant-day
    unit: kWh
  minor_plant_spot_sales:
    name_es: ventas_en_bolsa_de_la_planta_menor
    label:
      en: Spot sales of a plant that is not centrally dispatched
      es: Ventas en bolsa de una planta no despachada centralmente
    symbol: Vndc
    grain: plant-day
    unit: kWh
    non_negative: true
  reliability_collection:
    name_es: recaudo_del_cargo_por_confiabilidad
    label: {en: Reliability charge collected, es: Recaudo del cargo por confiabilidad}
    symbol: VR
    grain: plant-day
    unit: COP
    ledger: {party: pays, quantity: collecting_energy, in_scope_with: *reliability-prices}
  minor_plant_collection:
    name_es: recaudo_de_plantas_menores
    label:
      en: Reliability charge collected by plants not centrally dispatched
      es: Recaudo del cargo por confiabilidad de plantas no despachadas centralmente
    symbol: VRndc
    grain: plant-day
    unit: COP
    ledger: {party: pays, in_scope_with: minor_plant_spot_sales}
  reliability_balance:
    name_es: saldo_del_cargo_por_confiabilidad
    label:
      en: The month's reliability charge earned, less that collected
      es: Remuneración del cargo por confiabilidad del mes, menos su recaudo
    symbol: F
    grain: plant-month
    unit: COP
  reliability_account:
    name_es: cuenta_del_cargo_por_confiabilidad
    label: {en: Balance of the reliability charge's account, es: Saldo de la cuenta del cargo por confiabilidad}
    grain: system-day
    unit: COP
    ledger:
      party: receives
      in_scope_with: [reliability_price, monthly_reliability_price, minor_plant_spot_sales]

  fazni_energy:
    name_es: energia_gravada_por_el_fazni
    label: {en: Energy that pays the FAZNI, es: Energía que paga el FAZNI}
    symbol: Gfazni
    grain: plant-day
    unit: kWh
  fazni_charge:
    name_es: aporte_al_fazni
    label: {en: FAZNI contribution, es: Aporte al FAZNI}
    symbol: AFAZNI
    grain: plant-day
    unit: COP
    published: true
    ledger: {party: pays, quantity: fazni_energy, in_scope_with: fazni}
  fazni_account:
    name_es: cuenta_del_fazni
    label: {en: Collected for the FAZNI, es: Recaudo para el FAZNI}
    grain: system-day
    unit: COP
    ledger: {party: receives, in_scope_with: fazni}
