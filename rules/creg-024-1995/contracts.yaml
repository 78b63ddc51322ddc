instrument: creg-024-1995
rules:
  - id: contract-in-force
    defines: energy_contract_in_force
    clause: anexo-a3-contracts
    formula: >
      known(energy_contract_buyer) or known(energy_contract_seller)
      or any(known(energy_contract_quantity), by=(energy_contract, day))

  # An agent that no contract names has unknown totals, not zero, unless the files say that its list is whole.
  - id: settled-from-contracts
    defines: settled_from_contracts
    clause: anexo-a3-contracts
    formula: >
      (any(known(energy_contract_buyer), by=(agent, day))
       or any(known(energy_contract_seller), by=(agent, day), via=energy_contract_seller)
       or known(given(all_contracts_listed)))
      and all_contracts_listed

  - id: retailer-with-contracts
    defines: retailer_with_contracts
    clause: anexo-a3-contracts
    formula: any(known(energy_contract_buyer), by=(agent, day)) and agent_activity == 'retail'

  - id: demand-after-take-or-pay
    defines: demand_after_take_or_pay
    clause: anexo-a3-contracts
    reading: buyers-demand
    applies_to: all_contracts_listed
    formula: >
      max(demand - tie_purchase_energy
          - sum(energy_contract_quantity, by=(agent, hour),
                where=energy_contract_in_force and energy_contract_type == 'take_or_pay'), 0)

  - id: conditional-quantity
    defines: conditional_quantity
    clause: anexo-a3-contracts
    applies_to: energy_contract_in_force and energy_contract_type == 'conditional'
    formula: energy_contract_quantity

  - id: last-conditional-price
    defines: last_conditional_price
    clause: anexo-a3-contracts
    formula: >
      highest(energy_contract_price, by=(agent, hour),
              where=conditional_quantity > 0
                    and sum_ahead(conditional_quantity, by=(agent, hour), order=energy_contract_price)
                        < demand_after_take_or_pay)

  - id: demand-after-conditional
    defines: demand_after_conditional
    clause: anexo-a3-contracts
    formula: max(demand_after_take_or_pay - sum(conditional_quantity, by=(agent, hour)), 0)

  - id: as-demanded-cap
    defines: as_demanded_cap
    clause: anexo-a3-contracts
    applies_to: energy_contract_in_force and energy_contract_type == 'pay_as_demanded'
    formula: energy_contract_quantity

  - id: last-as-demanded-price
    defines: last_as_demanded_price
    clause: anexo-a3-contracts
    formula: >
      highest(energy_contract_price, by=(agent, hour),
              where=as_demanded_cap > 0
                    and sum_ahead(as_demanded_cap, by=(agent, hour), order=energy_contract_price)
                        < demand_after_conditional)

  - id: contract-assignment
    defines: energy_contract_assignment
    clause: anexo-a3-contracts
    applies_to: energy_contract_in_force and energy_contract_quantity > 0
    cases:
      - id: take-or-pay
        when: energy_contract_type == 'take_or_pay'
        then: energy_contract_quantity
      - id: conditional-needed
        when: >
          energy_contract_type == 'conditional' and demand_after_take_or_pay > 0
          and energy_contract_price <= last_conditional_price
        then: energy_contract_quantity
        reading: equal-conditional-prices
      - id: not-needed
        when: >
          energy_contract_type == 'conditional' or demand_after_conditional == 0
          or energy_contract_price > last_as_demanded_price
        then: 0
      - id: demanded-in-full
        when: >
          energy_contract_price < last_as_demanded_price
          or sum(as_demanded_cap, by=(agent, hour),
                 where=as_demanded_cap > 0 and energy_contract_price <= last_as_demanded_price)
             <= demand_after_conditional
        then: energy_contract_quantity
      - id: demanded-in-part
        otherwise: >
          allocate(demand_after_conditional
                   - sum(as_demanded_cap, by=(agent, hour),
                         where=as_demanded_cap > 0 and energy_contract_price < last_as_demanded_price),
                   as_demanded_cap
                   if as_demanded_cap > 0 and energy_contract_price == last_as_demanded_price else 0)

  - id: contract-purchases
    defines: contract_purchases
    clause: anexo-a3-contracts
    applies_to: settled_from_contracts
    formula: sum(energy_contract_assignment, by=(agent, hour))

  - id: contract-sales
    defines: contract_sales
    clause: anexo-a3-contracts
    applies_to: settled_from_contracts
    formula: sum(energy_contract_assignment, by=(agent, hour), via=energy_contract_seller)
