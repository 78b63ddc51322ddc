instrument: study-sscc-2018
alternative:
  reading: hourly-fee
  decision:
    en: >-
      It accrues by the hour, in proportion to verified availability, over the hours of the calendar year. A
      leap year pays one fee, like any other.
    es: >-
      Se causa por hora, en proporción a la disponibilidad verificada, sobre las horas del año calendario. Un
      año bisiesto paga un solo canon, como cualquier otro.
rules:
  - id: service-year-length
    defines: service_year_length
    clause: sec-2-3-m
    replaces: service-year-length
    procedure:
      name: calendar_year
      output: length
      inputs: {}
      reasons:
        - id: common-year
          label: {en: A year of 365 days, es: Un año de 365 días}
        - id: leap-year
          label: {en: A year of 366 days, es: Un año de 366 días}
