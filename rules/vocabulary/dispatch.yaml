quantities:
  merit_price:
    label:
      en: Offer that ranks the plant in the ideal dispatch
      es: Oferta con que se ordena la planta en el despacho ideal
    symbol: Pof
    grain: plant-hour
    unit: COP/kWh
    non_negative: true
  tie_break_order:
    label:
      en: Place among equal offers, lowest first and then by plant code
      es: Turno entre ofertas iguales, de menor a mayor y luego por código de planta
    grain: plant-day
    unit: 1
    default: 0
  takes_price:
    label:
      en: Plant that enters the ideal dispatch with what it generated
      es: Planta que entra al despacho ideal con lo que generó
    grain: plant-hour
    type: boolean
  mandatory_generation:
    label: {en: Mandatory generation, es: Generación obligatoria}
    grain: plant-hour
    unit: kWh
    non_negative: true
    default: 0
  technical_minimum:
    label: {en: Technical minimum, es: Mínimo técnico}
    symbol: MT
    grain: plant-day
    unit: kW
    non_negative: true
    default: 0
  ramp_up:
    label:
      en: Greatest rise from one hour to the next (0 is no limit)
      es: Máximo aumento de una hora a la siguiente (0 es sin límite)
    grain: plant-day
    unit: kW
    non_negative: true
    default: 0
  ramp_down:
    label:
      en: Greatest fall from one hour to the next (0 is no limit)
      es: Máxima disminución de una hora a la siguiente (0 es sin límite)
    grain: plant-day
    unit: kW
    non_negative: true
    default: 0
  minimum_up_time:
    label: {en: Minimum time on line, es: Tiempo mínimo de generación}
    grain: plant-day
    unit: h
    non_negative: true
    default: 0
  minimum_down_time:
    label: {en: Minimum time off line, es: Tiempo mínimo fuera de línea}
    grain: plant-day
    unit: h
    non_negative: true
    default: 0
  start_stop_price:
    label: {en: Price offered for one start and stop, es: Precio ofertado por un arranque y parada}
    symbol: Par
    grain: plant-day
    unit: COP
    non_negative: true
  assumed_start_stop_price:
    label:
      en: Start-stop price that the dispatch assumes where the files give none
      es: Precio de arranque-parada que supone el despacho cuando los archivos no lo traen
    grain: plant-day
    unit: COP
    non_negative: true
    default: 0
  dispatch_start_stop_price:
    label: {en: Start-stop price used in the dispatch, es: Precio de arranque-parada usado en el despacho}
    grain: plant-day
    unit: COP
    non_negative: true
  initial_output:
    label:
      en: Generation in the last hour of the day before
      es: Generación en la última hora del día anterior
    grain: plant-day
    unit: kWh
    non_negative: true
    default: 0
  initial_hours:
    label:
      en: Hours that the plant had been on, or off, when the day began
      es: Horas que la planta llevaba en línea, o fuera de línea, al empezar el día
    grain: plant-day
    unit: h
    non_negative: true
    default: 8760
  closing_output:
    label: {en: Generation in the last hour of the day, es: Generación en la última hora del día}
    grain: plant-day
    unit: kWh
    non_negative: true
  closing_hours:
    label:
      en: Hours that the plant had been on, or off, when the day ended
      es: Horas que la planta llevaba en línea, o fuera de línea, al terminar el día
    grain: plant-day
    unit: h
    non_negative: true
  dispatch_gap:
    label:
      en: Relative gap within which a dispatch must be proved optimal
      es: Brecha relativa dentro de la cual debe probarse óptimo un despacho
    grain: system-day
    unit: 1
    non_negative: true
    default: 0.000001
  dispatch_time_limit:
    label:
      en: Time allowed to solve a dispatch
      es: Tiempo permitido para resolver un despacho
    grain: system-day
    unit: s
    non_negative: true
    default: 120
  generation_floor:
    label:
      en: Least that the plant could generate in the hour
      es: Lo mínimo que la planta podría generar en la hora
    symbol: Gmin
    grain: plant-hour
    unit: kWh
  generation_ceiling:
    label:
      en: Most that the plant could generate in the hour
      es: Lo máximo que la planta podría generar en la hora
    symbol: Gmax
    grain: plant-hour
    unit: kWh
  inflexible:
    label: {en: Inflexible plant, es: Planta inflexible}
    grain: plant-hour
    type: boolean
  flexible_generation:
    label:
      en: Ideal generation that the plant could give up
      es: Generación ideal que la planta podría ceder
    symbol: Gflex
    grain: plant-hour
    unit: kWh
    non_negative: true
  flexible_generation_from_here:
    label:
      en: The plant's flexible generation and all that is dearer
      es: Generación flexible de la planta y toda la más cara
    symbol: Gflex+
    grain: plant-hour
    unit: kWh
    non_negative: true
  international_demand:
    label:
      en: Part of the demand that is exports other than TIE
      es: Parte de la demanda que son exportaciones distintas de las TIE
    symbol: Dint
    grain: system-hour
    unit: kWh
    non_negative: true
    default: 0
  export_demand:
    label: {en: Demand of all exports, es: Demanda de todas las exportaciones}
    symbol: Dexp
    grain: system-hour
    unit: kWh
    non_negative: true
  marginal_plant:
    label: {en: Plant that sets the national price, es: Planta que fija el precio nacional}
    grain: plant-hour
    type: boolean
