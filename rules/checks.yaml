# What must hold among the market's own figures. These are tests of the files, not law.
checks:
  # In XM's files of April 2024 the two differ by under 0.04%. In those of 2000, real generation falls short of the
  # ideal by up to 2.9% in an hour.
  - id: real-generation-meets-demand
    label:
      en: Real generation does not meet demand
      es: La generación real no coincide con la demanda
    concerns: [real_generation, demand]
    figure: sum(real_generation, by=hour)
    against: sum(demand, by=hour)
    tolerance: 0.05 * sum(demand, by=hour)
    unit: kWh
  - id: ideal-generation-meets-demand
    label:
      en: Ideal generation does not meet demand
      es: La generación ideal no coincide con la demanda
    concerns: [ideal_generation, demand]
    figure: sum(given(ideal_generation), by=hour)
    against: sum(demand, by=hour)
    tolerance: 0.01 * sum(demand, by=hour)
    unit: kWh

  # XM's parts add up to its totals to the hundredth. The tolerance allows for a table saved without decimals.
  - id: real-generation-adds-up
    label:
      en: The plants' real generation does not add up to the system's
      es: La generación real de las plantas no suma el total del sistema
    concerns: real_generation
    figure: sum(given(real_generation), by=hour)
    against: given(system_real_generation)
    tolerance: &energy-rounding 50 * kWh
    unit: kWh
  - id: ideal-generation-adds-up
    label:
      en: The plants' ideal generation does not add up to the system's
      es: La generación ideal de las plantas no suma el total del sistema
    concerns: ideal_generation
    figure: sum(given(ideal_generation), by=hour)
    against: given(system_ideal_generation)
    tolerance: *energy-rounding
    unit: kWh
  - id: demand-adds-up
    label:
      en: The agents' demand does not add up to the system's
      es: La demanda de los agentes no suma el total del sistema
    concerns: demand
    figure: sum(given(demand), by=hour)
    against: given(system_demand)
    tolerance: *energy-rounding
    unit: kWh
  - id: demand-without-losses-adds-up
    label:
      en: The agents' demand without losses does not add up to the system's
      es: La demanda real de los agentes no suma el total del sistema
    concerns: demand_without_losses
    figure: sum(given(demand_without_losses), by=hour)
    against: given(system_demand_without_losses)
    tolerance: *energy-rounding
    unit: kWh
  - id: contract-purchases-adds-up
    label:
      en: The agents' contract purchases do not add up to the system's
      es: Las compras en contratos de los agentes no suman el total del sistema
    concerns: contract_purchases
    figure: sum(given(contract_purchases), by=hour)
    against: given(system_contract_purchases)
    tolerance: *energy-rounding
    unit: kWh
  - id: contract-sales-adds-up
    label:
      en: The agents' contract sales do not add up to the system's
      es: Las ventas en contratos de los agentes no suman el total del sistema
    concerns: contract_sales
    figure: sum(given(contract_sales), by=hour)
    against: given(system_contract_sales)
    tolerance: *energy-rounding
    unit: kWh
  - id: spot-purchase-energy-adds-up
    label:
      en: The agents' spot purchases do not add up to the system's
      es: Las compras en bolsa de los agentes no suman el total del sistema
    concerns: spot_purchase_energy
    figure: sum(given(spot_purchase_energy), by=hour)
    against: given(system_spot_purchase_energy)
    tolerance: *energy-rounding
    unit: kWh
  - id: spot-sale-energy-adds-up
    label:
      en: The agents' spot sales do not add up to the system's
      es: Las ventas en bolsa de los agentes no suman el total del sistema
    concerns: spot_sale_energy
    figure: sum(given(spot_sale_energy), by=hour)
    against: given(system_spot_sale_energy)
    tolerance: *energy-rounding
    unit: kWh
  - id: positive-reconciliation-adds-up
    label:
      en: The agents' positive reconciliation does not add up to the system's
      es: La reconciliación positiva de los agentes no suma el total del sistema
    concerns: positive_reconciliation
    only_if_published: true
    figure: sum(given(agent_positive_reconciliation), by=hour)
    against: given(system_positive_reconciliation)
    tolerance: &peso-rounding 50 * COP
    unit: COP
  - id: negative-reconciliation-adds-up
    label:
      en: The agents' negative reconciliation does not add up to the system's
      es: La reconciliación negativa de los agentes no suma el total del sistema
    concerns: negative_reconciliation
    only_if_published: true
    figure: sum(given(agent_negative_reconciliation), by=hour)
    against: given(system_negative_reconciliation)
    tolerance: *peso-rounding
    unit: COP
  - id: deviation-charge-adds-up
    label:
      en: The agents' deviation charges do not add up to the system's
      es: Los pagos por desviaciones de los agentes no suman el total del sistema
    concerns: deviation_charge
    only_if_published: true
    figure: sum(given(agent_deviation_charge), by=hour)
    against: given(system_deviation_charge)
    tolerance: *peso-rounding
    unit: COP
  - id: agc-payment-adds-up
    label:
      en: The agents' AGC service does not add up to the system's
      es: El servicio de AGC de los agentes no suma el total del sistema
    concerns: agc_payment
    only_if_published: true
    figure: sum(given(agent_agc_payment), by=hour)
    against: given(system_agc_payment)
    tolerance: *peso-rounding
    unit: COP
  - id: agc-charge-adds-up
    label:
      en: The agents' AGC charges do not add up to the system's
      es: La responsabilidad comercial de AGC de los agentes no suma el total del sistema
    concerns: agc_charge
    only_if_published: true
    figure: sum(given(agent_agc_charge), by=hour)
    against: given(system_agc_charge)
    tolerance: *peso-rounding
    unit: COP

  - id: real-generation-every-hour
    label: {en: No plant has any real generation, es: Ninguna planta tiene generación real}
    concerns: real_generation
    every_hour: real_generation
  - id: ideal-generation-every-hour
    label: {en: No plant has any ideal generation, es: Ninguna planta tiene generación ideal}
    concerns: ideal_generation
    every_hour: ideal_generation
  - id: scheduled-generation-every-hour
    label: {en: No plant has any scheduled generation, es: Ninguna planta tiene generación programada}
    concerns: scheduled_generation
    every_hour: scheduled_generation
  - id: commercial-availability-every-hour
    label: {en: No plant has any commercial availability, es: Ninguna planta tiene disponibilidad comercial}
    concerns: commercial_availability
    every_hour: commercial_availability
  - id: demand-every-hour
    label: {en: No agent has any demand, es: Ningún agente tiene demanda}
    concerns: demand
    every_hour: demand

  # Retailers that only trade have no demand: 37 in XM's files of April 2024. So this fails only where neither the
  # system's demand nor its generation shows that the demand is all there.
  - id: retailers-have-demand
    label:
      en: A cost is shared by demand, and some retailers have none
      es: Un costo se reparte por demanda, y hay comercializadores sin demanda
    concerns: retail_demand
    grain: agent-day
    never: >
      not known(sum(system_demand, by=day))
      and not (
        known(sum(real_generation, by=day))
        and sum(real_generation, by=day) <= 1.001 * sum(demand, by=day)
      )
      and agent_activity == 'retail' and sum(demand, by=(agent, day)) == 0
  - id: listed-retailers-are-in-the-files
    label:
      en: A cost is shared by demand, and some listed retailers are in no table
      es: Un costo se reparte por demanda, y hay comercializadores listados que no figuran en ninguna tabla
    concerns: retail_demand
    grain: system-day
    if_left_out: {agent_activity: retail}
    never: >
      known(sum(demand, by=day)) and not known(sum(system_demand, by=day))
      and not (
        known(sum(real_generation, by=day))
        and sum(real_generation, by=day) <= 1.001 * sum(demand, by=day)
      )

  # The account takes up the rounding of each line: under 0.10 COP an hour in XM's files of April 2024.
  - id: spot-account-is-small
    label:
      en: The spot market's account holds more than rounding can explain
      es: La cuenta de la bolsa tiene un saldo que el redondeo no explica
    concerns: spot_account
    figure: spot_account
    against: 0
    tolerance: 10 * COP + 0.0001 * sum(spot_purchase + tie_purchase, by=hour)
    unit: COP
