instrument: creg-024-1995
alternative:
  reading: offered-plants
  decision:
    en: Yes, like any other plant. It then needs a schedule and a price to stand for its offer.
    es: Sí, como cualquier otra planta. Necesita entonces un programa y un precio que haga las veces de oferta.
rules:
  - id: deviation-energy
    defines: deviation_energy
    clause: anexo-a5-deviation
    exception_to: deviation-energy
    applies_to: known(centrally_dispatched) and not centrally_dispatched and not (out_of_operation or regulating)
    cases:
      - id: outside-band
        when: abs(real_generation - scheduled_generation) > deviation_tolerance * scheduled_generation
        then: abs(real_generation - scheduled_generation)
      - id: within-band
        otherwise: 0
