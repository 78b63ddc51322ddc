id: test-001-2001
kind: resolution
name: TEST 001/2001
title: {en: Site fees <b>bold</b>, es: Cuotas}
effective: {from: 2001-01-01, evidence: text, basis: {en: Its last article., es: Su último artículo.}}
clauses:
  - {id: art-1, locator: art. 1, topic: fees, evidence: text, restatement: {en: A rate., es: Una tarifa única.}}
  - {id: art-2, locator: art. 2, topic: fees, evidence: text, restatement: {en: Sites pay., es: Pagan los sitios.}}
  - id: art-9
    locator: art. 9
    topic: fees
    evidence: unverified
    restatement: {en: A rebate., es: Un descuento.}
    not_encoded: {en: We lack its text., es: No tenemos su texto.}
    may_affect: site_fee
    effective: {from: 2010-01-01, evidence: text, basis: {en: It says so., es: Lo dice.}}
readings:
  - id: edge
    clause: art-2
    question: {en: "Is ten small?", es: "¿Diez es poco?"}
    decision: {en: It is., es: Lo es.}
