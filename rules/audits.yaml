# What `cregla audit` and `cregla statement` compare. Published inputs are rounded, so each check has a tolerance.
# Order matters: of the audits of one transfer or one payment, the first that has figures counts. So ASIC's,
# which are the official record, come before the API's, and those who pay before those who receive.
audits:
  - id: spot-price
    label: {en: Spot price, es: Precio de bolsa}
    quantities: spot_price
    tolerance: {absolute: 0.0001}
    worth: sum(spot_purchase_energy, by=hour)

  - id: reconciliation-energy
    label: {en: Reconciliation quantities, es: Magnitudes de reconciliación}
    quantities: [positive_reconciliation_energy, negative_reconciliation_energy]
    # Every hour of a centrally dispatched plant that offered or generated that day.
    rows: centrally_dispatched and (known(offer_price) or any(real_generation > 0, by=(plant, day)))
    tolerance: {absolute: 0.02}
    worth: spot_price
    unknowns:
      - id: agc-band
        label: {en: the AGC band against which a plant reconciles, es: la holgura de AGC contra la que se reconcilia}
        applies_to: not known(given(agc_band)) or agc_band > 0

  - id: spot-position
    label: {en: Agents' spot position, es: Posición de los agentes en bolsa}
    quantities: [spot_sale_energy, spot_purchase_energy]
    # Every hour in which the agent generated, consumed or held a contract.
    rows: >
      sum(ideal_generation, by=(agent, hour)) > 0 or demand > 0
      or contract_purchases > 0 or contract_sales > 0
    tolerance: {absolute: 1}
    worth: spot_price

  - id: spot-purchase
    label: {en: Spot purchases, es: Compras en bolsa}
    quantities: spot_purchase
    transfer: spot-trades
    <<: &trade
      tolerance: &payment {absolute: 0.01, price: 0.0001, quantity: 0.005}
      # ASIC's daily files do not say whether an hour was above the scarcity price.
      supposing: {scarcity_hour: false}
      unknowns:
        - &scarcity
          id: scarcity
          label: {en: whether the hour was above the scarcity price, es: si la hora superó el precio de escasez}
          inputs: scarcity_hour
          # In a scarcity hour, trades would not clear at the spot price.
          applies_to: >
            not known(scarcity_activation_price)
            and 2 * count(abs(given(spot_purchase) - spot_purchase_energy * spot_price) < spot_price * kWh,
                          by=hour, where=spot_purchase_energy > 0)
                <= count(spot_purchase_energy > 0, by=hour)

  - id: spot-sale
    label: {en: Spot sales, es: Ventas en bolsa}
    quantities: spot_sale
    transfer: spot-trades
    <<: *trade

  - id: system-spot-purchase
    label: {en: "Spot purchases, system total", es: "Compras en bolsa, total del sistema"}
    quantities: system_spot_purchase
    transfer: spot-trades
    tolerance: {absolute: 1, price: 0.0001, quantity: 0.5, of: system_spot_purchase_energy}
    unknowns: [*scarcity]

  - id: tie-purchase
    label: {en: TIE purchases, es: Compras en bolsa TIE}
    quantities: tie_purchase
    transfer: tie-exports
    tolerance: *payment
    needs: tie_purchase_energy

  - id: tie-sale
    label: {en: TIE sales, es: Ventas en bolsa TIE}
    quantities: tie_sale
    transfer: tie-exports
    tolerance: *payment
    needs: tie_sale_energy
    unknowns:
      - id: tie-energy
        label: {en: the energy that each agent sold for export, es: la energía que cada agente vendió para exportar}
        applies_to: not known(given(tie_sale_energy))
        test:
          label: {en: sales that add up to the hour's TIE purchases, es: ventas que suman las compras TIE de la hora}
          at_least: sum(given(tie_purchase) - given(tie_sale), by=hour) + given(tie_sale) - COP
          at_most: sum(given(tie_purchase) - given(tie_sale), by=hour) + given(tie_sale) + COP

  - id: agent-negative-reconciliation
    label: {en: "Negative reconciliation, by agent", es: "Reconciliación negativa, por agente"}
    quantities: agent_negative_reconciliation
    transfer: negative-reconciliation
    tolerance: {<<: *payment, absolute: 0.1, quantity: 0.05, of: agent_negative_reconciliation_energy}
    unknowns:
      - *scarcity
      - id: tier
        label: &tier {en: the tier that the energy was to serve, es: el tramo que iba a atender la energía}
        inputs: agent_tie_shortfall
        test:
          label: &between-tiers {en: a refund between the tiers' prices, es: una devolución entre los precios de los tramos}
          at_least: agent_negative_reconciliation_energy * min(max_offer_price, tie_max_offer_price)
          at_most: >
            agent_negative_reconciliation_energy
            * max(max_offer_price, tie_max_offer_price, international_max_offer_price)

  - id: negative-reconciliation
    label: {en: Negative reconciliation, es: Reconciliación negativa}
    quantities: negative_reconciliation
    transfer: negative-reconciliation
    tolerance: *payment
    unknowns:
      - *scarcity
      - id: tier
        label: *tier
        inputs: [international_ideal_generation, international_demand, tie_purchase_energy]
        # Before the tiers, and above the scarcity price, the refund has other prices.
        applies_to: known(national_shortfall) and not scarcity_hour
        test:
          label: *between-tiers
          at_least: negative_reconciliation_energy * min(max_offer_price, tie_max_offer_price)
          at_most: >
            negative_reconciliation_energy
            * max(max_offer_price, tie_max_offer_price,
                  international_max_offer_price if known(international_max_offer_price) else max_offer_price)

  - id: agent-positive-reconciliation
    label: {en: "Positive reconciliation, by agent", es: "Reconciliación positiva, por agente"}
    quantities: agent_positive_reconciliation
    transfer: positive-reconciliation
    tolerance: {<<: *payment, absolute: 0.1, quantity: 0.05, of: agent_positive_reconciliation_energy}
    unknowns:
      - id: plants
        label: {en: "which of the agent's plants generated, and at what cost", es: qué plantas del agente generaron y a qué costo}
        test:
          label: {en: "all of it at the national MPO, as for hydro plants", es: "todo al MPO nacional, como las hidráulicas"}
          at_least: &at-national-mpo agent_positive_reconciliation_energy * max_offer_price
          at_most: *at-national-mpo

  - id: positive-reconciliation
    label: {en: Positive reconciliation, es: Reconciliación positiva}
    quantities: positive_reconciliation
    transfer: positive-reconciliation
    tolerance: *payment
    unknowns:
      - id: thermal-costs
        label: {en: the thermal plant's costs, es: los costos de la planta térmica}
        # One hour alone could not fail.
        applies_to: >
          technology == 'thermal' and not known(positive_reconciliation_price)
          and count(positive_reconciliation_energy > 0, by=(plant, day)) > 1
        test:
          label: {en: one price for the plant's whole day, es: un solo precio para todo el día de la planta}
          at_least: &at-the-days-price >
            positive_reconciliation_energy * sum(given(positive_reconciliation), by=(plant, day))
            / sum(positive_reconciliation_energy, by=(plant, day))
          at_most: *at-the-days-price
      - id: spill-level
        label: {en: whether the reservoir was at its spill level, es: si el embalse estaba en nivel de vertimiento}
        inputs: [at_spill_level, run_of_river]
        applies_to: technology == 'hydro' and not known(given(at_spill_level))
        moves_whole: day
        # The upper bound is ours, not the norm's: an offer is taken to cover the costs that make that price.
        test:
          label: {en: a price between CERE and the plant's offer, es: un precio entre el CERE y la oferta de la planta}
          at_least: positive_reconciliation_energy * cere
          at_most: positive_reconciliation_energy * max(offer_price, max_offer_price)

  - id: agent-deviation-charge
    label: {en: "Deviation charge, by agent", es: "Pago por desviaciones, por agente"}
    quantities: agent_deviation_charge
    transfer: deviations
    tolerance: *payment

  - id: deviation-charge
    label: {en: Deviation charge, es: Pago por desviaciones}
    quantities: deviation_charge
    transfer: deviations
    tolerance: *payment
    unknowns:
      - id: tier
        label: *tier
        inputs: [international_ideal_generation, international_demand, tie_purchase_energy]
        test:
          label: {en: a charge between the tiers' prices, es: un cobro entre los precios de los tramos}
          at_least: >
            deviation_energy * min(abs(spot_price - offer_price), abs(tie_spot_price - offer_price),
                                   abs(international_spot_price - offer_price))
          at_most: >
            deviation_energy * max(abs(spot_price - offer_price), abs(tie_spot_price - offer_price),
                                   abs(international_spot_price - offer_price))
      - id: hourly-offer
        label:
          en: the hour's own offer, where XM's daily figure may be the mean of several
          es: la oferta de la hora, pues la cifra diaria de XM puede ser el promedio de varias
        # The ideal offer is the dispatch offer with CERE in place of CEE, unless the plant changed it.
        applies_to: abs(offer_price - (dispatch_offer_price - cee + cere)) > 0.001 * COP / kWh
        moves_whole: day

  - id: deviation-proceeds
    label: {en: Deviation charges passed to retailers, es: Desviaciones a favor de comercializadores}
    quantities: deviation_proceeds
    transfer: deviations
    tolerance: {absolute: 0.02, quantity: 0.02, of: deviation_sharing_demand}
    needs: retail_losses
    unknowns:
      - &others-demand
        id: others-demand
        label: {en: the other retailers' demand, es: la demanda de los demás comercializadores}
        inputs: tie_purchase_energy
        moves_whole: hour

  - id: agent-agc-payment
    label: {en: "AGC service, by agent", es: "Servicio de AGC, por agente"}
    quantities: agent_agc_payment
    transfer: agc-service
    tolerance: *payment

  - id: agent-agc-charge
    label: {en: "AGC responsibility, by agent", es: "Responsabilidad comercial de AGC, por agente"}
    quantities: agent_agc_charge
    transfer: agc-responsibility
    tolerance: {absolute: 0.02, quantity: 0.05, of: agent_agc_responsibility}

  - id: system-agc-charge
    label: {en: "AGC responsibility, system total", es: "Responsabilidad comercial de AGC, total del sistema"}
    quantities: system_agc_charge
    transfer: agc-responsibility
    tolerance: {absolute: 1}
    needs: agc_band
    unknowns:
      - id: generators-total
        label: {en: how XM forms the generators' total, es: cómo forma XM el total de los generadores}

  - id: restrictions-charge
    label: {en: Restrictions charged to each agent, es: Restricciones a cargo de cada agente}
    quantities: restrictions_charge
    transfer: restrictions
    tolerance: {absolute: 0.1, quantity: 0.02}
    unknowns:
      - *others-demand
      - id: other-causes
        label: {en: a cause or a relief that the rules do not know, es: una causa o un alivio que las reglas no conocen}
        applies_to: other_restriction_causes or restrictions_relief != 0

  - id: restrictions-cost
    label: {en: "Restrictions, system total", es: "Restricciones, total del sistema"}
    quantities: restrictions_before_relief
    transfer: restrictions
    tolerance: {absolute: 1}
    needs: agc_band

  - id: system-net-uplift
    label: {en: Net start-stop compensation, es: Compensación neta por arranque y parada}
    quantities: system_net_uplift
    transfer: uplift
    tolerance: {absolute: 1}

  - id: reliability-payment
    label: {en: Reliability charge, es: Cargo por confiabilidad}
    quantities: reliability_payment
    transfer: reliability
    # XM publishes the price to five decimals.
    tolerance: {absolute: 0.01, price: 0.000005, quantity: 0.15}
    unknowns:
      - id: last-day-price
        label: &last-day-price {en: the price of the month's last day, es: el precio del último día del mes}
        applies_to: not known(monthly_reliability_price)
      - id: backups
        label: &backups
          en: the backup and the disconnectable demand that counted
          es: el respaldo y la demanda desconectable que se reconocieron
        inputs: [backup_purchases, voluntary_disconnection, disconnected_demand]
        applies_to: remunerated_obligation < firm_energy_obligation

  - id: system-reliability-payment
    label: {en: "Reliability charge, system total", es: "Cargo por confiabilidad, total del sistema"}
    quantities: system_reliability_payment
    transfer: reliability
    tolerance: {absolute: 1, price: 0.000005, of: system_remunerated_obligation}
    unknowns:
      - id: last-day-price
        label: *last-day-price
        applies_to: any(remunerated_obligation > 0 and not known(monthly_reliability_price), by=day)
      - id: backups
        label: *backups
        inputs: [backup_purchases, voluntary_disconnection, disconnected_demand]
        applies_to: any(centrally_dispatched and remunerated_obligation < firm_energy_obligation, by=day)

  - id: fazni-charge
    label: {en: FAZNI, es: FAZNI}
    quantities: fazni_charge
    transfer: fazni
    tolerance: {absolute: 0.01, quantity: 0.15}

  - id: system-fazni-charge
    label: {en: "FAZNI, system total", es: "FAZNI, total del sistema"}
    quantities: system_fazni_charge
    transfer: fazni
    tolerance: {absolute: 1}

  # No rule covers these. A statement lists them beside its net, where they are not zero.
  - id: international-purchase
    label: {en: Purchases for other exports, es: Compras en bolsa internacional}
    quantities: international_purchase
    transfer: other-exports
    tolerance: *payment

  - id: international-sale
    label: {en: Sales for other exports, es: Ventas en bolsa internacional}
    quantities: international_sale
    transfer: other-exports
    tolerance: *payment

  - id: agent-variable-deviation-charge
    label: {en: "Variable plants' deviations, by agent", es: "Desviaciones de plantas variables, por agente"}
    quantities: agent_variable_deviation_charge
    tolerance: *payment
