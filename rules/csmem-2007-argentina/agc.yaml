instrument: csmem-2007-argentina
rules:
  - id: reserve-share
    defines: agc_reserve_share
    clause: reserve
    replaces: cno-agc-parameters/reserve-share
    value: 2.1

  - id: reserve
    defines: agc_requirement
    clause: reserve
    replaces: cno-agc-parameters/reserve
    reading: reserve-each-way
    formula: agc_reserve_share * scheduled_demand

  - id: cap
    defines: agc_price_cap
    clause: cap
    reading: cap-on-offer
    formula: 0.5 * spot_price

  - id: band-price
    defines: agc_paid_price
    clause: band-price
    replaces: creg-064-2000/paid-price
    formula: min(agc_offer_percentage * spot_price, agc_price_cap) * min(agc_efficiency_factor, 1)

  - id: capacity-pay
    defines: agc_payment
    clause: capacity-pay
    reading: colombian-bands
    replaces: creg-064-2000/agc-payment
    applies_to: agc_band > 0
    formula: 2 * agc_band * agc_paid_price

  - id: generators-do-not-pay
    defines: agc_generators_pay
    clause: who-pays
    replaces: creg-064-2000/generators-pay
    value: false

  - id: demand-charge
    defines: agc_demand_charge
    clause: who-pays
    reading: by-demand
    applies_to: any(agc_band > 0, by=hour)
    formula: allocate(sum(agc_payment, by=hour), retail_demand)
