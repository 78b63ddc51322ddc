instrument: creg-198-1997
alternative:
  reading: ofei-minimum
  decision:
    en: >-
      None. Only the security minimum counts, and a technical inflexibility is passed over, whichever file gives
      it.
    es: >-
      Ninguno. Solo cuenta el mínimo por seguridad, y no se considera la inflexibilidad técnica, cualquiera sea
      el archivo que la traiga.
rules:
  - id: minimum-output
    defines: agc_minimum_output
    clause: co4-3-e
    replaces: minimum-output
    formula: security_minimum
