instrument: creg-198-1997
alternative:
  reading: minimum-band
  decision:
    en: >-
      It gets the minimum and the others keep their bands, which then exceed the reserve. The reserve is shared
      again only when a plant is added for its units.
    es: >-
      Recibe el mínimo y las demás conservan su holgura, que entonces supera la reserva. Solo se reasigna cuando
      se añade una planta por sus unidades.
rules:
  - id: displaces-others
    defines: agc_displaces_others
    clause: co4-4-d
    replaces: displaces-others
    value: false
