id: asic-2024
kind: resolution
name: ASIC 2024
title:
  en: What XM's totals of two days show of the FAZNI and the reliability charge. It is not a norm
  es: Lo que los totales de XM de dos días muestran del FAZNI y del cargo por confiabilidad. No es una norma
read_in:
  - "XM's published figures for 29 and 30 April 2024"
effective:
  from: 2006-12-01
  evidence: unverified
  window: [2006-12-01, 2024-04-01]
  basis:
    en: >-
      We have not read the law that orders the FAZNI, nor its dates. It is applied to any month of the
      reliability charge whose rate is given, and flagged before April 2024, the month in which it was seen.
    es: >-
      No hemos leído la ley que ordena el FAZNI ni sus fechas. Se aplica a cualquier mes del cargo por
      confiabilidad cuya tarifa se indique, y se marca antes de abril de 2024, el mes en que se observó.

clauses:
  - id: fazni
    locator: "(práctica observada, FAZNI)"
    topic: fazni
    evidence: data
    restatement:
      en: >-
        Centrally dispatched plants pay the month's FAZNI rate on their real generation. Only the system's total
        was seen; that each plant bears its own part is inferred. There were imports on both days, and the total
        leaves them out.
      es: >-
        Las plantas despachadas centralmente pagan la tarifa mensual del FAZNI sobre su generación real. Solo se
        observó el total del sistema; se infiere que cada planta asume su parte. Hubo importaciones ambos días, y
        el total no las incluye.

  - id: proelectrica
    locator: "(práctica observada, Proeléctrica)"
    topic: reliability
    evidence: data
    restatement:
      en: >-
        Proeléctrica 1 and 2 (PRG1 and PRG2) count as one plant, whose obligation is listed under the first. It
        is applied on days when the second has no obligation of its own.
      es: >-
        Proeléctrica 1 y 2 (PRG1 y PRG2) cuentan como una sola planta, cuya obligación figura en la primera. Se
        aplica los días en que la segunda no tiene obligación propia.
    effective:
      from: 2023-12-01
      evidence: unverified
      window: [2023-12-01, 2024-04-01]
      basis:
        en: >-
          It was seen only in April 2024. It is applied from the start of that reliability year, and flagged until
          that month.
        es: >-
          Solo se observó en abril de 2024. Se aplica desde el inicio de ese año del cargo por confiabilidad, y se
          marca hasta ese mes.
