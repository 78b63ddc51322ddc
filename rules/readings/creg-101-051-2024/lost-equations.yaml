instrument: creg-101-051-2024
alternative:
  reading: lost-equations
  decision:
    en: >-
      The second part is floored for the day, not for each hour, so that one inflexible hour's margin offsets
      another's loss.
    es: >-
      La segunda parte tiene piso diario y no horario, de modo que el margen de una hora inflexible compensa
      la pérdida de otra.
quantities:
  inflexible_cost_less_income:
    label:
      en: Cost of inflexible generation less its income
      es: Costo de la generación inflexible menos sus ingresos
    name_es: costo_inflexible_menos_ingresos
    grain: plant-hour
    unit: COP
rules:
  - id: inflexible-cost-less-income
    defines: inflexible_cost_less_income
    clause: art-3
    cases:
      - id: inflexible
        when: ideal_generation > 0 and inflexible
        then: ideal_generation * min(thermal_variable_cost, merit_price) - ideal_income
      - id: flexible
        otherwise: 0
  - id: inflexible-generation-cost
    defines: inflexible_generation_cost
    clause: art-3
    replaces: inflexible-generation-cost
    formula: inflexible_cost_less_income if sum(inflexible_cost_less_income, by=(plant, day)) > 0 else 0
