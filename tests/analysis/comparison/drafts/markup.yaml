id: markup
kind: proposal
name: Markup
title: &words {en: A test, es: Una prueba}
clauses:
  - {id: art-1, locator: art. 1, topic: spot-price, evidence: text, restatement: *words}
