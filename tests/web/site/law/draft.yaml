id: test-draft
kind: proposal
name: TEST draft
title: {en: No fees, es: Sin cuotas}
clauses:
  - {id: all, locator: sección 1, topic: fees, evidence: text, restatement: {en: Free., es: Gratis.}}
