# What may be typed in place of each id, whatever its case, accents or spaces. Of several, reports show the first.
# A name that has been released is kept: put a better one before it.
spanish_names:
  # Entities
  system: sistema
  agent: agente
  plant: [planta, recurso]
  unit: unidad
  reserve_contract: contrato_de_reserva
  service: servicio
  service_bid: oferta_de_servicio
  node: nodo
  line: línea
  interface: interfaz
  interface_term: línea_de_interfaz
  energy_block: bloque_de_energía
  reserve_product: producto_de_reserva
  reserve_offer: oferta_de_reserva
  reserve_block: bloque_de_reserva

  # Agents and plants
  plant_agent: [agente_de_la_planta, agente_del_recurso]
  unit_plant: planta_de_la_unidad
  agent_activity: actividad_del_agente
  technology: tecnología
  run_of_river: filo_de_agua
  centrally_dispatched: despachada_centralmente
  effective_capacity: [capacidad_efectiva_neta, capacidad_efectiva]
  variable_plant: planta_variable

  # Generation
  real_generation: generación_real
  ideal_generation: generación_ideal
  scheduled_generation: generación_programada
  first_dispatch_generation: generación_del_primer_despacho
  tie_ideal_generation: generación_ideal_tie
  international_ideal_generation: generación_ideal_internacional
  commercial_availability: disponibilidad_comercial
  declared_availability: disponibilidad_declarada
  agc_band: [holgura_agc, holgura_de_agc]

  # Prices
  offer_price: precio_de_oferta
  dispatch_offer_price: precio_de_oferta_del_despacho
  max_offer_price: [máximo_precio_de_oferta, mpo]
  tie_max_offer_price: máximo_precio_de_oferta_tie
  international_max_offer_price: máximo_precio_de_oferta_internacional
  price_uplift: valor_adicional
  export_price_uplift: valor_adicional_de_exportación
  spot_price: [precio_de_bolsa, precio_de_bolsa_nacional]
  tie_spot_price: precio_de_bolsa_tie
  international_spot_price: precio_de_bolsa_internacional
  published_price_precision: precisión_de_precios_publicados
  dispatch_marginal_cost: costo_marginal_del_despacho
  cee: cee
  cere: cere
  fazni: fazni
  scarcity_activation_price: precio_de_escasez_de_activación
  scarcity_hour: hora_de_escasez
  exchange_rate: [tasa_de_cambio, trm]
  implied_tie_max_offer_price: mpo_tie_implícito
  sets_tie_price: fija_el_precio_tie
  tie_tier_generation: generación_del_tramo_tie

  # Ideal dispatch
  merit_price: precio_de_mérito
  tie_break_order: orden_de_desempate
  takes_price: tomadora_de_precio
  mandatory_generation: generación_obligatoria
  technical_minimum: mínimo_técnico
  ramp_up: rampa_de_subida
  ramp_down: rampa_de_bajada
  minimum_up_time: tiempo_mínimo_en_línea
  minimum_down_time: tiempo_mínimo_fuera_de_línea
  start_stop_price: precio_de_arranque_parada
  assumed_start_stop_price: precio_de_arranque_parada_supuesto
  dispatch_start_stop_price: precio_de_arranque_parada_del_despacho
  initial_output: generación_inicial
  initial_hours: horas_iniciales
  closing_output: generación_final
  closing_hours: horas_finales
  dispatch_gap: brecha_de_optimalidad
  dispatch_time_limit: tiempo_límite_del_despacho
  generation_floor: generación_mínima
  generation_ceiling: generación_máxima
  inflexible: inflexible
  flexible_generation: generación_flexible
  flexible_generation_from_here: generación_flexible_acumulada
  international_demand: demanda_internacional
  export_demand: demanda_de_exportación
  marginal_plant: planta_marginal

  # The additional value
  national_ideal_generation: generación_ideal_nacional
  domestic_demand: demanda_total_doméstica
  ideal_starts: arranques_ideales
  real_starts: arranques_reales
  start_stop_amount: valor_de_los_arranques
  ideal_income: ingreso_por_generación_ideal
  inflexible_generation_cost: costo_de_generación_inflexible
  unrecovered_cost: costo_no_recuperado
  national_unrecovered_cost: costo_no_recuperado_nacional
  uplift_collection: valor_adicional_a_cargo
  uplift_payment: valor_adicional_a_favor
  national_start_shortfall: arranques_sin_cubrir_nacionales
  export_start_shortfall: arranques_sin_cubrir_de_exportación

  # Spot trades
  demand: [demanda_comercial, demanda]
  contract_purchases: compras_en_contratos
  contract_sales: ventas_en_contratos
  tie_purchase_energy: energía_comprada_tie
  tie_sale_energy: energía_vendida_tie
  tie_demand: demanda_tie
  in_tie_tier: en_el_tramo_tie
  spot_position: posición_en_bolsa
  spot_sale_energy: energía_vendida_en_bolsa
  spot_purchase_energy: energía_comprada_en_bolsa
  spot_sale: [venta_en_bolsa, ventas_en_bolsa]
  spot_purchase: [compra_en_bolsa, compras_en_bolsa]
  tie_sale: venta_en_bolsa_tie
  tie_purchase: compra_en_bolsa_tie
  spot_account_adjustment: ajuste_de_la_cuenta_de_bolsa
  spot_account: saldo_de_la_bolsa

  # Reconciliation
  positive_reconciliation_energy: energía_de_reconciliación_positiva
  negative_reconciliation_energy: energía_de_reconciliación_negativa
  positive_reconciliation_price: precio_de_reconciliación_positiva
  international_shortfall: energía_no_generada_internacional
  tie_shortfall: energía_no_generada_tie
  national_shortfall: energía_no_generada_nacional
  fuel_supply_cost: costo_de_suministro_de_combustible
  fuel_transport_cost: costo_de_transporte_de_combustible
  operation_cost: costo_de_operación_y_mantenimiento
  other_variable_cost: otros_costos_variables
  thermal_variable_cost: costo_variable_térmico
  start_stop_cost: costo_de_arranque_parada
  start_stop_offer: oferta_de_arranque_parada_por_seguridad
  security_generation: generación_de_seguridad
  at_spill_level: en_nivel_de_vertimiento
  law_99_contribution: aportes_ley_99
  agc_unit_cost: costo_unitario_agc
  positive_reconciliation: reconciliación_positiva
  negative_reconciliation: reconciliación_negativa
  least_refund_price: precio_mínimo_de_devolución

  # Restrictions
  retail_demand: demanda_del_comercializador
  restrictions_adjustment: ajuste_de_restricciones
  restrictions_cost: costo_de_restricciones
  generators_restrictions_share: fracción_de_restricciones_de_generadores
  generators_restrictions_cost: costo_de_restricciones_de_generadores
  transmission_restrictions_charge: restricciones_a_cargo_de_transportadores
  generator_restrictions_charge: restricciones_a_cargo_de_generadores
  restrictions_charge: [restricciones_a_cargo_de_comercializadores, restricciones]

  # Deviations
  regulating: reguladora
  deviation_tolerance: tolerancia_de_desviación
  deviation_energy: energía_de_desviación
  deviation_reference_price: precio_de_referencia_de_desviación
  deviation_charge: [desviaciones_a_cargo, desviaciones]
  deviation_proceeds: desviaciones_a_favor
  output_changed_by_operator: generación_modificada_por_el_cnd
  upstream_plant_intervened: planta_aguas_arriba_intervenida
  first_dispatch_total: total_del_primer_despacho
  first_dispatch_gap: diferencia_con_el_primer_despacho
  first_dispatch_is_charged: se_cobra_frente_al_primer_despacho
  first_dispatch_tolerance: tolerancia_del_primer_despacho
  first_dispatch_deviation: desviación_del_primer_despacho
  first_dispatch_deviation_value: valor_de_desviación_del_primer_despacho
  redispatch_total: total_del_redespacho
  redispatch_gap: diferencia_con_el_redespacho
  redispatch_is_charged: se_cobra_frente_al_redespacho
  redispatch_tolerance: tolerancia_del_redespacho
  redispatch_deviation: desviación_del_redespacho
  redispatch_deviation_value: valor_de_desviación_del_redespacho
  authorised_to_deviate: desviación_autorizada
  hourly_deviation_tolerance: tolerancia_horaria_de_desviación
  variable_deviation_price: precio_de_desviación_de_plantas_variables

  # Scarcity and firm energy obligations (OEF)
  scarcity_price: precio_de_escasez
  marginal_scarcity_price: [precio_marginal_de_escasez, precio_de_escasez_superior]
  lower_scarcity_price: precio_de_escasez_inferior
  lower_scarcity_reference: referencia_del_precio_de_escasez_inferior
  coal_cost_index: índice_del_costo_del_carbón
  firm_energy_obligation: obligación_de_energía_firme
  marginal_price_share: fracción_oef_al_precio_marginal
  lower_price_share: fracción_oef_al_precio_inferior
  plant_scarcity_price: precio_de_escasez_de_la_planta
  obligation_price: precio_de_la_energía_obligada
  weighted_scarcity_price: precio_de_escasez_ponderado
  scarcity_trade_price: precio_de_transacciones_en_bolsa
  disconnected_demand: demanda_desconectable_voluntaria
  backup_purchases: compras_de_respaldo
  backup_sales: ventas_de_respaldo
  demand_reduction: reducción_de_demanda
  daily_obligation: obligación_diaria_del_agente
  uncovered_demand: demanda_no_cubierta
  demand_adjustment: factor_de_ajuste_oef
  firm_energy_deviation: desviación_diaria_oef
  hourly_obligation: obligación_horaria
  firm_energy_excess: excedente_de_energía_firme
  firm_energy_shortfall: déficit_de_energía_firme
  uncovered_demand_cost: costo_de_demanda_no_cubierta
  scarcity_refund_price: precio_de_devolución_en_escasez
  export_refund: devolución_por_exportaciones
  firm_excess_payment: desviación_positiva_oef
  firm_shortfall_charge: desviación_negativa_oef
  uncovered_demand_charge: cargo_por_demanda_no_cubierta
  scarcity_price_adjustment: ajuste_al_precio_de_escasez
  scarcity_closing_charge: cierre_de_ajustes_de_escasez
  backs_contracts: respalda_contratos
  plant_contracts: contratos_de_la_planta

  # AGC: admission
  agc_remote_controlled: telecomandada
  agc_integration_tested: superó_prueba_de_integración
  agc_response_tested: hizo_prueba_de_respuesta
  agc_hierarchy_tested: superó_prueba_de_control_jerárquico
  governor_droop: estatismo
  agc_ramp_rate: velocidad_de_toma_de_carga
  agc_response_delay: retardo_de_respuesta_agc
  nominal_capacity: capacidad_nominal
  spilling: en_vertimiento
  offer_intervened: oferta_intervenida
  agc_withdrawn: retirada_del_agc
  agc_enters_service: ingresa_al_agc
  agc_opening_offer: oferta_agc_inicial
  agc_lowest_droop: estatismo_mínimo
  agc_highest_droop: estatismo_máximo
  agc_minimum_ramp: toma_de_carga_mínima
  agc_longest_delay: retardo_máximo_agc
  agc_system_ramp: variación_máxima_del_sistema
  agc_minimum_offer_share: porcentaje_mínimo_de_oferta_agc
  agc_lodged_offer: oferta_agc_presentada
  agc_stated_offer: oferta_agc_declarada
  has_price_offer: tiene_oferta_de_precio
  agc_minimum_output: generación_mínima_agc
  agc_headroom: margen_disponible_agc
  agc_valid_offer: oferta_agc_válida
  agc_pre_offer: preoferta_agc
  agc_last_offer: última_oferta_agc
  agc_lacks_remote_control: sin_telecomando
  agc_lacks_integration_test: sin_prueba_de_integración
  agc_lacks_response_test: sin_prueba_de_respuesta
  agc_droop_out_of_range: estatismo_fuera_de_rango
  agc_ramps_too_slowly: toma_de_carga_insuficiente
  agc_lacks_hierarchy_test: sin_prueba_de_control_jerárquico
  agc_slower_than_system: más_lenta_que_el_sistema
  agc_responds_late: respuesta_agc_tardía
  agc_no_offer: sin_oferta_agc
  agc_offer_bad_syntax: oferta_agc_con_error_de_sintaxis
  agc_offer_unknown_name: oferta_agc_con_nombre_desconocido
  agc_offer_incomplete: oferta_agc_incompleta
  agc_offer_faulty_unit: oferta_agc_con_error_de_unidad
  agc_offer_over_headroom: oferta_agc_sobre_el_margen
  agc_offer_under_share: oferta_agc_bajo_el_porcentaje
  agc_offer_under_minimum: oferta_agc_bajo_el_mínimo
  agc_excluded_for_spill: excluida_por_vertimiento
  agc_excluded_for_intervention: excluida_por_intervención
  agc_out_for_quality: retirada_por_calidad
  agc_eligible: elegible_para_agc
  agc_offer_invalid: oferta_agc_inválida
  agc_excluded: excluida_del_agc
  agc_offer_admitted: oferta_agc_admitida

  # AGC: allocation and payment
  scheduled_demand: demanda_programada
  combined_cycle: ciclo_combinado
  agc_reserve_share: porcentaje_de_reserva_agc
  agc_minimum_band: holgura_mínima_agc
  agc_minimum_units: mínimo_de_unidades_agc
  agc_units: unidades_agc
  agc_energy_offer: precio_de_oferta_de_energía_agc
  agc_merit_price: precio_de_mérito_agc
  agc_fallback_offer: oferta_agc_supletoria
  agc_allocation: holgura_agc_asignada
  agc_shortfall: déficit_de_reserva_agc
  agc_unit_shortfall: déficit_de_unidades_agc
  agc_offer_price: precio_de_oferta_agc
  agc_clearing_price: precio_de_cierre_agc
  agc_offer_percentage: oferta_agc_porcentual
  agc_efficiency_factor: factor_de_eficiencia_agc
  agc_cost_weight: ponderador_del_costo_agc
  agc_price_cap: precio_techo_agc
  agc_regulating_energy: energía_de_regulación
  agc_energy_payment: pago_por_energía_de_regulación
  agc_demand_charge: agc_a_cargo_de_la_demanda
  agc_weighted_charge: agc_a_cargo_por_ponderador
  agc_offer: [oferta_agc, oferta_de_agc]
  agc_unit_offer: oferta_agc_de_la_unidad
  agc_offer_malformed: oferta_agc_ilegible
  agc_offer_values: valores_de_la_oferta_agc
  agc_unit_offer_malformed: oferta_agc_de_la_unidad_ilegible
  agc_unit_offer_values: valores_de_la_oferta_agc_de_la_unidad
  agc_requirement: reserva_agc_requerida
  technical_inflexibility: inflexibilidad_técnica
  security_minimum: mínimo_por_seguridad
  unit_declared_availability: disponibilidad_declarada_de_la_unidad
  agc_price: [precio_agc, precio_de_agc]
  agc_paid_price: precio_agc_pagado
  agc_payment: [servicio_agc, servicio_de_agc]
  agc_cost: costo_del_servicio_agc
  agc_generators_pay: generadores_asumen_el_agc
  agc_total_band: holgura_agc_total
  agc_liable_generation: programa_obligado_al_agc
  agc_own_band: holgura_propia
  agc_band_taken: holgura_asumida
  agc_band_handed_over: holgura_entregada
  agc_responsibility: energía_de_responsabilidad_agc
  agc_charge: [responsabilidad_comercial_agc, responsabilidad_comercial_de_agc]

  # XM's totals
  agent_positive_reconciliation_energy: energía_de_reconciliación_positiva_del_agente
  agent_negative_reconciliation_energy: energía_de_reconciliación_negativa_del_agente
  agent_agc_responsibility: energía_de_responsabilidad_agc_del_agente
  agent_positive_reconciliation: reconciliación_positiva_del_agente
  agent_negative_reconciliation: reconciliación_negativa_del_agente
  agent_deviation_charge: desviaciones_a_cargo_del_agente
  agent_agc_payment: servicio_agc_del_agente
  agent_agc_charge: responsabilidad_comercial_agc_del_agente
  system_positive_reconciliation: reconciliación_positiva_del_sistema
  system_negative_reconciliation: reconciliación_negativa_del_sistema
  system_deviation_charge: desviaciones_del_sistema
  system_agc_payment: servicio_agc_del_sistema
  system_agc_charge: responsabilidad_comercial_agc_del_sistema
  system_spot_purchase: compra_en_bolsa_del_sistema
  restrictions_before_relief: restricciones_sin_alivios
  restrictions_after_relief: restricciones_aliviadas
  retail_restrictions_cost: restricciones_asignables_a_comercializadores
  system_fazni_charge: fazni_del_sistema
  system_reliability_payment: cargo_por_confiabilidad_del_sistema
  system_net_uplift: compensación_neta_de_arranque_parada
  system_real_generation: generación_real_del_sistema
  system_ideal_generation: generación_ideal_del_sistema
  system_demand: demanda_comercial_del_sistema
  system_demand_without_losses: demanda_real_del_sistema
  system_spot_purchase_energy: energía_comprada_en_bolsa_del_sistema
  system_spot_sale_energy: energía_vendida_en_bolsa_del_sistema
  system_contract_purchases: compras_en_contratos_del_sistema
  system_contract_sales: ventas_en_contratos_del_sistema
  system_positive_reconciliation_energy: energía_de_reconciliación_positiva_del_sistema
  system_negative_reconciliation_energy: energía_de_reconciliación_negativa_del_sistema
  system_agc_responsibility: energía_de_responsabilidad_agc_del_sistema
  regulated_demand: demanda_regulada
  unregulated_demand: demanda_no_regulada
  demand_without_losses: demanda_real
  export_restrictions_charge: restricciones_por_exportaciones
  restrictions_relief: alivio_de_restricciones
  other_restriction_causes: otras_causas_de_restricciones
  deviation_proceeds_energy: energía_de_desviaciones_a_favor
  international_purchase: compra_en_bolsa_internacional
  international_sale: venta_en_bolsa_internacional
  agent_variable_deviation_charge: desviaciones_de_plantas_variables_del_agente

  # Energy sold and not delivered (EVNE)
  evne_sold: evne_vendida
  evne_opening_balance: saldo_inicial_evne
  evne_owed: evne_por_entregar
  evne_share: cuota_horaria_evne
  evne_delivered: evne_entregada
  evne_balance: saldo_evne
  evne_delivery: entrega_de_evne
  evne_relief: alivio_por_evne

  # The El Niño draft
  unadjusted_flexible: generación_flexible_sin_ajuste
  unadjusted_from_here: generación_flexible_acumulada_sin_ajuste
  unadjusted_exports: exportaciones_sin_ajuste
  unadjusted_other_exports: exportaciones_no_tie_sin_ajuste
  unadjusted_income: ingreso_sin_ajuste
  unadjusted_export_cost: costo_de_exportación_sin_ajuste
  unadjusted_export_uplift: valor_adicional_de_exportación_sin_ajuste
  unadjusted_generation: generación_ideal_sin_ajuste
  unadjusted_floor: generación_mínima_sin_ajuste
  unadjusted_ceiling: generación_máxima_sin_ajuste
  unadjusted_starts: arranques_sin_ajuste
  thermal_margin: margen_térmico
  thermal_cost_with_margin: costo_variable_con_margen
  adjusted_thermal_offer: oferta_térmica_ajustada
  thermal_on_offer: térmica_con_oferta
  hydro_offer_step: incremento_de_oferta_hidráulica
  reservoir_level: nivel_del_embalse
  firm_energy_level: nivel_enficc_probabilístico
  lot_seed: semilla_del_sorteo
  plant_lot: número_en_el_sorteo
  spot_price_cap: techo_del_precio_de_bolsa
  published_dispatch_stands: se_mantiene_el_despacho_publicado
  adjusted_spot_price: precio_de_bolsa_ajustado
  firm_sale_energy: ventas_en_bolsa_respaldadas
  scarcity_supplement: complemento_de_escasez
  scarcity_supplement_cost: costo_del_complemento_de_escasez
  generation_above_cap: generación_sobre_el_techo
  uplift_cut_off: valor_adicional_recortado
  uplift_refund: reintegro_del_valor_adicional
  thermal_supplement: complemento_térmico
  cost_per_start: costo_por_arranque
  unpaid_start_cost: costo_de_arranques_no_pagado
  start_stop_supplement: complemento_por_arranques
  uplift_deduction: descuento_del_valor_adicional
  cost_above_cap: costo_sobre_el_techo

  # The ancillary services study: network and offers
  energy_pricing: esquema_de_precios
  plant_node: nodo_de_la_planta
  agent_node: nodo_del_agente
  node_zone: zona_del_nodo
  line_from: nodo_de_origen
  line_to: nodo_de_destino
  line_reactance: reactancia
  line_limit: límite_de_la_línea
  term_interface: interfaz_de_la_línea
  term_line: línea_en_la_interfaz
  term_factor: factor_de_la_línea
  interface_lowest_flow: flujo_mínimo_de_la_interfaz
  interface_highest_flow: flujo_máximo_de_la_interfaz
  energy_block_plant: planta_del_bloque
  energy_block_quantity: energía_del_bloque
  energy_block_price: precio_del_bloque_de_energía
  energy_block_offered: energía_admitida_del_bloque
  day_ahead_demand: demanda_del_día_anterior
  reserve_requirement: reserva_requerida
  reserve_offer_plant: planta_de_la_oferta_de_reserva
  reserve_offer_product: producto_ofertado
  reserve_verified: reserva_verificada
  reserve_conflicts_with_service: reserva_incompatible_con_servicio
  reserve_lowers_output: reserva_a_bajar
  reserves_share_headroom: reservas_comparten_margen
  reserve_headroom: margen_de_la_reserva
  reserve_block_offer: oferta_del_bloque
  reserve_block_quantity: reserva_del_bloque
  reserve_block_price: precio_del_bloque_de_reserva
  reserve_block_offered: reserva_admitida_del_bloque
  intraday_session: sesión_intradiaria
  intraday_demand: demanda_intradiaria
  closing_demand: demanda_al_cierre
  intraday_availability: disponibilidad_intradiaria
  intraday_reserve_requirement: reserva_requerida_intradiaria
  intraday_block_quantity: energía_del_bloque_intradiario
  intraday_block_price: precio_del_bloque_intradiario
  intraday_block_offered: energía_admitida_del_bloque_intradiario

  # The study: mitigation of market power
  regulated_energy_cost: costo_regulado_de_energía
  regulated_reserve_cost: costo_regulado_de_reserva
  mitigation_may_raise_offers: mitigación_puede_subir_ofertas
  pivotal_energy: energía_pivotal
  energy_block_mitigated: energía_mitigada_del_bloque
  energy_block_mitigated_price: precio_mitigado_de_energía
  reserve_block_usable: reserva_utilizable_del_bloque
  product_reserve_offered: reserva_ofertada_del_producto
  owner_reserve_offered: reserva_ofertada_del_propietario
  pivotal_reserve: reserva_pivotal
  owner_cheaper_reserve: reserva_más_barata_del_propietario
  reserve_block_mitigated: reserva_mitigada_del_bloque
  reserve_block_mitigated_price: precio_mitigado_de_reserva
  intraday_pivotal_energy: energía_pivotal_intradiaria
  intraday_block_mitigated: energía_mitigada_del_bloque_intradiario
  intraday_block_mitigated_price: precio_mitigado_intradiario

  # The study: clearing and energy markets
  day_ahead_energy: energía_del_día_anterior
  day_ahead_reserve: reserva_del_día_anterior
  day_ahead_price: precio_del_día_anterior
  day_ahead_node_price: precio_nodal_del_día_anterior
  day_ahead_reserve_price: precio_de_reserva_del_día_anterior
  day_ahead_offered_cost: costo_ofertado_del_día_anterior
  intraday_energy: energía_intradiaria
  intraday_reserve: reserva_intradiaria
  intraday_price: precio_intradiario
  intraday_node_price: precio_nodal_intradiario
  intraday_reserve_price: precio_de_reserva_intradiario
  feasible_energy: energía_factible
  feasible_reserve: reserva_factible
  feasible_reserve_price: precio_de_reserva_factible
  feasible_flow: flujo_factible
  real_time_energy: energía_en_tiempo_real
  real_time_price: precio_en_tiempo_real
  real_time_node_price: precio_nodal_en_tiempo_real
  day_ahead_plant_price: precio_de_la_planta_del_día_anterior
  day_ahead_position: posición_del_día_anterior
  day_ahead_payment: venta_neta_del_día_anterior
  congestion_charge: cargo_por_congestión
  uncovered_cost: costo_ofertado_no_cubierto
  closing_energy: energía_al_cierre
  closing_plant_price: precio_de_la_planta_al_cierre
  intraday_sale_energy: energía_vendida_intradiaria
  intraday_sale: venta_intradiaria
  intraday_purchase_energy: energía_comprada_intradiaria
  intraday_purchase: compra_intradiaria
  congestion_rent: renta_de_congestión
  feasible_increase: aumento_por_despacho_factible
  feasible_increase_payment: reconciliación_positiva_factible
  feasible_decrease: reducción_por_despacho_factible
  feasible_decrease_refund: reconciliación_negativa_factible

  # The study: real time
  real_time_demand: demanda_en_tiempo_real
  demand_deviation: desviación_de_la_demanda
  demand_met_by_calls: demanda_cubierta_con_reservas
  real_time_availability: disponibilidad_en_tiempo_real
  reserve_unavailable: reserva_indisponible
  reserve_held: reserva_mantenida
  regulation_ceiling: techo_de_regulación
  regulation_floor: piso_de_regulación
  reserve_called: reserva_llamada
  reserve_activation: reserva_activada
  upward_activation: activación_a_subir
  downward_activation: activación_a_bajar
  generation_below_instruction: generación_bajo_la_instrucción
  reserve_undelivered: reserva_activada_no_entregada
  undelivered_energy: energía_a_subir_no_entregada
  lowered_energy: energía_a_bajar_entregada
  lowered_energy_is_refunded: se_devuelve_la_energía_a_bajar
  upward_activation_payment: pago_por_activación_a_subir
  undelivered_energy_purchase: compra_de_energía_no_entregada
  downward_activation_refund: devolución_por_activación_a_bajar
  real_time_sale_energy: energía_vendida_en_tiempo_real
  real_time_sale: venta_en_tiempo_real
  real_time_purchase_energy: energía_comprada_en_tiempo_real
  real_time_purchase: compra_en_tiempo_real
  balancing_cost: costo_de_balance

  # The study: reserves and their contracts
  reserve_payment: pago_por_reserva
  closing_reserve: reserva_al_cierre
  intraday_reserve_change: cambio_intradiario_de_reserva
  intraday_reserve_payment: pago_intradiario_por_reserva
  added_reserve: reserva_añadida
  positive_reserve_reconciliation: reconciliación_positiva_de_reserva
  removed_reserve: reserva_retirada
  negative_reserve_reconciliation: reconciliación_negativa_de_reserva
  reserve_income: ingreso_por_reserva
  reserve_cost_share: ponderador_del_costo_de_reservas
  reserve_charge: cargo_por_reservas
  reserve_shortfall: reserva_no_prestada
  reserve_income_brought_forward: ingreso_en_riesgo_inicial
  reserve_income_at_risk: ingreso_en_riesgo
  reserve_income_carried_forward: ingreso_en_riesgo_final
  reserve_penalty: penalización_de_reserva
  reserve_penalty_relief: alivio_por_penalizaciones
  reserve_contract_buyer: comprador_del_contrato_de_reserva
  reserve_contract_seller: vendedor_del_contrato_de_reserva
  reserve_contract_product: producto_del_contrato_de_reserva
  reserve_contract_quantity: reserva_contratada
  reserve_contract_price: precio_pactado_de_reserva
  reserve_contract_peso_price: precio_pactado_de_reserva_en_pesos
  reserve_unit_cost: costo_unitario_de_reserva
  reserve_contract_difference: diferencia_del_contrato_de_reserva
  reserve_contract_payment: pago_por_contratos_de_reserva

  # The study: long-term services
  service_kind: clase_de_servicio
  service_is_competitive: servicio_competitivo
  service_is_existing_duty: servicio_ya_obligatorio
  service_term: plazo_del_servicio
  service_year: año_del_servicio
  service_base_index: índice_base_del_servicio
  service_index: índice_vigente_del_servicio
  service_availability: disponibilidad_del_servicio
  service_paid_elsewhere: otra_remuneración_del_servicio
  service_year_length: duración_del_año_del_servicio
  service_mechanism: mecanismo_del_servicio
  service_term_is_allowed: plazo_del_servicio_permitido
  service_annual_fee: canon_anual
  service_fee: canon_horario
  bid_service: servicio_ofertado
  bid_agent: agente_oferente
  bid_annual_fee: canon_anual_ofertado
  bid_is_qualified: oferta_habilitada
  bid_is_instructed: prestación_instruida
  bid_competes: oferta_en_competencia
  bid_wins: oferta_adjudicada
  service_payment: pago_por_servicios_de_largo_plazo
  service_charge: cargo_de_servicios_complementarios

spanish_values:
  hydro: [hidráulica, hidráulico]
  thermal: [térmica, térmico]
  solar: solar
  wind: [eólica, eólico]
  cogeneration: [cogeneración, cogenerador]
  generation: [generación, generador]
  retail: [comercialización, comercializador]
  distribution: [distribución, distribuidor]
  transmission: [transmisión, transportador]
  black_start: arranque_autónomo
  contingency_control: control_de_contingencias
  fast_frequency: control_rápido_de_frecuencia
  other_restoration: otro_servicio_de_restablecimiento
  voltage_control: control_de_tensión
  direct: prestación_directa
  tender: licitación
  nodal: nodal
  single_node: nodo_único
  zonal: zonal
  primary: primaria
  regup: regulación_a_subir
  regdn: regulación_a_bajar
  tertiary: terciaria
