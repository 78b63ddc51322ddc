instrument: creg-024-1995
alternative:
  reading: retail-demand
  settled_by: creg-060-2019/art-30-price
  decision:
    en: A retailer's total demand, with its TIE exports, until the wording of 2019 said national demand.
    es: >-
      La demanda total del comercializador, con sus exportaciones TIE, hasta que la redacción de 2019 dijo
      demanda nacional.
rules:
  - id: retail-demand
    defines: retail_demand
    clause: anexo-a-1-1-5
    exception_to: retail-demand
    applies_to: tie_purchase_energy > 0 and agent_activity == 'retail'
    formula: demand
