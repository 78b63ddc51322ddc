"""How totals, or one value, move over time."""

from decimal import Decimal

from markupsafe import Markup

from cregla.evaluation.grid import HOURS, Key
from cregla.language.tree import Scalar
from cregla.trace.derivation import Derivation
from cregla.trace.deriver import Deriver
from cregla.views.html.charts import line_chart
from cregla.views.html.run_law import RunLaw
from cregla.views.serve.totals import Total, Totals
from cregla.views.wording import Voice

_MOST_DAYS_BY_HOUR = 3
_MOST_DAYS = 400
_MILLION = Decimal(1_000_000)


def _over_time(totals: Totals, voice: Voice) -> tuple[str, dict[str, Total]]:
    say, days = voice.say, totals.days
    if len(days) > _MOST_DAYS:
        return say("By month", "Por mes"), {f"{own.key:%Y-%m}": own for own in totals.by("month")}
    if len(days) > _MOST_DAYS_BY_HOUR:
        return say("By day", "Por día"), {str(own.key): own for own in totals.by("date")}
    found = totals.by_day_and_hour()
    periods: dict[str, Total] = {}
    for day in days:
        none = Total(not_settled=bool(totals.not_settled("date", day)))
        lead = say("hour", "hora") if len(days) == 1 else f"{day:%m-%d} h"
        periods |= {f"{lead} {hour}": found.get((day, hour), none) for hour in range(1, HOURS + 1)}
    return say("By hour", "Por hora"), periods


def totals_chart(totals: Totals, voice: Voice) -> Markup:
    say, whole = voice.say, totals.whole
    if totals.narrowing.hour or not (whole.received or whole.paid):
        return Markup()
    title, periods = _over_time(totals, voice)
    is_large = any(max(own.received, -own.paid) >= _MILLION for own in periods.values())
    scale, unit = (_MILLION, say("millions of COP", "millones de COP")) if is_large else (1, "COP")
    series = {
        label: [None if own.net is None else abs(getattr(own, side)) / scale for own in periods.values()]
        for side, label in (("received", say("Received", "Recibido")), ("paid", say("Paid", "Pagado")))
        if any(getattr(own, side) for own in periods.values())
    }
    if not series:
        return Markup()
    if len(series) == 1:
        title = f"{next(iter(series))} {title.lower()}"
    caveat = "" if whole.is_complete else say("; known amounts only", "; solo los montos conocidos")
    return line_chart(voice, f"{title}, {say('in', 'en')} {unit}{caveat}", list(periods), series)


def through_the_day(own: Derivation, deriver: Deriver) -> dict[Key, Scalar | None]:
    """An hourly value in each hour of its day."""
    keys = [own.key._replace(hour=hour) for hour in range(1, HOURS + 1)] if own.key.hour else []
    return {key: deriver.formulas.value_of(own.quantity.name, key) for key in keys}


def value_chart(own: Derivation, hours: dict[Key, Scalar | None], law: RunLaw) -> Markup:
    values = [value if isinstance(value, Decimal) else None for value in hours.values()]
    if not any(values):
        return Markup()
    say, name = law.voice.say, own.quantity.name
    title = ", ".join(filter(None, (say("Through the day", "A lo largo del día"), law.phrases.unit(name))))
    labels = [f"{say('hour', 'hora')} {key.hour}" for key in hours]
    return line_chart(law.voice, title, labels, {law.phrases.label(name): values})
