instrument: creg-071-2006
alternative:
  reading: by-agent
  decision:
    en: For each plant, as in the wording of 2026, so that an agent's plants do not offset each other.
    es: Por planta, como en la redacción de 2026, de modo que las plantas de un agente no se compensan.
rules:
  - id: hourly-obligation
    defines: hourly_obligation
    clause: anexo-7
    replaces: hourly-obligation
    cases:
      - id: beyond-obligation
        when: firm_energy_deviation > 0
        then: >
          national_ideal_generation
          - national_ideal_generation * firm_energy_deviation / sum(national_ideal_generation, by=(plant, day))
      - id: all-obligated
        otherwise: national_ideal_generation
  - id: firm-energy-shortfall
    defines: firm_energy_shortfall
    clause: anexo-7
    replaces: firm-energy-shortfall
    formula: sum(max(-firm_energy_deviation, 0), by=(agent, day))
