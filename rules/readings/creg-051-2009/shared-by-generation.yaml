instrument: creg-051-2009
alternative:
  reading: shared-by-generation
  decision:
    en: All of it, as in the slides' formula, which has no term for exports.
    es: Todo, como en la fórmula de las diapositivas, que no tiene término de exportaciones.
rules:
  - id: national-unrecovered-cost
    defines: national_unrecovered_cost
    clause: additional-value
    replaces: national-unrecovered-cost
    formula: unrecovered_cost
