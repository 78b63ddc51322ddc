instrument: creg-071-2006
alternative:
  reading: backup-sales
  decision:
    en: Yes. Availability must cover the obligation and the backup sold, and the pay falls in proportion.
    es: Sí. La disponibilidad debe cubrir la obligación y el respaldo vendido, y la remuneración baja en proporción.
rules:
  - id: remunerated-obligation
    defines: remunerated_obligation
    clause: anexo-8-pay
    exception_to: remunerated-obligation
    applies_to: backup_sales > 0 and centrally_dispatched
    formula: >
      min(firm_energy_obligation,
          firm_energy_obligation * backed_availability / (firm_energy_obligation + backup_sales))
