instrument: creg-051-2009
alternative:
  reading: carried-state
  decision:
    en: From the ideal dispatch of the day before, whatever the plant really generated.
    es: Del despacho ideal del día anterior, sin importar lo que la planta generó en realidad.
rules:
  - id: closing-output
    defines: closing_output
    clause: ideal-dispatch
    replaces: closing-output
    procedure:
      name: running_state
      output: closing_output
      inputs: &state {generation: ideal_generation, initial_output: initial_output, initial_hours: initial_hours}
      reasons: &read
        - id: read
          label: {en: Read from the day's ideal generation., es: Se lee de la generación ideal del día.}
        - id: lacks-data
          label: {en: An input is missing., es: Falta un dato.}
  - id: closing-hours
    defines: closing_hours
    clause: ideal-dispatch
    replaces: closing-hours
    procedure: {name: running_state, output: closing_hours, inputs: *state, reasons: *read}
