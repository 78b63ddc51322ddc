id: creg-101-113-2026
kind: resolution
name: CREG 101 113/2026
title:
  en: Battery storage in the national grid
  es: Almacenamiento con baterías en el sistema interconectado
official_url: https://gestornormativo.creg.gov.co/gestor/entorno/docs/resolucion_creg_101-113_2026.htm
read_in: "Its heading and arts. 49, 50, 60, 84 to 93, 95 and 108, in a copy without equations (GitHub, tjaramillm/Final-Precios-Baterias-IA)"
effective:
  from: 2026-06-22
  evidence: text
  basis:
    en: >
      Art. 108 makes it apply on publication, in Diario Oficial 53.530. Art. 60 holds back the provisions on
      stand-alone batteries until a CREG circular.
    es: >
      El art. 108 la hace regir al publicarse, en el Diario Oficial 53.530. El art. 60 aplaza lo dispuesto
      sobre baterías independientes hasta una circular de la CREG.

clauses:
  - id: art-87-91
    locator: arts. 87–91
    topic: spot-price
    evidence: text
    restatement:
      en: >-
        A stand-alone battery, and a plant with a battery, count as plants in the ideal dispatch and the spot
        price. A stand-alone battery offers its discharge, and its charge is added to national demand.
      es: >-
        La batería independiente, y la planta con batería, cuentan como plantas en el despacho ideal y el
        precio de bolsa. La batería independiente oferta su descarga, y su carga se suma a la demanda
        nacional.
    not_encoded:
      en: >-
        Cregla does not dispatch batteries. No result is flagged, since art. 60 holds the stand-alone ones
        back and the others are treated as any plant.
      es: >-
        Cregla no despacha baterías. No se marca ningún resultado, pues el art. 60 aplaza las independientes y
        las demás se tratan como cualquier planta.

  - id: art-93
    locator: art. 93
    topic: agc
    evidence: text
    restatement:
      en: Equal price offers are put in order by lot, for AGC as for energy.
      es: Las ofertas de igual precio se ordenan por sorteo, tanto para el AGC como para la energía.
    not_encoded:
      en: A draw cannot be repeated, so Cregla keeps the tie-breaks of 1997.
      es: Un sorteo no puede repetirse, así que Cregla conserva los desempates de 1997.
    may_affect: [agc_allocation]

  - id: art-95
    locator: art. 95
    topic: agc
    evidence: text
    restatement:
      en: >
        Anexo CO-4 is rewritten and opened to stand-alone batteries. The reserve is allocated by minimising the
        cost of the whole day, start-stop prices included. Beside the annex of 1997, the grounds of invalidity
        differ, and the tie-breaks and the exclusion of spilling or intervened plants are gone.
      es: >
        El Anexo CO-4 se reescribe y se abre a las baterías independientes. La reserva se asigna minimizando el
        costo de todo el día, incluidos los precios de arranque-parada. Frente al anexo de 1997, las causales
        de invalidez son otras, y ya no figuran los desempates ni la exclusión por vertimiento o intervención.
    not_encoded:
      en: The equations of the optimisation are lost in our copy, so Cregla keeps the annex of 1997 and flags its results.
      es: Las ecuaciones de la optimización faltan en nuestra copia, así que Cregla conserva el anexo de 1997 y marca sus resultados.
    may_affect: [agc_offer_admitted, agc_allocation]
