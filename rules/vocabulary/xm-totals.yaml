# XM gives these by agent or for the system, where the rules work by plant.
quantities:
  agent_positive_reconciliation_energy:
    label: {en: Agent's positive reconciliation energy, es: Magnitud de la reconciliación positiva del agente}
    symbol: Erec+ag
    grain: agent-hour
    unit: kWh
    non_negative: true
  agent_negative_reconciliation_energy:
    label: {en: Agent's negative reconciliation energy, es: Magnitud de la reconciliación negativa del agente}
    symbol: Erec−ag
    grain: agent-hour
    unit: kWh
    non_negative: true
  agent_tie_shortfall:
    name_es: faltante_tie_del_agente
    label: {en: Agent's energy not generated in the TIE tier, es: Energía del agente no generada del tramo TIE}
    symbol: Etie_ag
    grain: agent-hour
    unit: kWh
    non_negative: true
    default: 0
  agent_agc_responsibility:
    label: {en: Agent's AGC responsibility, es: Magnitud de la responsabilidad comercial de AGC del agente}
    symbol: RCag
    grain: agent-hour
    unit: kWh
  agent_positive_reconciliation:
    label: {en: Agent's positive reconciliation, es: Reconciliación positiva del agente}
    symbol: REC+ag
    <<: &agent-result {grain: agent-hour, unit: COP, published: true}
    total_of: positive_reconciliation
  agent_negative_reconciliation:
    label: {en: Agent's negative reconciliation, es: Reconciliación negativa del agente}
    symbol: REC−ag
    <<: *agent-result
    total_of: negative_reconciliation
  agent_deviation_charge:
    label: {en: Agent's deviation charge, es: Pago por desviaciones del agente}
    symbol: DSVag
    <<: *agent-result
    total_of: deviation_charge
  agent_agc_payment:
    label: {en: Agent's AGC service, es: Servicio de AGC del agente}
    symbol: AGCag
    <<: *agent-result
    total_of: agc_payment
  agent_agc_charge:
    label: {en: Agent's AGC charge, es: Responsabilidad comercial de AGC del agente}
    symbol: VRCag
    <<: *agent-result
    total_of: agc_charge

  system_positive_reconciliation:
    label: {en: System's positive reconciliation, es: Reconciliación positiva del sistema}
    symbol: ΣREC+
    <<: &system-result {grain: system-hour, unit: COP, published: true}
  system_negative_reconciliation:
    label: {en: System's negative reconciliation, es: Reconciliación negativa del sistema}
    symbol: ΣREC−
    <<: *system-result
  system_deviation_charge:
    label: {en: System's deviation charges, es: Pagos por desviaciones del sistema}
    symbol: ΣDSV
    <<: *system-result
  system_agc_payment:
    label: {en: System's AGC service, es: Servicio de AGC del sistema}
    symbol: ΣAGC
    <<: *system-result
  system_agc_charge:
    label: {en: AGC charged to all generators, es: Responsabilidad comercial de AGC de todos los generadores}
    symbol: ΣVRC
    <<: *system-result
    published: false  # an input: no formula that we know gives XM's total
  system_spot_purchase:
    label: {en: System's spot purchases, es: Compras en bolsa nacional del sistema}
    <<: *system-result
  restrictions_before_relief:
    label: {en: Restrictions before relief, es: Restricciones sin alivios}
    symbol: Rsa
    <<: *system-result
  restrictions_after_relief:
    label: {en: Restrictions after relief, es: Restricciones aliviadas}
    symbol: Ra
    <<: *system-result
  retail_restrictions_cost:
    label: {en: Restrictions borne by retailers, es: Restricciones asignables a comercializadores}
    symbol: Rcom
    <<: *system-result
  system_fazni_charge:
    label: {en: System's FAZNI contribution, es: Aporte del sistema al FAZNI}
    <<: *system-result
    grain: system-day
  system_reliability_payment:
    label: {en: System's reliability charge, es: Remuneración del cargo por confiabilidad del sistema}
    <<: *system-result
    grain: system-day
  system_net_uplift:
    label: {en: Net start-stop compensation, es: Compensación neta por arranque y parada}
    <<: *system-result
    grain: system-day

  system_real_generation:
    label: {en: System's real generation, es: Generación real del sistema}
    symbol: ΣGR
    <<: &system-energy {grain: system-hour, unit: kWh, non_negative: true}
  system_ideal_generation:
    label: {en: System's ideal generation, es: Generación ideal del sistema}
    symbol: ΣGI
    <<: *system-energy
  system_demand:
    label: {en: System's commercial demand, es: Demanda comercial del sistema}
    symbol: ΣD
    <<: *system-energy
  system_demand_without_losses:
    label: {en: System's demand without losses, es: Demanda real del sistema}
    symbol: ΣDR
    <<: *system-energy
  system_spot_purchase_energy:
    label: {en: System's energy bought on the spot market, es: Energía comprada en bolsa en el sistema}
    <<: *system-energy
  system_spot_sale_energy:
    label: {en: System's energy sold on the spot market, es: Energía vendida en bolsa en el sistema}
    <<: *system-energy
  system_contract_purchases:
    label: {en: System's contract purchases, es: Compras en contratos del sistema}
    <<: *system-energy
  system_contract_sales:
    label: {en: System's contract sales, es: Ventas en contratos del sistema}
    <<: *system-energy
  system_positive_reconciliation_energy:
    label: {en: System's positive reconciliation energy, es: Magnitud de la reconciliación positiva del sistema}
    <<: *system-energy
  system_negative_reconciliation_energy:
    label: {en: System's negative reconciliation energy, es: Magnitud de la reconciliación negativa del sistema}
    <<: *system-energy
  system_agc_responsibility:
    label: {en: System's AGC responsibility, es: Magnitud de la responsabilidad comercial de AGC del sistema}
    symbol: ΣRC
    <<: *system-energy

  regulated_demand:
    label: {en: Regulated commercial demand, es: Demanda comercial regulada}
    symbol: Dreg
    <<: &agent-energy {grain: agent-hour, unit: kWh, non_negative: true}
  unregulated_demand:
    label: {en: Unregulated commercial demand, es: Demanda comercial no regulada}
    symbol: Dnoreg
    <<: *agent-energy
  demand_without_losses:
    label: {en: Demand without losses, es: "Demanda real, sin pérdidas"}
    symbol: DR
    <<: *agent-energy
  export_restrictions_charge:
    label: {en: Restrictions caused by the agent's exports, es: Restricciones causadas por exportaciones del agente}
    symbol: Rexp
    grain: agent-hour
    unit: COP
    default: 0
  restrictions_relief:
    label: {en: Agent's relief of restrictions, es: Alivio de restricciones del agente}
    symbol: Aliv
    grain: agent-hour
    unit: COP
  other_restriction_causes:
    label:
      en: XM lists a cause or a relief of restrictions that the rules do not know
      es: XM registra una causa o un alivio de restricciones que las reglas no conocen
    grain: system-hour
    type: boolean
  deviation_proceeds_energy:
    label: {en: Agent's share of the energy deviated, es: Magnitud de las desviaciones a favor del agente}
    symbol: Edsv+
    <<: *agent-energy
  international_purchase:
    label: {en: Spot purchase for other exports, es: Compra en bolsa internacional}
    <<: *agent-result
  international_sale:
    label: {en: Spot sale for other exports, es: Venta en bolsa internacional}
    <<: *agent-result
  agent_variable_deviation_charge:
    label: {en: Deviation charge of the agent's variable plants, es: Desviaciones de las plantas variables del agente}
    <<: *agent-result
