# Who may provide AGC, and which offers stand.
quantities:
  # What is known of a plant.
  agc_remote_controlled:
    label: {en: Remote controlled from a dispatch centre, es: Telecomandada desde un centro de despacho}
    grain: plant-day
    type: boolean
  agc_integration_tested:
    label: {en: Passed the AGC integration tests, es: Superó las pruebas de integración al AGC}
    grain: plant-day
    type: boolean
  agc_response_tested:
    label: {en: Took the droop and ramp tests, es: Hizo las pruebas de estatismo y toma de carga}
    grain: plant-day
    type: boolean
  agc_hierarchy_tested:
    label: {en: Passed the hierarchical control tests, es: Superó las pruebas de control jerárquico}
    grain: plant-day
    type: boolean
  governor_droop:
    label: {en: Droop, es: Estatismo}
    grain: plant-day
    unit: "%"
    non_negative: true
  agc_ramp_rate:
    label: {en: Sustained ramp rate, es: Velocidad sostenida de toma de carga}
    grain: plant-day
    unit: MW/min
    non_negative: true
  agc_response_delay:
    label: {en: Delay in answering an AGC order, es: Retardo ante una orden del AGC}
    grain: plant-day
    unit: s
    non_negative: true
  nominal_capacity:
    label: {en: Nominal capacity, es: Capacidad nominal}
    grain: plant-day
    unit: kW
    non_negative: true
  spilling:
    label: {en: Spilling water, es: En vertimiento}
    grain: plant-day
    type: boolean
    default: false
  offer_intervened:
    label: {en: Offer price intervened, es: Precio de oferta intervenido}
    grain: plant-hour
    type: boolean
    default: false
  agc_withdrawn:
    label: {en: Withdrawn from AGC by the CND, es: Retirada del AGC por el CND}
    grain: plant-hour
    type: boolean
    default: false
  agc_enters_service:
    label: {en: First day as a regulator under these rules, es: Primer día como reguladora bajo estas reglas}
    grain: plant-day
    type: boolean
    default: false
  agc_opening_offer:
    label:
      en: Last AGC offer above zero before the files begin
      es: Última oferta de AGC mayor que cero antes del inicio de los archivos
    grain: plant-hour
    unit: kW
    non_negative: true

  # What the CND and the CNO set.
  agc_lowest_droop:
    label: {en: Lowest droop allowed, es: Menor estatismo permitido}
    grain: system-day
    unit: "%"
    non_negative: true
  agc_highest_droop:
    label: {en: Highest droop allowed, es: Mayor estatismo permitido}
    grain: system-day
    unit: "%"
    non_negative: true
  agc_minimum_ramp:
    label: {en: Lowest ramp rate allowed, es: Menor velocidad de toma de carga permitida}
    grain: system-day
    unit: MW/min
    non_negative: true
  agc_longest_delay:
    label: {en: Longest delay allowed, es: Mayor retardo permitido}
    grain: system-day
    unit: s
    non_negative: true
  agc_system_ramp:
    label:
      en: Fastest normal change of demand and generation
      es: Máxima variación normal de la demanda y la generación
    grain: system-day
    unit: MW/min
    non_negative: true
  agc_minimum_offer_share:
    label:
      en: Smallest offer, as a share of the reserve
      es: Oferta mínima, como porcentaje de la reserva
    grain: system-hour
    unit: "%"
    non_negative: true

  # The offer, step by step.
  agc_lodged_offer:
    label: {en: AGC offer of the plant or of its units, es: Oferta de AGC de la planta o de sus unidades}
    grain: plant-hour
    unit: kW
    non_negative: true
  agc_stated_offer:
    label: {en: "AGC offer, or zero if none was made", es: "Oferta de AGC, o cero si no se hizo"}
    grain: plant-hour
    unit: kW
    non_negative: true
  agc_offer_fractional:
    name_es: oferta_agc_con_fracciones
    label:
      en: Some value of the AGC offer is not a whole number of MW
      es: Algún valor de la oferta de AGC no es un número entero de MW
    grain: plant-day
    type: boolean
  agc_unit_offer_bad_syntax:
    name_es: error_de_sintaxis_de_la_unidad
    label:
      en: Syntax error in the unit's offer
      es: Error de sintaxis en la oferta de la unidad
    grain: unit-day
    type: boolean
  has_price_offer:
    label: {en: There is a price offer under the same name, es: Hay una oferta de precio con el mismo nombre}
    grain: plant-day
    type: boolean
  agc_minimum_output:
    label: {en: "Minimum output, technical or for security", es: "Generación mínima, técnica o por seguridad"}
    grain: plant-hour
    unit: kW
    non_negative: true
  agc_headroom:
    label:
      en: Declared availability above the minimum output
      es: Disponibilidad declarada por encima de la generación mínima
    grain: plant-hour
    unit: kW
  agc_valid_offer:
    label: {en: AGC offer that stands, es: Oferta de AGC válida}
    grain: plant-hour
    unit: kW
    non_negative: true
  agc_pre_offer:
    label: {en: AGC pre-offer, es: Preoferta de AGC}
    grain: plant-hour
    unit: kW
  agc_last_offer:
    label: {en: Last AGC offer above zero, es: Última oferta de AGC mayor que cero}
    grain: plant-hour
    unit: kW
    non_negative: true

  # Grounds for leaving an offer out.
  agc_lacks_remote_control:
    label: {en: Not remote controlled, es: No es telecomandada}
    grain: plant-day
    type: boolean
  agc_lacks_integration_test:
    label: {en: AGC integration tests not passed, es: No superó las pruebas de integración al AGC}
    grain: plant-day
    type: boolean
  agc_lacks_response_test:
    label: {en: Droop and ramp tests not taken, es: No hizo las pruebas de estatismo y toma de carga}
    grain: plant-day
    type: boolean
  agc_droop_out_of_range:
    label: {en: Droop out of range, es: Estatismo fuera de rango}
    grain: plant-day
    type: boolean
  agc_ramps_too_slowly:
    label: {en: Ramp rate under the minimum, es: Velocidad de toma de carga inferior a la mínima}
    grain: plant-day
    type: boolean
  agc_lacks_hierarchy_test:
    label: {en: Hierarchical control tests not passed, es: No superó las pruebas de control jerárquico}
    grain: plant-day
    type: boolean
  agc_slower_than_system:
    label:
      en: Ramps no faster than the system moves
      es: No toma carga más rápido de lo que varía el sistema
    grain: plant-day
    type: boolean
  agc_responds_late:
    label: {en: Answers orders too late, es: Responde tarde a las órdenes}
    grain: plant-day
    type: boolean
  agc_no_offer:
    label: {en: "No offer, or an offer of zero", es: "Sin oferta, o con oferta de cero"}
    grain: plant-hour
    type: boolean
  agc_offer_bad_syntax:
    label: {en: Syntax error in the offer, es: Error de sintaxis en la oferta}
    grain: plant-day
    type: boolean
  agc_offer_unknown_name:
    label:
      en: The identifier matches no price offer
      es: El identificador no figura en las ofertas de precio
    grain: plant-day
    type: boolean
  agc_offer_incomplete:
    label: {en: The offer does not have one value for each hour, es: La oferta no trae un valor por cada hora}
    grain: plant-day
    type: boolean
  agc_offer_faulty_unit:
    label:
      en: A unit's offer has a syntax error or does not have one value for each hour
      es: La oferta de una unidad tiene un error de sintaxis o no trae un valor por cada hora
    grain: plant-day
    type: boolean
  agc_offer_over_headroom:
    label:
      en: Offer above availability less minimum output
      es: Oferta mayor que la disponibilidad menos la generación mínima
    grain: plant-hour
    type: boolean
  agc_offer_under_share:
    label:
      en: Offer under the set share of the reserve
      es: Oferta inferior al porcentaje fijado de la reserva
    grain: plant-hour
    type: boolean
  agc_offer_under_minimum:
    label: {en: Offer too small for the technical minimum, es: Oferta insuficiente para el mínimo técnico}
    grain: plant-hour
    type: boolean
  agc_excluded_for_spill:
    label: {en: Excluded while spilling, es: Excluida por vertimiento}
    grain: plant-day
    type: boolean
  agc_excluded_for_intervention:
    label: {en: Excluded for an intervened price, es: Excluida por precio intervenido}
    grain: plant-hour
    type: boolean
  agc_out_for_quality:
    label: {en: Temporarily withdrawn for poor quality, es: Retirada temporalmente por mala calidad}
    grain: plant-hour
    type: boolean

  # Verdicts.
  agc_eligible:
    label: {en: Eligible for AGC, es: Elegible para el AGC}
    grain: plant-day
    type: boolean
    usually_given: true
  agc_offer_invalid:
    label: {en: The AGC offer is invalid, es: La oferta de AGC es inválida}
    grain: plant-hour
    type: boolean
  agc_excluded:
    label: {en: Excluded from AGC unless needed, es: Excluida del AGC salvo que se necesite}
    grain: plant-hour
    type: boolean
  agc_offer_admitted:
    label: {en: The AGC offer enters the merit order, es: La oferta de AGC entra al orden de mérito}
    grain: plant-hour
    type: boolean
