# A new payment that needs an input that no file gives.
instrument: levy
quantities:
  levy: {label: {en: levy, es: levy}, grain: plant-hour, unit: COP, ledger: {party: pays}}
  levy_rate: {label: {en: levy_rate, es: levy_rate}, grain: system-day, unit: COP/kWh}
rules:
  - id: levy
    defines: levy
    clause: art-1
    applies_to: real_generation > 0
    formula: levy_rate * real_generation
