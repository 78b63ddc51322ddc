instrument: creg-060-2019
alternative:
  reading: greater-total
  decision:
    en: >-
      In a tie the hours of the first dispatch are charged. The day's amount is the same, but retailers share
      it by other hours' demand.
    es: >-
      En un empate se cobran las horas del primer despacho. El valor del día es el mismo, pero los
      comercializadores lo reparten según la demanda de otras horas.
rules:
  - id: variable-deviation-energy
    defines: deviation_energy
    clause: art-30-variable
    replaces: variable-deviation-energy
    applies_to: variable_plant and not out_of_operation
    cases:
      - id: downstream-exemption
        when: technology == 'hydro' and upstream_plant_intervened
        then: 0
      - id: first-dispatch
        when: first_dispatch_deviation_value >= redispatch_deviation_value
        then: first_dispatch_deviation
      - id: redispatch
        otherwise: redispatch_deviation
