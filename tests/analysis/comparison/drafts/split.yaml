id: split
kind: proposal
name: Split
title: &words {en: A test, es: Una prueba}
clauses:
  - {id: art-1, locator: art. 1, topic: spot-price, evidence: text, restatement: *words}
  - {id: art-2, locator: art. 2, topic: spot-price, evidence: text, restatement: *words}
