instrument: creg-024-1995
alternative:
  reading: band-edge
  decision:
    en: No. A deviation of exactly 5% is charged.
    es: No. Una desviación de exactamente el 5 % se cobra.
rules:
  - id: deviation-energy
    defines: deviation_energy
    clause: anexo-a5-deviation
    exception_to: deviation-energy
    applies_to: >
      (not known(centrally_dispatched) or centrally_dispatched) and not (out_of_operation or regulating)
      and abs(real_generation - scheduled_generation) == deviation_tolerance * scheduled_generation
    formula: abs(real_generation - scheduled_generation)
