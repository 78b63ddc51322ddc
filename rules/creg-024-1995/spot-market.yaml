instrument: creg-024-1995
rules:
  - id: spot-price
    defines: spot_price
    clause: anexo-a4
    formula: max_offer_price

  - id: spot-position
    defines: spot_position
    clause: anexo-a3
    reading: net-position
    cases:
      # A retailer's own tables need not name any plant.
      - id: retailer-without-plants
        when: not known(sum(international_ideal_generation, by=(agent, hour))) and retailer_with_contracts
        then: contract_purchases - demand - contract_sales + tie_purchase_energy - tie_sale_energy
      - id: serves-other-exports
        when: sum(international_ideal_generation, by=(agent, hour)) > 0
        not_covered:
          en: Trades for exports other than TIE are not covered.
          es: Las transacciones para exportaciones distintas de las TIE no están cubiertas.
      - id: national
        otherwise: >
          sum(ideal_generation, by=(agent, hour)) + contract_purchases - demand - contract_sales
          + tie_purchase_energy - tie_sale_energy

  - id: spot-sale-energy
    defines: spot_sale_energy
    clause: anexo-a3
    formula: max(spot_position, 0)

  - id: spot-purchase-energy
    defines: spot_purchase_energy
    clause: anexo-a3
    formula: max(-spot_position, 0)

  - id: spot-sale
    defines: spot_sale
    clause: anexo-a3
    applies_to: spot_sale_energy > 0
    formula: spot_sale_energy * spot_price

  - id: spot-purchase
    defines: spot_purchase
    clause: anexo-a3
    applies_to: spot_purchase_energy > 0
    formula: spot_purchase_energy * spot_price

  - id: tie-sale
    defines: tie_sale
    clause: anexo-a3-tie
    reading: tie-trades
    applies_to: tie_sale_energy > 0
    formula: tie_sale_energy * tie_spot_price

  - id: tie-purchase
    defines: tie_purchase
    clause: anexo-a3-tie
    reading: tie-trades
    applies_to: tie_purchase_energy > 0
    formula: tie_purchase_energy * tie_spot_price

  - id: spot-account-adjustment
    defines: spot_account_adjustment
    clause: anexo-a3
    reading: spot-account
    formula: parts(spot_account_adjustment)

  - id: spot-account
    defines: spot_account
    clause: anexo-a3
    reading: spot-account
    formula: sum(spot_purchase + tie_purchase - spot_sale - tie_sale, by=hour) + spot_account_adjustment

  - id: system-spot-purchase
    defines: system_spot_purchase
    clause: anexo-a3
    formula: sum(spot_purchase, by=hour)
