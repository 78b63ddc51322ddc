id: own-resolution
kind: resolution
effective: {from: 2000-06-02, evidence: text, basis: {en: Stated., es: Indicada.}}
until: 2000-12-31
name: Own-Resolution
title: &words {en: A test, es: Una prueba}
clauses:
  - {id: art-1, locator: art. 1, topic: spot-price, evidence: text, restatement: *words}
