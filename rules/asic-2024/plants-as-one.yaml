instrument: asic-2024
quantities:
  proelectrica_first:
    name_es: proelectrica_primera
    label: {en: Code of Proeléctrica 1, es: Código de Proeléctrica 1}
    <<: &plant-code {grain: plant-day, type: text, refers_to: plant}
  proelectrica_second:
    name_es: proelectrica_segunda
    label: {en: Code of Proeléctrica 2, es: Código de Proeléctrica 2}
    <<: *plant-code

rules:
  - {id: proelectrica-first, defines: proelectrica_first, clause: proelectrica, formula: "'PRG1'"}
  - {id: proelectrica-second, defines: proelectrica_second, clause: proelectrica, formula: "'PRG2'"}

  - id: counts-with-plant
    defines: counts_with_plant
    clause: proelectrica
    # Every plant points at the second, so only the second has any that point at it.
    applies_to: >
      known(at(firm_energy_obligation, proelectrica_first))
      and known(at(firm_energy_obligation, proelectrica_second))
      and firm_energy_obligation == 0
      and any(known(proelectrica_second), by=(plant, day), via=proelectrica_second)
    formula: proelectrica_first
