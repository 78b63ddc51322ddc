instrument: creg-176-2015
rules:
  - id: international-shortfall
    defines: international_shortfall
    clause: negative-price
    reading: dearest-tier-first
    formula: min(negative_reconciliation_energy, international_ideal_generation)

  - id: tie-shortfall
    defines: tie_shortfall
    clause: negative-price
    reading: dearest-tier-first
    formula: min(negative_reconciliation_energy - international_shortfall, tie_ideal_generation)

  - id: national-shortfall
    defines: national_shortfall
    clause: negative-price
    formula: negative_reconciliation_energy - international_shortfall - tie_shortfall

  - id: export-refund
    defines: export_refund
    clause: negative-price
    formula: >
      (international_shortfall * international_max_offer_price if international_shortfall > 0 else 0)
      + (tie_shortfall * tie_max_offer_price if tie_shortfall > 0 else 0)

  - id: negative-reconciliation
    defines: negative_reconciliation
    clause: negative-price
    replaces: creg-034-2001/negative-reconciliation
    applies_to: negative_reconciliation_energy > 0
    cases:
      - id: scarcity-hour
        when: scarcity_hour
        not_covered:
          en: The refund above the scarcity price, before CREG 060/2019, is in a text that we lack.
          es: La devolución sobre el precio de escasez, antes de la CREG 060/2019, está en un texto que no tenemos.
      - id: with-international-tier
        when: international_shortfall > 0
        then: >
          international_shortfall * international_max_offer_price
          + (tie_shortfall * tie_max_offer_price if tie_shortfall > 0 else 0)
          + national_shortfall * max_offer_price
      - id: with-tie-tier
        when: tie_shortfall > 0
        then: tie_shortfall * tie_max_offer_price + national_shortfall * max_offer_price
      - id: national-tier
        otherwise: national_shortfall * max_offer_price

  - id: agent-negative-reconciliation
    defines: agent_negative_reconciliation
    clause: negative-price
    cases:
      - id: scarcity-hour
        when: agent_negative_reconciliation_energy > 0 and scarcity_hour
        not_covered:
          en: Above the scarcity price the refund depends on each plant, and this figure is the agent's.
          es: Sobre el precio de escasez la devolución depende de cada planta, y esta cifra es la del agente.
      - id: with-tie-tier
        when: agent_tie_shortfall > 0
        then: >
          agent_tie_shortfall * tie_max_offer_price
          + (agent_negative_reconciliation_energy - agent_tie_shortfall) * max_offer_price
      - id: national-tier
        otherwise: agent_negative_reconciliation_energy * max_offer_price
