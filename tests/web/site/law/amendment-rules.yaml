instrument: test-002-2005
rules:
  - id: fee
    defines: site_fee
    clause: art-1
    replaces: test-001-2001/fee
    cases:
      - {id: small, when: site_energy < 10 * kWh, then: 0}
      - {id: large, otherwise: site_energy * site_rate * 2}
