instrument: creg-060-2019
alternative:
  reading: first-dispatch-throughout
  decision:
    en: >-
      As written: a plant that serves international demand and leaves the tolerance around the first dispatch
      is charged its difference from the scheduled dispatch.
    es: >-
      Como está escrito: a la planta que atiende demanda internacional y sale de la tolerancia del primer
      despacho se le cobra su diferencia con el despacho programado.
rules:
  - id: first-dispatch-deviation
    defines: first_dispatch_deviation
    clause: art-30-first-dispatch
    exception_to: first-dispatch-deviation
    applies_to: >
      international_ideal_generation > 0 and variable_plant and not regulating and first_dispatch_is_charged
      and abs(real_generation - first_dispatch_generation) > first_dispatch_tolerance * first_dispatch_generation
    formula: abs(real_generation - scheduled_generation)
