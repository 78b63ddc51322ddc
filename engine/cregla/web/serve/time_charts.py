"""How totals, or one value, move over time."""

from decimal import Decimal

from cregla import wording
from cregla.evaluation.grid import HOURS, Key
from cregla.language.tree import Scalar
from cregla.reports.blocks import LineChart
from cregla.reports.grounds import period
from cregla.trace.derivation import Derivation
from cregla.trace.deriver import Deriver
from cregla.web.law import Law
from cregla.web.serve.totals import Total, Totals
from cregla.wording import _

_MOST_DAYS_BY_HOUR = 3
_MOST_DAYS = 400
_MILLION = Decimal(1_000_000)


def _over_time(totals: Totals) -> tuple[str, dict[str, Total]]:
    days = totals.days
    if len(days) > _MOST_DAYS:
        return _("month"), {wording.month(total.key): total for total in totals.by("month")}
    if len(days) > _MOST_DAYS_BY_HOUR:
        return _("day"), {wording.day(total.key): total for total in totals.by("date")}
    found = totals.by_day_and_hour()
    periods: dict[str, Total] = {}
    for day in days:
        no_lines = Total(not_settled=bool(totals.not_settled("date", day)))
        for hour in range(1, HOURS + 1):
            label = _("Hour {hour}", hour=hour) if len(days) == 1 else period(Key(None, day, hour), "hour")
            periods[label] = found.get((day, hour), no_lines)
    return _("hour"), periods


def totals_chart(totals: Totals) -> list[LineChart]:
    """One, or none where there is nothing to draw."""
    whole = totals.whole
    if totals.narrowing.hour or not (whole.received or whole.paid):
        return []
    step, periods = _over_time(totals)
    is_large = any(max(total.received, -total.paid) >= _MILLION for total in periods.values())
    scale, unit = (_MILLION, _("millions of COP")) if is_large else (1, "COP")
    series = {
        label: [
            None if total.net is None else abs(getattr(total, side)) / scale for total in periods.values()
        ]
        for side, label in (("received", _("Received")), ("paid", _("Paid")))
        if any(getattr(total, side) for total in periods.values())
    }
    subject = next(iter(series)) if len(series) == 1 else _("Amounts")
    title = [_("{amounts} by {period}, in {unit}", amounts=subject, period=step, unit=unit)]
    title += [] if whole.is_complete else [_("known amounts only")]
    title += [_("XM's own amounts included")] if whole.published else []
    return [LineChart("; ".join(title), list(periods), series)]


def through_the_day(derived: Derivation, deriver: Deriver) -> dict[Key, Scalar | None]:
    """An hourly value in each hour of its day."""
    keys = [derived.key._replace(hour=hour) for hour in range(1, HOURS + 1)] if derived.key.hour else []
    return {key: deriver.formulas.value_of(derived.quantity.name, key) for key in keys}


def value_chart(name: str, hours: dict[Key, Scalar | None], law: Law) -> list[LineChart]:
    values = [value if isinstance(value, Decimal) else None for value in hours.values()]
    title = ", ".join(filter(None, (_("Through the day"), law.unit(name))))
    labels = [_("Hour {hour}", hour=key.hour) for key in hours]
    return [LineChart(title, labels, {law.label(name): values})] if any(values) else []
