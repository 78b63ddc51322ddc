# Secondary frequency regulation (AGC). The band itself, agc_band, is in generation.yaml.
quantities:
  # What files say of an offer. A plant that lodged none has no value here, rather than a zero.
  agc_offer:
    label:
      en: "Availability offered for AGC, both directions together"
      es: "Disponibilidad ofertada para AGC, suma de ambos sentidos"
    symbol: AGCP
    grain: plant-hour
    unit: kW
    non_negative: true
  agc_unit_offer:
    label: {en: Availability offered for AGC by a unit, es: Disponibilidad ofertada para AGC por una unidad}
    symbol: AGCU
    grain: unit-hour
    unit: kW
    non_negative: true
  # A reader does not refuse a faulty AGC offer: it gives two of these four instead of its values.
  agc_offer_malformed:
    label: {en: The AGC offer could not be read, es: La oferta de AGC no se pudo leer}
    grain: plant-day
    type: boolean
    default: false
  agc_offer_values:
    label: {en: Number of values in the AGC offer, es: Número de valores de la oferta de AGC}
    grain: plant-day
    unit: 1
    non_negative: true
  agc_unit_offer_malformed:
    label: {en: The unit's AGC offer could not be read, es: La oferta de AGC de la unidad no se pudo leer}
    grain: unit-day
    type: boolean
  agc_unit_offer_values:
    label: {en: Number of values in the unit's AGC offer, es: Número de valores de la oferta de AGC de la unidad}
    grain: unit-day
    unit: 1
    non_negative: true
  agc_requirement:
    label: {en: "AGC reserve required, in each direction", es: "Reserva de AGC requerida, en cada sentido"}
    symbol: Rreq
    grain: system-hour
    unit: kWh
    non_negative: true
    usually_given: true
  technical_inflexibility:
    label: {en: Minimum output for technical inflexibility, es: Generación mínima por inflexibilidad técnica}
    symbol: MO
    grain: plant-hour
    unit: kW
    non_negative: true
    default: 0
  security_minimum:
    label: {en: Minimum output for electrical security, es: Generación mínima por seguridad eléctrica}
    symbol: Gseg
    grain: plant-hour
    unit: kW
    non_negative: true
    default: 0
  unit_declared_availability:
    label: {en: Declared availability of a unit, es: Disponibilidad declarada de una unidad}
    symbol: DispUni
    grain: unit-hour
    unit: kW
    non_negative: true

  # Payment and cost.
  agc_price:
    label: {en: The plant's AGC price, es: Precio de AGC de la planta}
    symbol: PRAGC
    grain: plant-hour
    unit: COP/kWh
    non_negative: true
  agc_paid_price:
    label: {en: Price at which the AGC band is paid, es: Precio al que se paga la holgura de AGC}
    symbol: PPagc
    grain: plant-hour
    unit: COP/kWh
    non_negative: true
  agc_payment:
    label: {en: Payment for AGC, es: Pago por el servicio de AGC}
    grain: plant-hour
    unit: COP
    ledger: {party: receives, quantity: agc_band}
  agc_cost:
    label: {en: Cost of the AGC service, es: Costo del servicio de AGC}
    symbol: Cagc
    grain: system-hour
    unit: COP
    when_no_rule: 0
  agc_generators_pay:
    label: {en: Generators bear the cost of AGC, es: Los generadores asumen el costo del AGC}
    grain: system-day
    type: boolean
  agc_total_band:
    label: {en: AGC band of all plants, es: Holgura de AGC de todas las plantas}
    symbol: ΣHO
    grain: system-hour
    unit: kWh
    non_negative: true
  agc_liable_generation:
    label: {en: Schedule that must contribute to AGC, es: Generación programada que debe contribuir al AGC}
    symbol: GPc
    grain: plant-hour
    unit: kWh
    non_negative: true
  agc_own_band:
    label: {en: Band that the plant owes for its schedule, es: Holgura propia}
    symbol: HOP
    grain: plant-hour
    unit: kWh
    non_negative: true
  agc_band_taken:
    label: {en: Band taken on under transfer contracts, es: Holgura asumida en contratos de traspaso}
    symbol: HOT
    grain: plant-hour
    unit: kWh
    non_negative: true
    default: 0
  agc_band_handed_over:
    label: {en: Band handed over under transfer contracts, es: Holgura entregada en contratos de traspaso}
    symbol: HOE
    grain: plant-hour
    unit: kWh
    non_negative: true
    default: 0
  agc_responsibility:
    label: {en: Commercial responsibility for AGC, es: Responsabilidad comercial de AGC}
    symbol: RC
    grain: plant-hour
    unit: kWh
    when_no_rule: 0
  agc_charge:
    label: {en: AGC charged to generators, es: AGC a cargo de generadores}
    grain: plant-hour
    unit: COP
    ledger: {party: pays, quantity: agc_responsibility}
