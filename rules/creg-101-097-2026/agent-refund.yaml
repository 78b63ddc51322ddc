instrument: creg-101-097-2026
rules:
  - id: agent-negative-reconciliation
    defines: agent_negative_reconciliation
    clause: art-7
    replaces: creg-176-2015/agent-negative-reconciliation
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
