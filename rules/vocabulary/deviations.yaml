quantities:
  regulating:
    label: {en: Took part in regulation, es: Participó como regulador}
    grain: plant-hour
    type: boolean
  out_of_operation:
    name_es: fuera_de_operación
    label: {en: Neither generated nor was scheduled, es: No generó ni fue programada}
    grain: plant-day
    type: boolean
  deviation_sharing_demand:
    name_es: demanda_para_desviaciones
    label: {en: Demand by which deviations are shared, es: Demanda con que se reparten las desviaciones}
    symbol: Ddsv
    grain: agent-hour
    unit: kWh
    non_negative: true
  retail_losses:
    name_es: pérdidas_del_comercializador
    label: {en: Losses within a retailer's demand, es: Pérdidas incluidas en la demanda del comercializador}
    symbol: Pérd
    grain: agent-hour
    unit: kWh
    non_negative: true
    default: 0
  deviation_tolerance:
    label: {en: Tolerance band around the schedule, es: Franja de tolerancia del programa}
    grain: system-day
    unit: 1
  deviation_energy:
    label: {en: Deviation that is charged, es: Desviación que se cobra}
    symbol: Edsv
    grain: plant-hour
    unit: kWh
    non_negative: true
  deviation_reference_price:
    label: {en: Spot price that values a deviation, es: Precio de bolsa que valora la desviación}
    symbol: PBdsv
    grain: plant-hour
    unit: COP/kWh
  deviation_charge:
    label: {en: Deviation charge, es: Pago por desviaciones}
    symbol: DSV
    grain: plant-hour
    unit: COP
    ledger: {party: pays, quantity: deviation_energy}
  deviation_proceeds:
    label: {en: Deviation charges passed to retailers, es: Recaudo de desviaciones para comercializadores}
    grain: agent-hour
    unit: COP
    ledger: {party: receives}
