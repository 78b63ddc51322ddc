# What the codes in ASIC's settlement files mean. Learnt from the files of one real day, not from a specification.
#
# codes:       a row's code, its quantity, and its unit where the code states none.
# companions:  XM writes the rows in the order of their codes, and writes the second code for whoever has the first.
#              So a file that ends before such a row was cut.
# other_codes: a few codes that no rule reads, by which a file under another kind's name is still known.
hourly:
  trsd:
    entity: system
    codes:
      PBNA: [spot_price, COP/kWh]
      PBTIE: [tie_spot_price, COP/kWh]
      PBIN: [international_spot_price, COP/kWh]
      MPON: [max_offer_price, COP/kWh]
      MPOT: [tie_max_offer_price, COP/kWh]
      MPOI: [international_max_offer_price, COP/kWh]
      VVRG: [system_positive_reconciliation, COP]
      VCRG: [system_negative_reconciliation, COP]
      MVRG: [system_positive_reconciliation_energy, kWh]
      MCRG: [system_negative_reconciliation_energy, kWh]
      DESV: [system_deviation_charge, COP]
      VAGC: [system_agc_payment, COP]
      VRCL: [system_agc_charge, COP]
      MRCL: [system_agc_responsibility, kWh]
      VREC: [restrictions_before_relief, COP]
      VRET: [retail_restrictions_cost, COP]
      CBNA: [system_spot_purchase_energy, kWh]
      GREA: [system_real_generation, kWh]
    companions: {CBNA: PBNA, CPOT: VPOT, CTRB: VTRB, MVRG: VVRG}
  tgrl:
    entity: agent
    codes:
      EBNC: [spot_purchase_energy, kWh]
      EBNF: [spot_sale_energy, kWh]
      VENC: [spot_purchase, COP]
      VENF: [spot_sale, COP]
      VCBTIE: [tie_purchase, COP]
      VVBTIE: [tie_sale, COP]
      VEIC: [international_purchase, COP]
      VEIF: [international_sale, COP]
      MVRCPICAS: [agent_positive_reconciliation_energy, kWh]
      MCRCPICAS: [agent_negative_reconciliation_energy, kWh]
      VVRCPICAS: [agent_positive_reconciliation, COP]
      VCRCPICAS: [agent_negative_reconciliation, COP]
      VCDS: [agent_deviation_charge, COP]
      VADES: [agent_variable_deviation_charge, COP]
      VVDS: [deviation_proceeds, COP]
      MVDS: [deviation_proceeds_energy, kWh]
      VAGC: [agent_agc_payment, COP]
      VRCL: [agent_agc_charge, COP]
      MRCL: [agent_agc_responsibility, kWh]
      DISAR: [restrictions_charge, COP]
      VR15A: [export_restrictions_charge, COP]
      ALINDC: [restrictions_relief, COP]
      DCNR: [regulated_demand, kWh]
      DCNN: [unregulated_demand, kWh]
      MDPE: [demand_without_losses, kWh]
    # True in an hour in which any row whose code matches, and is not excepted, is other than zero.
    flags:
      other_restriction_causes:
        pattern: VR[0-9].*|ALI.*
        excepted: [VR03, VR15A, VR17, VR21, VRNI, ALINDC]
    companions: {ALINDC: VRET, EBIC: VEIC, EBNC: VENC, EBNF: VENF, MVDS: VVDS, MVRCPICAS: VVRCPICAS, MVTB: VVTB}
    other_codes: [EBIC, EBIF, MCDS, MCTB, MVTB, VCTB, VVTB, VRET]
  adem:
    entity: agent
    # The rest repeats tgrl in parts: DMRE + PRRE is DCNR, and DMNR + PRNR is DCNN.
    codes:
      DCTIE: [tie_purchase_energy, kWh]
    companions: {DCOGD: DMNR, DMNR: PRNR, DMRE: PRRE}
    other_codes: [DCOGD, DMNR, DMRE, DPRS, PDTI, PRGE, PRNR, PRRE]

# A retailer's day in cliq, column by column, is the sum of these rows of tgrl.
summary:
  kind: cliq
  of: tgrl
  tolerance: "0.25"  # 24 hours, each rounded to the cent, in up to two rows that are not zero
  columns:
    VENTAS BOLSA $: [VENF, VVBTIE, VEIF]
    VENTAS DESVIACION $: [VVDS]
    COMPRAS BOLSA $: [VENC, VCBTIE, VEIC]
