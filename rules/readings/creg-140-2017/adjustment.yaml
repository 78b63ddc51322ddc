instrument: creg-140-2017
alternative:
  reading: adjustment
  decision:
    en: By an adjustment on its obligated energy less its contracts, as in the wording of 2026.
    es: Mediante un ajuste sobre su energía obligada menos sus contratos, como en la redacción de 2026.
rules:
  - id: plant-contracts
    defines: plant_contracts
    clause: own-price
    formula: >
      (contract_sales - contract_purchases) * ideal_generation
      / sum(ideal_generation, by=(agent, hour), where=backs_contracts) if backs_contracts else 0
  - id: scarcity-price-adjustment
    defines: scarcity_price_adjustment
    clause: own-price
    replaces: scarcity-price-adjustment
    applies_to: >
      scarcity_hour and ideal_generation > 0 and centrally_dispatched and hourly_obligation > 0
      and obligation_price != scarcity_trade_price
    cases:
      - id: within-obligation
        when: plant_contracts >= 0 and plant_contracts <= hourly_obligation
        then: (hourly_obligation - plant_contracts) * (obligation_price - scarcity_trade_price)
      - id: beyond-obligation
        not_covered:
          en: No text read says how net purchases, or contracts beyond the obligation, count.
          es: Ningún texto leído dice cómo cuentan las compras netas o los contratos sobre la obligación.
