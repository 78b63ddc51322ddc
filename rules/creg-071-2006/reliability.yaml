instrument: creg-071-2006
rules:
  - id: obligation-called
    defines: obligation_called
    clause: anexo-8-availability
    formula: any(scarcity_hour, by=day)

  - id: counted-disconnection
    defines: counted_disconnection
    clause: anexo-8-availability
    cases:
      - id: none
        when: voluntary_disconnection == 0 and disconnected_demand == 0
        then: 0
      - id: verified
        when: obligation_called
        then: disconnected_demand
      - id: contracted
        otherwise: voluntary_disconnection
        reading: at-the-activation-price

  - id: shared-availability
    defines: shared_availability
    clause: anexo-8-availability
    reading: plants-as-one
    formula: >
      sum(commercial_availability * h, by=(plant, day), via=counts_with_plant, where=known(counts_with_plant))

  - id: backed-availability
    defines: backed_availability
    clause: anexo-8-availability
    reading: daily-pay
    formula: >
      sum(commercial_availability * h, by=(plant, day)) + shared_availability
      + backup_purchases + counted_disconnection

  - id: remunerated-obligation
    defines: remunerated_obligation
    clause: anexo-8-pay
    reading: [daily-pay, backup-sales]
    cases:
      - id: no-obligation
        when: firm_energy_obligation == 0
        then: 0
      - id: not-centrally-dispatched
        when: not centrally_dispatched
        then: 0
        clause: anexo-8-minor-plants
      - id: as-far-as-available
        otherwise: min(firm_energy_obligation, backed_availability)

  - id: monthly-reliability-price
    defines: monthly_reliability_price
    clause: anexo-8-pay
    formula: sum_on_last_day(reliability_price, by=(plant, month))

  - id: provisional-reliability-price
    defines: provisional_reliability_price
    clause: anexo-8-provisional-price
    formula: reliability_price

  - id: reliability-payment
    defines: reliability_payment
    clause: anexo-8-pay
    reading: daily-pay
    applies_to: remunerated_obligation > 0
    cases:
      - id: at-the-months-price
        when: known(monthly_reliability_price)
        then: remunerated_obligation * monthly_reliability_price
      - id: provisional
        otherwise: remunerated_obligation * provisional_reliability_price

  - id: system-remunerated-obligation
    defines: system_remunerated_obligation
    clause: anexo-8-pay
    formula: sum(remunerated_obligation, by=day)

  - id: system-reliability-payment
    defines: system_reliability_payment
    clause: anexo-8-pay
    formula: sum(reliability_payment, by=day)

  - id: dispatched-generation
    defines: dispatched_generation
    clause: anexo-8-collection
    formula: sum(real_generation, by=(plant, day), where=real_generation > 0 and centrally_dispatched)

  - id: discountable-generation
    defines: discountable_generation
    clause: anexo-8-exports
    cases:
      - id: import
        when: known(tie_import) and tie_import
        then: 0
      - id: national-plant
        otherwise: dispatched_generation

  - id: exported-share
    defines: exported_share
    clause: anexo-8-exports
    reading: export-discount
    cases:
      - id: whole-month
        when: known(sum(tie_purchase_energy, by=month))
        then: sum(tie_purchase_energy, by=month) / sum(discountable_generation, by=month)
      - id: provisional
        otherwise: provisional_exported_share

  - id: provisional-exported-share
    defines: provisional_exported_share
    clause: anexo-8-provisional-exports
    formula: sum(tie_purchase_energy, by=day) / sum(discountable_generation, by=day)

  - id: collecting-energy
    defines: collecting_energy
    clause: anexo-8-collection
    reading: collection
    formula: dispatched_generation - discountable_generation * exported_share + disconnected_demand

  - id: reliability-collection
    defines: reliability_collection
    clause: anexo-8-collection
    reading: collection
    applies_to: collecting_energy > 0
    formula: collecting_energy * cere

  - id: minor-plant-collection
    defines: minor_plant_collection
    clause: anexo-8-collection
    reading: collection
    applies_to: not centrally_dispatched and sum(real_generation, by=(plant, day)) > 0
    formula: minor_plant_spot_sales * cere

  - id: reliability-balance
    defines: reliability_balance
    clause: anexo-8-collection
    reading: collection
    formula: sum(reliability_payment - reliability_collection - minor_plant_collection, by=(plant, month))

  - id: reliability-account
    defines: reliability_account
    clause: anexo-8-collection
    reading: reliability-account
    formula: >
      sum(reliability_collection - reliability_payment, by=day)
      + sum(minor_plant_collection, by=day, where=known(minor_plant_spot_sales))
