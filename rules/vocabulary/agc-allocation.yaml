# How the AGC reserve is shared among plants.
quantities:
  scheduled_demand:
    label: {en: Demand scheduled in the dispatch, es: Demanda programada en el despacho}
    grain: system-hour
    unit: kWh
    non_negative: true
  combined_cycle:
    label: {en: Combined-cycle plant, es: Planta de ciclo combinado}
    grain: plant-day
    type: boolean
    default: false
  agc_reserve_share:
    label: {en: AGC reserve as a share of demand, es: Reserva de AGC como porcentaje de la demanda}
    grain: system-day
    unit: "%"
    non_negative: true
  agc_minimum_band:
    label:
      en: Technical minimum of regulation, in each direction
      es: Mínimo técnico de regulación, en cada sentido
    grain: system-day
    unit: kWh
    non_negative: true
  agc_minimum_units:
    label: {en: Fewest units that must regulate, es: Mínimo de unidades que deben regular}
    grain: system-day
    unit: 1
    non_negative: true
  agc_units:
    label: {en: Units that the plant brings to AGC, es: Unidades que la planta aporta al AGC}
    grain: plant-hour
    unit: 1
    non_negative: true
  agc_energy_offer:
    label: {en: Price offered for energy, es: Precio ofertado por la energía}
    grain: plant-hour
    unit: COP/kWh
    non_negative: true
  agc_merit_price:
    label: {en: Price that orders plants for AGC, es: Precio que ordena las plantas para el AGC}
    grain: plant-hour
    unit: COP/kWh
    non_negative: true
  agc_fallback_offer:
    label:
      en: What the plant counts for if offers fall short
      es: Disponibilidad que cuenta si las ofertas no alcanzan
    grain: plant-hour
    unit: kW
    non_negative: true
  agc_allocation:
    label: {en: AGC band allocated by merit, es: Holgura de AGC asignada por mérito}
    grain: plant-hour
    unit: kWh
    non_negative: true
  agc_shortfall:
    label: {en: AGC reserve left uncovered, es: Reserva de AGC sin cubrir}
    grain: system-hour
    unit: kWh
    non_negative: true
  agc_unit_shortfall:
    label: {en: Regulating units still lacking, es: Unidades de regulación que faltan}
    grain: system-hour
    unit: 1
    non_negative: true

  # The merit order.
  agc_offer_directions:
    name_es: sentidos_de_la_oferta_agc
    label:
      en: Directions that an AGC offer covers
      es: Sentidos que cubre una oferta de AGC
    grain: system-day
    unit: 1
    non_negative: true
  agc_unit_counts:
    name_es: unidad_cuenta_para_agc
    label:
      en: The unit counts towards the number that must regulate
      es: La unidad cuenta para el número de las que deben regular
    grain: unit-hour
    type: boolean
  agc_counted_offer:
    name_es: oferta_agc_considerada
    label:
      en: AGC offer that counts, whether the day's or the last
      es: Oferta de AGC que cuenta, sea la del día o la última
    grain: plant-hour
    unit: kW
    non_negative: true
  agc_widest_band:
    name_es: mayor_holgura_posible
    label:
      en: Widest band that the plant can be given
      es: Mayor holgura que se puede asignar a la planta
    grain: plant-hour
    unit: kWh
    non_negative: true
  agc_narrowest_band:
    name_es: menor_holgura_posible
    label:
      en: Narrowest band that the plant can be given
      es: Menor holgura que se puede asignar a la planta
    grain: plant-hour
    unit: kWh
    non_negative: true
  agc_large_enough:
    name_es: alcanza_para_regular
    label:
      en: Its offer is large enough to regulate
      es: Su oferta alcanza para regular
    grain: plant-hour
    type: boolean
  agc_can_be_called:
    name_es: puede_llamarse_al_agc
    label:
      en: It can be called for AGC
      es: Puede ser llamada al AGC
    grain: plant-hour
    type: boolean
  agc_in_first_call:
    name_es: primer_llamado_agc
    label:
      en: Among the plants called first for AGC
      es: Entre las plantas llamadas primero al AGC
    grain: plant-hour
    type: boolean
  agc_in_second_call:
    name_es: segundo_llamado_agc
    label:
      en: Among the plants called second for AGC
      es: Entre las plantas llamadas en segundo lugar al AGC
    grain: plant-hour
    type: boolean
  agc_in_third_call:
    name_es: tercer_llamado_agc
    label:
      en: Among the plants called last for AGC
      es: Entre las plantas llamadas en último lugar al AGC
    grain: plant-hour
    type: boolean
  agc_tie_minimum:
    name_es: mínimo_de_desempate_agc
    label:
      en: Minimum output that breaks a tie
      es: Generación mínima que desempata
    grain: plant-hour
    unit: kW
    non_negative: true
  agc_joins_for_units:
    name_es: completa_unidades_agc
    label:
      en: It may be added to reach the number of units
      es: Puede agregarse para completar el número de unidades
    grain: plant-hour
    type: boolean
  agc_displaces_others:
    name_es: desplaza_holgura_agc
    label:
      en: Its technical minimum comes off the bands of cheaper plants
      es: Su mínimo técnico se descuenta de la holgura de plantas más baratas
    grain: plant-hour
    type: boolean
  agc_reason_if_left_out:
    name_es: motivo_sin_holgura_agc
    label:
      en: Reason, should it get no band
      es: Motivo, si no recibe holgura
    grain: plant-hour
    type: text
    values: [not-eligible, withdrawn, invalid-offer, no-offer, excluded, under-minimum, not-needed]

spanish_values:
  not-eligible: no_elegible
  withdrawn: retirada
  invalid-offer: oferta_inválida
  no-offer: sin_oferta
  excluded: excluida
  under-minimum: bajo_el_mínimo
  not-needed: no_necesaria
