instrument: creg-112-1998
alternative:
  reading: tie-is-international
  decision:
    en: The TIE price, as CREG 060/2019 later provided, unless it serves other exports too.
    es: El precio TIE, como dispuso después la CREG 060/2019, salvo que atienda también otras exportaciones.
rules:
  - id: deviation-reference-price
    defines: deviation_reference_price
    clause: deviation
    exception_to: deviation-reference-price
    applies_to: tie_ideal_generation > 0 and international_ideal_generation == 0
    formula: tie_spot_price
