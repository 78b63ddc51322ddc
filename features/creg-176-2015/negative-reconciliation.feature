# language: es
Característica: Reconciliación negativa al máximo precio de oferta de cada tramo

  Antecedentes:
    Dado que spot_price es 104
    Y max_offer_price es 100
    Y scarcity_activation_price es 300
    Y estos valores:
      | planta | ideal_generation | real_generation | offer_price | tie_ideal_generation |
      | A      | 1000             | 400             | 60          | 0                    |

  Esquema del escenario: El faltante se devuelve empezando por el tramo más caro
    Dado que el día de operación es 2024-04-29
    Y tie_max_offer_price es 130
    Y international_max_offer_price es 170
    Y tie_ideal_generation de A es <tie>
    Y international_ideal_generation de A es <otras>
    Entonces negative_reconciliation de A es <valor>
    Y esto se rige por creg-176-2015/negative-price, caso <caso>

    Ejemplos:
      | tie | otras | valor  | caso                    | cuenta                            |
      | 0   | 0     | 60000  | national-tier           | 600 x 100                         |
      | 0.5 | 0     | 60015  | with-tie-tier           | 0.5 x 130 + 599.5 x 100           |
      | 200 | 0     | 66000  | with-tie-tier           | 200 x 130 + 400 x 100             |
      | 700 | 0     | 78000  | with-tie-tier           | 600 x 130                         |
      | 200 | 50    | 69500  | with-international-tier | 50 x 170 + 200 x 130 + 350 x 100  |
      | 0.5 | 0.5   | 60050  | with-international-tier | 0.5 x 170 + 0.5 x 130 + 599 x 100 |
      | 580 | 50    | 80000  | with-international-tier | 50 x 170 + 550 x 130              |
      | 200 | 700   | 102000 | with-international-tier | 600 x 170                         |

  Escenario: No hace falta el precio de un tramo que la planta no atiende
    Dado que el día de operación es 2024-04-29
    Y international_max_offer_price es 170
    Y international_ideal_generation de A es 50
    # 50 x 170 + 550 x 100
    Entonces el libro muestra -63500 por negative_reconciliation de A
    Y esto se rige por creg-176-2015/negative-price

  Escenario: Solo se devuelve un faltante, por pequeño que sea
    Dado que el día de operación es 2024-04-29
    Y real_generation de A es 999.5
    Y negative_reconciliation_energy de B es 0
    Entonces negative_reconciliation de B es 0
    # 0.5 x 100
    Y negative_reconciliation de A es 50
    Y esto se rige por creg-176-2015/negative-price

  Escenario: El día en que Cregla deja la semisuma
    Dado que los días de operación van del 2015-12-31 al 2016-01-01
    # (104 + 60) / 2 x 600
    Entonces negative_reconciliation de A el 2015-12-31 es 49200
    Y esto se rige por creg-034-2001/art-3
    Y negative_reconciliation de A el 2016-01-01 es 60000
    Y esto se rige por creg-176-2015/negative-price

  Escenario: La duda sobre la fecha empieza tras el Documento CREG-060
    Dado que los días de operación van del 2010-05-13 al 2010-05-14
    Entonces negative_reconciliation de A el 2010-05-13 es 49200
    Y esto no queda marcado por creg-176-2015/negative-price
    Y negative_reconciliation de A el 2010-05-14 es 49200
    Y esto queda marcado por creg-176-2015/negative-price

  Escenario: La duda termina con las primeras cifras de XM que confirman la regla
    Dado que los días de operación van del 2023-09-30 al 2023-10-01
    Entonces negative_reconciliation de A el 2023-09-30 es 60000
    Y esto queda marcado por creg-176-2015/negative-price
    Y negative_reconciliation de A el 2023-10-01 es 60000
    Y esto no queda marcado por creg-176-2015/negative-price

  Escenario: Una hora de escasez nunca se liquida como una hora ordinaria
    Dado que el día de operación es 2024-04-29
    Y spot_price en la hora 1 es 300
    Y spot_price en la hora 2 es 300.01
    Y firm_energy_excess de A es 0
    Entonces negative_reconciliation de A en la hora 1 es 60000
    Y negative_reconciliation de A en la hora 2 no está cubierto
    Y esto se rige por creg-060-2019/art-39-refund, caso obligation-not-exceeded

  Escenario: Tampoco antes de 2019, cuando no se conoce su regla
    Dado que el día de operación es 2016-03-01
    Y spot_price en la hora 1 es 300
    Y spot_price en la hora 2 es 300.01
    Entonces negative_reconciliation de A en la hora 1 es 60000
    Y negative_reconciliation de A en la hora 2 no está cubierto
    Y esto se rige por creg-176-2015/negative-price, caso scarcity-hour
