spanish_names:
  system: sistema
  plant: [planta, recurso]
  agent: agente
  spot_price: precio_de_bolsa
  negative_reconciliation: reconciliación_negativa
