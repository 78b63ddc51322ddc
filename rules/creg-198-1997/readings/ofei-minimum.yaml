instrument: creg-198-1997
alternative:
  reading: ofei-minimum
  decision:
    en: >-
      None. Only the security minimum counts, and a technical inflexibility is passed over, whichever file gives
      it. So try it only where that comes from the MO record: a true one counts under literals 3(a) and 3(e).
    es: >-
      Ninguno. Solo cuenta el mínimo por seguridad, y no se considera la inflexibilidad técnica, cualquiera sea
      el archivo que la traiga. Por eso, pruébela solo si esta viene del registro MO: una verdadera sí cuenta,
      según los literales 3(a) y 3(e).
rules:
  - id: minimum-output
    defines: agc_minimum_output
    clause: co4-3-e
    replaces: minimum-output
    formula: security_minimum
