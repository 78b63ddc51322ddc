instrument: creg-051-2009
alternative:
  reading: floor-per-plant
  decision:
    en: >-
      Yes. The thermal plants' costs and incomes are added up before the floor, and what is left is shared by
      each plant's shortfall.
    es: >-
      Sí. Los costos e ingresos de las térmicas se suman antes de aplicar el piso, y lo que queda se reparte
      según el faltante de cada planta.
quantities:
  cost_less_income:
    label:
      en: The day's offered costs less its income in the ideal dispatch
      es: Costos ofertados del día menos sus ingresos en el despacho ideal
    name_es: costos_menos_ingresos
    grain: plant-day
    unit: COP
    when_no_rule: 0
rules:
  - id: cost-less-income
    defines: cost_less_income
    clause: additional-value
    applies_to: any(ideal_generation > 0 and not takes_price, by=(plant, day)) and technology == 'thermal'
    formula: >
      sum(ideal_generation * merit_price - ideal_income, by=(plant, day), where=ideal_generation > 0)
      + start_stop_amount
  - id: unrecovered-cost
    defines: unrecovered_cost
    clause: additional-value
    replaces: unrecovered-cost
    applies_to: cost_less_income > 0
    formula: cost_less_income * max(sum(cost_less_income, by=day), 0) / sum(max(cost_less_income, 0), by=day)
