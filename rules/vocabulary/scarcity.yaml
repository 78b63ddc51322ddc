quantities:
  scarcity_price:
    label: {en: Scarcity price, es: Precio de escasez}
    symbol: PE
    grain: system-month
    unit: COP/kWh
    non_negative: true
  marginal_scarcity_price:
    label:
      en: Marginal, or upper, scarcity price
      es: Precio marginal de escasez, o precio de escasez superior
    symbol: PME
    grain: system-month
    unit: COP/kWh
    non_negative: true
  lower_scarcity_price:
    label: {en: Lower scarcity price, es: Precio de escasez inferior}
    symbol: PEI
    grain: system-day
    unit: COP/kWh
    non_negative: true
    usually_given: true
  firm_energy_obligation:
    label:
      en: Daily firm energy obligation backed by the plant
      es: Obligación diaria de energía firme respaldada por la planta
    symbol: ODEFR
    grain: plant-day
    unit: kWh
    non_negative: true
  marginal_price_share:
    label:
      en: Share of the plant's obligation tied to the marginal scarcity price
      es: Parte de la obligación de la planta ligada al precio marginal de escasez
    grain: plant-day
    unit: "%"
    non_negative: true
  lower_price_share:
    label:
      en: Share of the plant's obligation tied to the lower scarcity price
      es: Parte de la obligación de la planta ligada al precio de escasez inferior
    grain: plant-day
    unit: "%"
    non_negative: true
    default: 0
  plant_scarcity_price:
    label:
      en: Scarcity price of the plant's obligations
      es: Precio de escasez de las obligaciones de la planta
    symbol: PEi
    grain: plant-day
    unit: COP/kWh
    non_negative: true
  obligation_price:
    label: {en: Price paid for obligated energy, es: Precio al que se paga la energía de la obligación}
    symbol: PEo
    grain: plant-day
    unit: COP/kWh
    non_negative: true
  weighted_scarcity_price:
    label: {en: Weighted scarcity price, es: Precio de escasez ponderado}
    symbol: PEp
    grain: system-day
    unit: COP/kWh
    non_negative: true
    usually_given: true
  scarcity_trade_price:
    label:
      en: Price of spot trades in a scarcity hour
      es: Precio de las transacciones en bolsa en una hora de escasez
    symbol: PTB
    grain: system-hour
    unit: COP/kWh
    non_negative: true
  disconnected_demand:
    label: {en: Verified voluntary disconnectable demand, es: Demanda desconectable voluntaria verificada}
    symbol: DDVV
    grain: plant-day
    unit: kWh
    non_negative: true
    default: 0
  backup_purchases:
    label:
      en: Backup bought; on a day of scarcity, the part dispatched
      es: Respaldo comprado; en un día de escasez, el despachado
    symbol: CCR
    grain: plant-day
    unit: kWh
    non_negative: true
    default: 0
  backup_sales:
    label: {en: Backup sold and dispatched, es: Respaldo vendido y despachado}
    symbol: VCR
    grain: plant-day
    unit: kWh
    non_negative: true
    default: 0
  demand_reduction:
    label:
      en: Verified demand response and rationing
      es: Respuesta de la demanda y racionamiento verificados
    symbol: RDV+PGR
    grain: system-day
    unit: kWh
    non_negative: true
    default: 0
  daily_obligation:
    label: {en: Daily firm energy obligation, es: Obligación diaria de energía firme}
    symbol: ODEF
    grain: plant-day
    unit: kWh
  uncovered_demand:
    label:
      en: Demand beyond the obligations, or below them if negative
      es: Demanda por encima de las obligaciones, o por debajo si es negativa
    symbol: DSC
    grain: system-day
    unit: kWh
  demand_adjustment:
    label:
      en: Factor that adjusts obligations to demand
      es: Factor de ajuste de las obligaciones a la demanda
    symbol: FA
    grain: system-day
    unit: 1
  firm_energy_deviation:
    label:
      en: The day's national ideal generation less the adjusted obligation
      es: Generación ideal nacional del día menos la obligación ajustada
    symbol: DDOEF
    grain: plant-day
    unit: kWh
  hourly_obligation:
    label: {en: Ideal generation that meets the obligation, es: Generación ideal que cumple la obligación}
    symbol: OHEFA
    grain: plant-hour
    unit: kWh
  firm_energy_excess:
    label: {en: Ideal generation beyond the obligation, es: Generación ideal por encima de la obligación}
    symbol: Eexc
    grain: plant-hour
    unit: kWh
  firm_energy_shortfall:
    label:
      en: Obligation that the agent's ideal generation did not meet
      es: Obligación que no cumplió la generación ideal del agente
    symbol: DDOEF−
    grain: agent-day
    unit: kWh
    non_negative: true
  uncovered_demand_cost:
    label:
      en: Cost of positive deviations that falls on uncovered demand
      es: Costo de las desviaciones positivas a cargo de la demanda sin cubrimiento
    grain: system-hour
    unit: COP
  scarcity_refund_price:
    label:
      en: Price at which obligated energy not generated is refunded
      es: Precio al que se devuelve la energía de la obligación no generada
    symbol: PD
    grain: plant-hour
    unit: COP/kWh
    non_negative: true
  export_refund:
    label:
      en: Export energy not generated, at the highest offer of its tier
      es: Energía de exportación no generada, al máximo precio de oferta de su tramo
    grain: plant-hour
    unit: COP
  firm_excess_payment:
    label:
      en: Positive deviation from firm energy obligations
      es: Desviación positiva de las obligaciones de energía firme
    grain: plant-hour
    unit: COP
    ledger: {party: receives, quantity: firm_energy_excess}
  firm_shortfall_charge:
    label:
      en: Negative deviation from firm energy obligations
      es: Desviación negativa de las obligaciones de energía firme
    grain: agent-hour
    unit: COP
    ledger: {party: pays}
  uncovered_demand_charge:
    label:
      en: Charge on demand not covered by obligations
      es: Cobro a la demanda sin cubrimiento de obligaciones
    grain: agent-hour
    unit: COP
    ledger: {party: pays}
  scarcity_price_adjustment:
    label:
      en: Adjustment to the plant's own scarcity price
      es: Ajuste al precio de escasez propio de la planta
    grain: plant-hour
    unit: COP
    ledger: {party: receives}
  scarcity_closing_charge:
    label: {en: Balance of the scarcity price adjustments, es: Saldo de los ajustes al precio de escasez}
    grain: agent-hour
    unit: COP
    ledger: {party: pays}
