instrument: csmem-2007-marginal-price
alternative:
  reading: dearest-provider
  decision:
    en: >-
      The highest AGC price among the plants that provided the service in that hour. One that generated below
      its band is not paid, and sets no price.
    es: >-
      El mayor precio de AGC entre las plantas que prestaron el servicio en esa hora. La que generó por debajo
      de su banda no cobra, ni fija el precio.
quantities:
  agc_provided:
    name_es: prestó_el_agc
    label:
      en: It held a band and did not generate below it
      es: Tuvo holgura y no generó por debajo de ella
    grain: plant-hour
    type: boolean
rules:
  - id: provided
    defines: agc_provided
    clause: marginal-price
    formula: agc_band > 0 and real_generation >= scheduled_generation - agc_band

  - id: band-price
    defines: agc_paid_price
    clause: marginal-price
    exception_to: band-price
    applies_to: any(agc_provided, by=hour)
    formula: highest(agc_price, by=hour, where=agc_provided)
