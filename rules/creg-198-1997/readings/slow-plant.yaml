instrument: creg-198-1997
alternative:
  reading: slow-plant
  decision:
    en: It is eligible, since numeral 1 alone decides that.
    es: Es elegible, pues eso lo decide solo el numeral 1.
rules:
  - id: slower-than-system
    defines: agc_slower_than_system
    clause: co4-2-a
    replaces: slower-than-system
    value: false
