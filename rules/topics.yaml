# How far the amendments of each topic were looked for. A result of a later day is flagged.
# A copy's notes name only the latest amendment of each clause, so an earlier one may be unknown too.
topics:
  spot-price:
    amendments_sought_until: 2026-06-22
    basis:
      en: >-
        The consolidated copy of CREG 024/1995 bears no date. The latest amendment in it whose day is known is
        CREG 101 113/2026, published on 22 June 2026. CREG 101 127/2026 is known only from a summary.
      es: >-
        La copia consolidada de la CREG 024/1995 no tiene fecha. Su última modificación de día conocido es la
        CREG 101 113/2026, publicada el 22 de junio de 2026. La CREG 101 127/2026 solo se conoce por un
        resumen.

  spot-trades:
    amendments_sought_until: 2026-06-22
    basis:
      en: >-
        The consolidated copy of CREG 024/1995 bears no date. The latest amendment in it whose day is known is
        CREG 101 113/2026, published on 22 June 2026.
      es: >-
        La copia consolidada de la CREG 024/1995 no tiene fecha. Su última modificación de día conocido es la
        CREG 101 113/2026, publicada el 22 de junio de 2026.

  negative-reconciliation:
    amendments_sought_until: 2026-09-12
    basis:
      en: >-
        The copies of CREG 060/2019 and 101 097/2026 say that their validity was checked on 12 September 2026.
        No consolidated copy of CREG 034/2001 was found, so an amendment noted only there would be missed.
      es: >-
        Las copias de las CREG 060/2019 y 101 097/2026 dicen que su vigencia se comprobó el 12 de septiembre
        de 2026. No se halló una copia consolidada de la CREG 034/2001, así que se pasaría por alto una
        modificación anotada solo en ella.

  positive-reconciliation:
    amendments_sought_until: 2026-09-12
    basis:
      en: >-
        The copy of CREG 060/2019 says that its validity was checked on 12 September 2026. No consolidated
        copy of CREG 034/2001 was found, and the latest description read of the thermal price is of December
        2023.
      es: >-
        La copia de la CREG 060/2019 dice que su vigencia se comprobó el 12 de septiembre de 2026. No se halló
        una copia consolidada de la CREG 034/2001, y la última descripción leída del precio térmico es de
        diciembre de 2023.

  restrictions:
    amendments_sought_until: 2026-06-22
    basis:
      en: >-
        The consolidated copy of CREG 024/1995 bears no date. The latest amendment in it whose day is known is
        CREG 101 113/2026, published on 22 June 2026. No copy of CREG 063/2000 was found, so none of its
        amendments is known.
      es: >-
        La copia consolidada de la CREG 024/1995 no tiene fecha. Su última modificación de día conocido es la
        CREG 101 113/2026, publicada el 22 de junio de 2026. No se halló una copia de la CREG 063/2000, así
        que no se conoce ninguna de sus modificaciones.

  deviations:
    amendments_sought_until: 2026-09-12
    basis:
      en: >-
        The copy of CREG 060/2019 says that its validity was checked on 12 September 2026. Its latest
        amendment, CREG 101 119/2026, is also the latest in the undated copy of CREG 024/1995.
      es: >-
        La copia de la CREG 060/2019 dice que su vigencia se comprobó el 12 de septiembre de 2026. Su última
        modificación, la CREG 101 119/2026, es también la última de la copia sin fecha de la CREG 024/1995.

  agc:
    amendments_sought_until: 2026-06-22
    basis:
      en: >-
        CREG 101 113/2026, published on 22 June 2026, rewrites Anexo CO-4 and still names CREG 064/2000 and
        027/2016 for the payment. No consolidated copy of those two was found.
      es: >-
        La CREG 101 113/2026, publicada el 22 de junio de 2026, reescribe el Anexo CO-4 y sigue nombrando las
        CREG 064/2000 y 027/2016 para el pago. No se halló una copia consolidada de esas dos.

  scarcity:
    amendments_sought_until: 2026-09-12
    basis:
      en: >-
        The copies of CREG 071/2006 and 101 097/2026 say that their validity was checked on 12 September 2026.
        That of 071/2006 counts 39 amending resolutions, and omits the wordings that they replaced.
      es: >-
        Las copias de las CREG 071/2006 y 101 097/2026 dicen que su vigencia se comprobó el 12 de septiembre
        de 2026. La de la 071/2006 cuenta 39 resoluciones modificatorias y omite las redacciones que
        sustituyeron.

  reliability:
    amendments_sought_until: 2026-09-12
    basis:
      en: >-
        The copy of CREG 071/2006 says that its validity was checked on 12 September 2026. It omits the
        earlier wordings of Anexo 8.
      es: >-
        La copia de la CREG 071/2006 dice que su vigencia se comprobó el 12 de septiembre de 2026. Omite las
        redacciones anteriores del Anexo 8.

  fazni:
    amendments_sought_until: 2024-04-30
    basis:
      en: >-
        Its law has not been read, and no amendment was looked for. This is the last day on which XM's figures
        were seen to follow the rule.
      es: >-
        No se ha leído su ley ni se buscaron modificaciones. Este es el último día en que se vio que las
        cifras de XM siguen la regla.
