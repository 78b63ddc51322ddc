id: test-002-2005
kind: resolution
name: TEST 002/2005
title: {en: Double fees, es: Cuotas dobles}
effective:
  from: 2005-06-01
  window: [2005-01-01, 2006-01-01]
  evidence: data
  basis: {en: Fees doubled that year., es: Las cuotas se doblaron ese año.}
clauses:
  - {id: art-1, locator: art. 1, topic: fees, evidence: secondary, restatement: {en: Twice., es: El doble.}}
