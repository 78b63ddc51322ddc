instrument: creg-071-2006
alternative:
  reading: before-obligations
  decision:
    en: Yes, if its spot price is above the scarcity price that is given for it.
    es: Sí, si su precio de bolsa supera el precio de escasez que se le indique.
rules:
  - id: scarcity-hour
    defines: scarcity_hour
    clause: art-52
    replaces: scarcity-hour
    formula: spot_price > scarcity_activation_price
