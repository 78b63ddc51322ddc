instrument: test-001-2001
labels:
  fees: {en: Fees, es: Cuotas de conexión}
entities:
  site:
    label: {en: Site, es: Sitio}
quantities:
  site_fee: {label: {en: Site fee, es: Cuota del sitio}, symbol: CS, grain: site-hour, unit: COP}
  site_energy: {label: {en: Site energy, es: Energía del sitio}, symbol: E, grain: site-hour, unit: kWh}
  site_rate: {label: {en: Site rate, es: Tarifa}, symbol: T, grain: system-day, unit: COP/kWh}
rules:
  - {id: rate, defines: site_rate, clause: art-1, value: 1234.5, unit: COP/MWh}
  - id: fee
    defines: site_fee
    clause: art-2
    cases:
      - {id: small, when: site_energy <= 10 * kWh, then: 0, reading: edge}
      - {id: large, otherwise: site_energy * site_rate}
