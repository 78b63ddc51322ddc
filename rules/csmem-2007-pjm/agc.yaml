instrument: csmem-2007-pjm
rules:
  - id: reserve-share
    defines: agc_reserve_share
    clause: reserve
    replaces: cno-agc-parameters/reserve-share
    value: 1

  - id: reserve
    defines: agc_requirement
    clause: reserve
    replaces: cno-agc-parameters/reserve
    reading: reserve-each-way
    formula: agc_reserve_share * highest(scheduled_demand, by=day)

  - id: regulation-price
    defines: agc_regulation_price
    clause: offers
    reading: opportunity-cost
    cases:
      - id: opportunity-cost
        when: technology == 'hydro'
        then: agc_opportunity_cost
      - id: offer
        otherwise: agc_offer_price

  - id: merit-price
    defines: agc_merit_price
    clause: offers
    reading: opportunity-cost
    exception_to: [creg-198-1997/merit-price, csmem-2007-separate-offers/merit-price]
    applies_to: &prices-on-file any(known(agc_opportunity_cost) or known(agc_offer_price), by=day)
    formula: agc_regulation_price

  - id: clearing-price
    defines: agc_clearing_price
    clause: band-price
    reading: price-is-input
    applies_to: *prices-on-file
    formula: highest(agc_regulation_price, by=hour, where=agc_band > 0)

  - id: cap
    defines: agc_price_cap
    clause: cap
    formula: 100 * USD / MWh * exchange_rate

  - id: band-price
    defines: agc_paid_price
    clause: band-price
    replaces: creg-064-2000/paid-price
    cases:
      - id: offer-not-allowed
        clause: cap
        reading: cap-on-offers
        when: >
          known(agc_offer_price) and agc_offer_price >= agc_price_cap
          and not (known(technology) and technology == 'hydro')
        not_covered:
          en: The plant's offer is not under the cap, so that market would not have given it a band.
          es: La oferta de la planta no es menor que el techo, así que ese mercado no le habría dado holgura.
      - id: cleared
        reading: price-is-input
        otherwise: agc_clearing_price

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
    reading: all-bought
    applies_to: any(agc_band > 0, by=hour)
    formula: allocate(sum(agc_payment, by=hour), retail_demand)
