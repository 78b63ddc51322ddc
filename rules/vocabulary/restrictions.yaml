quantities:
  retail_demand:
    label: {en: Demand of the agent as a retailer, es: Demanda del agente como comercializador}
    symbol: Dc
    grain: agent-hour
    unit: kWh
    non_negative: true
  restrictions_adjustment:
    label:
      en: Other costs charged to restrictions, less reliefs
      es: Otros costos cargados a restricciones, menos alivios
    grain: system-hour
    unit: COP
    when_no_rule: 0
  agc_cost_in_restrictions:
    name_es: agc_en_restricciones
    label: {en: AGC service that generators are not charged, es: Servicio de AGC que no se carga a los generadores}
    symbol: Ragc
    grain: system-hour
    unit: COP
    when_no_rule: 0
  restrictions_of_own_cause:
    name_es: restricciones_por_causa_propia
    label: {en: Restrictions that the agent caused, es: Restricciones causadas por el agente}
    symbol: Rpropia
    grain: agent-hour
    unit: COP
    when_no_rule: 0
  restrictions_relief_gap:
    name_es: diferencia_por_alivios
    label:
      en: XM's restrictions after relief, less those before it
      es: Restricciones aliviadas menos restricciones sin alivios, según XM
    grain: system-hour
    unit: COP
    stands_apart: true
  restrictions_cost:
    label: {en: Cost of restrictions, es: Costo de las restricciones}
    symbol: R
    grain: system-hour
    unit: COP
  generators_restrictions_share:
    label: {en: Generators' share of restrictions, es: Parte de las restricciones a cargo de los generadores}
    grain: system-day
    unit: 1
  generators_restrictions_cost:
    label: {en: Restrictions borne by generators, es: Total de restricciones a cargo de los generadores}
    symbol: Rgen
    grain: system-hour
    unit: COP
  transmission_restrictions_charge:
    label:
      en: Restrictions charged to transmission companies
      es: Restricciones a cargo de los transportadores
    grain: system-hour
    unit: COP
    ledger: {party: pays}
  generator_restrictions_charge:
    label: {en: Restrictions charged to generators, es: Restricciones a cargo de generadores}
    grain: plant-hour
    unit: COP
    ledger: {party: pays}
  restrictions_charge:
    label: {en: Restrictions charged to retailers, es: Restricciones a cargo de comercializadores}
    grain: agent-hour
    unit: COP
    ledger: {party: pays, quantity: retail_demand}
