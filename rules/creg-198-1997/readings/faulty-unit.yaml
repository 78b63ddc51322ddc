instrument: creg-198-1997
alternative:
  reading: faulty-unit
  decision:
    en: No. Only that unit's offer is void, and the plant keeps its own or those of its other units.
    es: No. Solo se anula la oferta de esa unidad, y la planta conserva la suya o las de sus demás unidades.
quantities:
  agc_unit_offer_stands:
    name_es: oferta_de_la_unidad_válida
    label:
      en: The unit's AGC offer is complete and well formed
      es: La oferta de AGC de la unidad está completa y bien escrita
    grain: unit-day
    type: boolean
rules:
  - id: faulty-unit
    defines: agc_offer_faulty_unit
    clause: co4-3-e
    replaces: faulty-unit
    value: false

  - id: unit-offer-stands
    defines: agc_unit_offer_stands
    clause: co4-3-e
    formula: agc_unit_offer_values == 24 and not agc_unit_offer_bad_syntax

  - id: lodged-offer
    defines: agc_lodged_offer
    clause: co4-3-b
    replaces: lodged-offer
    formula: >-
      sum(agc_unit_offer, by=(plant, hour), where=agc_unit_offer_stands) if not known(agc_offer) and
      any(known(agc_unit_offer), by=(plant, day)) else agc_offer

  - id: unit-counts
    defines: agc_unit_counts
    clause: co4-2-b
    exception_to: unit-counts
    applies_to: not agc_unit_offer_stands
    value: false
