instrument: asic-2024
rules:
  - id: fazni-energy
    defines: fazni_energy
    clause: fazni
    cases:
      - id: import
        when: known(tie_import) and tie_import
        then: 0
      - id: national-plant
        otherwise: sum(real_generation, by=(plant, day), where=real_generation > 0 and centrally_dispatched)

  - id: fazni-charge
    defines: fazni_charge
    clause: fazni
    applies_to: fazni_energy > 0
    formula: fazni_energy * fazni

  - id: system-fazni-charge
    defines: system_fazni_charge
    clause: fazni
    formula: sum(fazni_charge, by=day)

  - id: fazni-account
    defines: fazni_account
    clause: fazni
    formula: sum(fazni_charge, by=day)
