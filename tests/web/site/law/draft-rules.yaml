instrument: test-draft
rules:
  - {id: fee, defines: site_fee, clause: all, replaces: test-002-2005/fee, formula: 0}
