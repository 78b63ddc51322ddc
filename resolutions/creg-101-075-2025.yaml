id: creg-101-075-2025
kind: resolution
name: CREG 101 075/2025
title:
  en: Negative reconciliation price
  es: Precio de reconciliación negativa
read_in:
  - "CREG 101 097/2026, copy without its equations (GitHub, jpsalamanca-co/creg-mcp)"
effective:
  from: 2026-01-01
  evidence: unverified
  window: [2025-01-01, 2026-01-01]
  basis:
    en: >-
      The recitals of CREG 101 097/2026 cite it with no date, between two resolutions of 2025. Results of that
      year are flagged.
    es: >-
      Los considerandos de la CREG 101 097/2026 la citan sin fecha, entre dos resoluciones de 2025. Se marcan
      los resultados de ese año.

clauses:
  - id: negative-price
    locator: (CREG 034/2001 art. 3)
    topic: negative-reconciliation
    evidence: secondary
    restatement:
      en: >-
        It changed how the price of the refund is worked out. CREG 101 097/2026, which says so, rewrote the
        article again from about 28 May 2026.
      es: >-
        Cambió el cálculo del precio de la devolución. La CREG 101 097/2026, que así lo dice, reescribió el
        artículo desde el 28 de mayo de 2026 aproximadamente.
    not_encoded:
      en: We lack its text.
      es: No tenemos su texto.
    may_affect: [negative_reconciliation, agent_negative_reconciliation]
    until: 2026-05-27
