instrument: creg-198-1997
alternative:
  reading: excluded-last
  decision:
    en: The excluded plant, if it offered. Those that did not offer come after it.
    es: A la excluida, si ofertó. Las que no ofertaron van después.
rules:
  - id: second-call
    defines: agc_in_second_call
    clause: co4-4-f
    replaces: second-call
    formula: agc_valid_offer > 0 and agc_excluded and agc_can_be_called

  - id: third-call
    defines: agc_in_third_call
    clause: co4-4-c
    replaces: third-call
    formula: agc_valid_offer == 0 and agc_can_be_called
