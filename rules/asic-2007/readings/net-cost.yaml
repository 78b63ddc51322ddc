instrument: asic-2007
alternative:
  reading: net-cost
  decision:
    en: Its whole positive reconciliation. The refunds of the plants that it displaced stay in restrictions.
    es: Toda su reconciliación positiva. Lo que devuelven las plantas que desplazó queda en las restricciones.
rules:
  - id: cost
    defines: agc_out_of_merit_cost
    clause: out-of-merit
    replaces: cost
    applies_to: agc_generators_pay and any(agc_out_of_merit_energy > 0, by=hour)
    formula: >
      round(
        sum(positive_reconciliation * agc_out_of_merit_energy / positive_reconciliation_energy,
            by=hour, where=agc_out_of_merit_energy > 0),
        2)
