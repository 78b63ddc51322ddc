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
