id: creg-121-2010
kind: resolution
name: CREG 121/2010
title:
  en: Negative reconciliation price
  es: Precio de reconciliación negativa
effective:
  from: 2011-01-01
  evidence: unverified
  window: [2010-05-14, 2011-01-01]
  basis:
    en: Only the year is known. Documento CREG-060 still describes the semi-sum as current on 13 May 2010.
    es: >-
      Solo se conoce el año. El Documento CREG-060 aún describe la semisuma como vigente el 13 de mayo de
      2010.

clauses:
  - id: negative-price
    locator: (CREG 034/2001 art. 3)
    topic: negative-reconciliation
    evidence: unverified
    restatement:
      en: >-
        It is thought to have changed the price of the refund, and may have ended the semi-sum. No source that
        we have read confirms this.
      es: >-
        Se cree que cambió el precio de la devolución, y pudo poner fin a la semisuma. Ninguna fuente que
        hayamos leído lo confirma.
    not_encoded:
      en: We lack its text.
      es: No tenemos su texto.
    may_affect: [negative_reconciliation]
    until: 2015-12-31
