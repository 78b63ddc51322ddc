# What the variables of SIMEM's data sets mean. A variable is read in whichever set it comes, since SIMEM moves them.
#
# per:        the period of the set's rows.
# variables:  a code in CodigoVariable, its quantity, and its unit where the rows state none.
# columns:    the same, for a set that has a column for each variable.
# real_rows:  the variables that have been read from real rows. All others rest on SIMEM's catalogue alone.
# until:      the last day of a set that has been replaced.
# zeros_say_nothing: the set holds one of two cases, so the other set may have the value.
sets:
  EC6945:
    per: hour
    variables:
      PB_Nal: [spot_price, COP/kWh]
      PB_Tie: [tie_spot_price, COP/kWh]
      PB_Int: [international_spot_price, COP/kWh]
    real_rows: [PB_Nal, PB_Tie, PB_Int]
  3F3687:
    per: hour
    variables:
      MPO_Nal: [max_offer_price, COP/kWh]
      MPO_Tie: [tie_max_offer_price, COP/kWh]
      MPO_Int: [international_max_offer_price, COP/kWh]
  70E9A6:
    per: day
    variables:
      DeltaNal: [price_uplift, COP/kWh]
      DeltaInt: [export_price_uplift, COP/kWh]
  7c8129:
    per: day
    variables:
      TarifaFAZNI_Actualizada: [fazni, COP/kWh]
  aecac4:
    per: month
    variables:
      CERE: [cere, COP/kWh]
  0d5da1:
    per: month
    variables:
      CEE: [cee, COP/kWh]
  ae3f23:
    per: month
    variables:
      PrecioEscasez: [scarcity_price, COP/kWh]
      PrecioMarginalEscasez: [marginal_scarcity_price, COP/kWh]
      PrecioEscasezActivacion: [scarcity_activation_price, COP/kWh]
      PrecioEscasezInferior: [lower_scarcity_price, COP/kWh]
      PrecioEscasezSuperior: [marginal_scarcity_price, COP/kWh]
      PE: [scarcity_price, COP/kWh]
    real_rows: [PrecioEscasez, PrecioMarginalEscasez, PrecioEscasezActivacion]
  43D616:
    per: day
    variables:
      PrecioEscasezPonderado: [weighted_scarcity_price, COP/kWh]
  BE51B1:
    per: day
    variables:
      OEFDiaria: [firm_energy_obligation, kWh]
      CCMdoSec: [backup_purchases, kWh]
      DdaDesconecVoluntariaVerif: [disconnected_demand, kWh]
    real_rows: [OEFDiaria]
  055A4D:
    per: hour
    variables:
      GReal: [real_generation, kWh]
  AB7D7F:
    per: hour
    variables:
      GIdeal: [ideal_generation, kWh]
  CDD16E:
    per: hour
    variables:
      GIdealTie: [tie_ideal_generation, kWh]
  2d5afe:
    per: hour
    until: 2025-09-30
    variables:
      GIdealInt: [international_ideal_generation, kWh]
      POf_Original: [offer_price, COP/kWh]
  E055B4:
    per: hour
    variables:  # the catalogue has both codes for this figure, and does not say which this set uses
      GProgGrupoDespacho: [first_dispatch_generation, kWh]
      GProgDespacho: [first_dispatch_generation, kWh]
  18F0B8:
    per: hour
    variables:
      GProgGrupoRedespacho: [scheduled_generation, kWh]
  d55202:
    per: hour
    variables:
      DdaCom: [demand, kWh]
  ea1c85:
    per: hour
    columns:  # the rules take one band for both directions, so the two must agree
      MargenAGCArriba: [agc_band, kW]
      MargenAGCAbajo: [agc_band, kW]
  ECA1CC:
    per: hour
    variables:
      MHOP: [agc_own_band, kWh]
  8DA3D8:
    per: hour
    zeros_say_nothing: true
    variables:
      MgRecPosNoAGC: [positive_reconciliation_energy, kWh]
  F37316:
    per: hour
    zeros_say_nothing: true
    variables:
      MgRecPosAGC: [positive_reconciliation_energy, kWh]
  8F2AFC:
    per: hour
    zeros_say_nothing: true
    variables:
      MgRecNegNoAGC: [negative_reconciliation_energy, kWh]
  B53464:
    per: hour
    zeros_say_nothing: true
    variables:
      MgRecNegAGC: [negative_reconciliation_energy, kWh]
  00C31F:
    per: hour
    variables:
      Vlr_Rest_conAlivio: [restrictions_charge, COP]

# Sets that bear on a quantity, and that someone must turn into a plain table: their unit or their key is another.
related:
  fuel_supply_cost: [531ba3]  # COP/MBTU, reported for the marginal scarcity price
  operation_cost: [7c8129]  # base costs by fuel, in COP/MBTU
  other_variable_cost: [C8172F]  # by technology
  law_99_contribution: [7c8129]  # by technology
  agc_unit_cost: [7c8129]  # for the system, in a unit that the catalogue gives as COP/MBTU
  start_stop_price: [909809, e427a2]  # in USD by configuration; by unit, fuel and thermal state
  start_stop_offer: [909809, e427a2]
  inflexible: [8d3f47]  # the ideal generation that was inflexible, in kWh
  mandatory_generation: [8d3f47]
