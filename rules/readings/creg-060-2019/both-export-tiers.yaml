instrument: creg-060-2019
alternative:
  reading: both-export-tiers
  decision:
    en: The TIE price applies, as that of the first case that it fits.
    es: Se aplica el precio TIE, por ser el del primer caso en que encaja.
rules:
  - id: deviation-reference-price
    defines: deviation_reference_price
    clause: art-30-price
    exception_to: deviation-reference-price
    applies_to: international_ideal_generation > 0 and tie_ideal_generation > 0
    formula: tie_spot_price
