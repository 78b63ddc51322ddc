instrument: creg-060-2019
quantities:
  output_changed_by_operator:
    label:
      en: The CND told the plant to change its output
      es: El CND pidió a la planta cambiar su generación
    grain: plant-hour
    type: boolean
    default: false
  upstream_plant_intervened:
    label:
      en: The declared reservoir plant upstream regulated or was rescheduled in real time
      es: La planta con embalse declarada aguas arriba reguló o fue reprogramada en tiempo real
    grain: plant-day
    type: boolean
    default: false

rules:
  - id: variable-deviation-energy
    defines: deviation_energy
    clause: art-30-variable
    reading: [greater-total, instructed-hour]
    exception_to: creg-024-1995/deviation-energy
    applies_to: variable_plant and not out_of_operation
    cases:
      - id: downstream-exemption
        when: technology == 'hydro' and upstream_plant_intervened
        then: 0
      - id: first-dispatch
        when: first_dispatch_deviation_value > redispatch_deviation_value
        then: first_dispatch_deviation
      - id: redispatch
        otherwise: redispatch_deviation
