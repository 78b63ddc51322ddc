id: creg-101-066-2024
kind: resolution
name: CREG 101 066/2024
title:
  en: Upper and lower scarcity prices
  es: Precios de escasez superior e inferior
official_url: https://gestornormativo.creg.gov.co/gestor/entorno/docs/resolucion_creg_101-66_2024.htm
read_in:
  - "CREG 101 066/2024, copy without its equations (GitHub, jpsalamanca-co/creg-mcp)"
  - "CREG 101 097/2026, copy without its equations (GitHub, jpsalamanca-co/creg-mcp)"
effective:
  from: 2025-03-01
  evidence: secondary
  window: [2025-01-16, 2025-03-01]
  basis:
    en: >-
      Art. 40 gives it commercial effect after up to 15 days of implementation and 15 of tests. They run from
      the adjustment of Anexo 7, which CREG 101 069/2025 made on a day of 2025 that we have not read. Press
      reports put its first application on 1 March 2025.
    es: >-
      El art. 40 le da efecto comercial tras hasta 15 días de implementación y 15 de pruebas. Corren desde el
      ajuste del Anexo 7, que la CREG 101 069/2025 hizo un día de 2025 que no hemos leído. Según la prensa, se
      aplicó por primera vez el 1 de marzo de 2025.

clauses:
  - id: art-3
    locator: art. 3
    topic: scarcity
    evidence: text
    restatement:
      en: >-
        The upper scarcity price is the marginal one of CREG 140/2017 under a new name. Obligations backed by gas
        or liquid fuels that are assigned from then on take it.
      es: >-
        El precio de escasez superior es el marginal de la CREG 140/2017 con otro nombre. Lo toman las
        obligaciones respaldadas con gas o combustibles líquidos que se asignen en adelante.
    not_encoded:
      en: It is taken as XM publishes it, in marginal_scarcity_price.
      es: Se toma como lo publica XM, en precio_marginal_de_escasez.

  - id: art-4
    locator: art. 4
    topic: scarcity
    evidence: secondary
    restatement:
      en: >-
        Obligations of renewable and coal plants assigned from then on take a lower scarcity price. It starts at
        359 COP/kWh and follows the reference cost of coal of two months before, against that of June 2024. The
        wording read includes the changes of CREG 101 069/2025 art. 12. Its equation is lost, and is rebuilt
        from its variables.
      es: >-
        Las obligaciones de plantas renovables y de carbón asignadas en adelante toman un precio de escasez
        inferior. Parte de 359 COP/kWh y sigue el costo de referencia del carbón de dos meses antes, frente al
        de junio de 2024. La redacción leída incluye los cambios del art. 12 de la CREG 101 069/2025. Su
        ecuación se perdió y se reconstruye con sus variables.

  - id: art-13
    locator: art. 13
    topic: scarcity
    evidence: text
    restatement:
      en: Each obligation is called when the spot price exceeds its own scarcity price.
      es: Cada obligación es exigible cuando el precio de bolsa supera su propio precio de escasez.

  - id: art-15
    locator: "art. 15"
    topic: scarcity
    evidence: text
    restatement:
      en: >-
        The three scarcity prices are put in order. Spot trades have one price between the lowest and the middle
        one, another up to the highest, and a third above it.
      es: >-
        Se ordenan los tres precios de escasez. Las transacciones en bolsa tienen un precio entre el menor y el
        intermedio, otro hasta el mayor y un tercero por encima de este.
    not_encoded:
      en: >-
        The three equations are lost from our copy, and rest on an hourly obligation that it does not define. In
        an hour that calls some obligation, give scarcity_trade_price as XM publishes it.
      es: >-
        Las tres ecuaciones faltan en nuestra copia y usan una obligación horaria que esta no define. En una
        hora en que alguna obligación es exigible, indique scarcity_trade_price como lo publica XM.

  - id: art-15-uncalled
    locator: "art. 15"
    topic: scarcity
    evidence: secondary
    restatement:
      en: >-
        In a band whose scarcity prices no obligation is tied to, spot trades keep the spot price. This is
        rebuilt from the variables of the lost equations.
      es: >-
        En una franja a cuyos precios de escasez no está ligada ninguna obligación, las transacciones conservan
        el precio de bolsa. Esto se reconstruye con las variables de las ecuaciones perdidas.

  - id: art-16
    locator: "art. 16"
    topic: scarcity
    evidence: text
    restatement:
      en: >-
        A plant that is not centrally dispatched has its ideal generation as its daily obligation, and collects
        the reliability charge only on its spot sales. If it has sales contracts, on a day with an hour above its
        activation price it is charged the CERE on the declared firm energy that it fails to generate. In such an
        hour, a contract at the spot price takes the weighted scarcity price. Until the reliability year 2027-2028
        ends, that activation price is the upper one.
      es: >-
        Una planta no despachada centralmente tiene por obligación diaria su generación ideal, y la base de su
        recaudo es únicamente lo que vende en bolsa. Si tiene contratos de venta, el día en que alguna hora supera
        su precio de activación se le cobra el CERE por la energía firme declarada que no genere. En esa hora, un
        contrato a precio de bolsa toma el precio de escasez ponderado. Hasta que termine el año 2027-2028 del
        cargo, ese precio de activación es el superior.
    not_encoded:
      en: >-
        The charge and the contract price, which CREG 101 069/2025 art. 8 reworded before they had commercial
        effect. The rest is applied under Anexos 7 and 8 of CREG 071/2006.
      es: >-
        El cobro y el precio de los contratos, que el art. 8 de la CREG 101 069/2025 modificó antes de que
        tuvieran efecto comercial. El resto se aplica con los Anexos 7 y 8 de la CREG 071/2006.

  - id: art-17
    locator: art. 17
    topic: scarcity
    evidence: text
    restatement:
      en: Anexo 7 of CREG 071/2006 is to be rewritten for the new prices. CREG 101 069/2025 did so.
      es: >-
        El Anexo 7 de la CREG 071/2006 debe reescribirse para los nuevos precios. Lo hizo la CREG 101
        069/2025.
    not_encoded:
      en: We lack that text, so deviations from obligations are not settled while it applied.
      es: No tenemos ese texto, así que no se liquidan las desviaciones de las obligaciones mientras rigió.

  - id: art-18
    locator: "art. 18"
    topic: reliability
    evidence: text
    restatement:
      en: >-
        For the reliability charge's daily pay, disconnectable demand counts as verified, rather than as
        contracted, on a day when the spot price exceeded the plant's own activation price.
      es: >-
        En la remuneración diaria del cargo por confiabilidad, la demanda desconectable cuenta por lo
        verificado, y no por lo contratado, el día en que el precio de bolsa superó el precio de activación
        propio de la planta.

  - id: amendment-101-069-2025
    locator: "(CREG 101 069/2025)"
    topic: scarcity
    evidence: unverified
    restatement:
      en: >-
        It changed this resolution before it had commercial effect. Our copy does not note every change: that to
        art. 16 shows only in the copy of CREG 071/2006, where the wording of 2026 hides any to arts. 13, 15 and
        18.
      es: >-
        Modificó esta resolución antes de que tuviera efecto comercial. Nuestra copia no anota todos los cambios:
        el del art. 16 solo aparece en la copia de la CREG 071/2006, donde la redacción de 2026 oculta los que
        hubiera en los arts. 13, 15 y 18.
    not_encoded:
      en: We lack its text, so we do not know whether it changed the three price bands. Those of 2024 are applied.
      es: No tenemos su texto, así que no sabemos si cambió las tres franjas de precio. Se aplican las de 2024.
    may_affect: [scarcity_band, called_obligations]

readings:
  - id: coal-index
    clause: art-4
    question:
      en: The equation is lost from our copy. What is it?
      es: La ecuación falta en nuestra copia. ¿Cuál es?
    decision:
      en: The reference value times the ratio of the two coal costs, which are its only variables.
      es: El valor de referencia por el cociente de los dos costos del carbón, que son sus únicas variables.

  - id: lowest-price
    clause: art-13
    question:
      en: With three activation prices, which hours are scarcity hours?
      es: Con tres precios de activación, ¿qué horas son de escasez?
    decision:
      en: >-
        Those above the lowest. Under art. 1 one price exceeded is enough for critical conditions, and the first
        band of art. 15 begins there.
      es: >-
        Las que superan el menor. Según el art. 1 basta superar un precio para que haya condiciones críticas, y
        allí empieza la primera franja del art. 15.

  - id: band-edges
    clause: art-15
    question:
      en: >-
        Our copy prints the first band as PE1 < PB = PE2. Where does a price on an edge fall?
      es: >-
        Nuestra copia trae la primera franja como PE1 < PB = PE2. ¿Dónde cae un precio que está en el borde?
    decision:
      en: >-
        In the lower band. The sign is read as ≤, since the next band starts strictly above.
      es: >-
        En la franja inferior. El signo se lee como ≤, pues la franja siguiente empieza estrictamente por
        encima.

  - id: nothing-called
    clause: art-15-uncalled
    question:
      en: >-
        What do trades pay in a band that calls no obligation?
      es: >-
        ¿Qué pagan las transacciones en una franja en que ninguna obligación es exigible?
    decision:
      en: >-
        The spot price. The only other price among the variables is that of the obligations called. It matters,
        for the recitals of CREG 101 097/2026 say that no generator moved its obligations to the lower price.
        They speak only of the voluntary change of arts. 5 and 6: new obligations take that price under art. 4, so
        give lower_price_share for a plant that has any.
      es: >-
        El precio de bolsa. El único otro precio entre las variables es el de las obligaciones exigibles.
        Importa, pues los considerandos de la CREG 101 097/2026 dicen que ningún generador pasó sus obligaciones
        al precio inferior. Hablan solo del cambio voluntario de los arts. 5 y 6: las obligaciones nuevas toman ese
        precio por el art. 4, así que indique fracción_oef_al_precio_inferior para la planta que las tenga.
