"""Cut a period into the parts that one request may ask for, around those that a folder already holds."""

from calendar import monthrange
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date, timedelta

from cregla.facts.download.series import Series
from cregla.rulebook.spans import Span, first_shared_day

# A month of a bulky series could pass the size that the readers take.
BULKY_DAYS = 8


@dataclass(frozen=True)
class Part:
    series: Series
    span: Span

    @property
    def file_name(self) -> str:
        return f"{self.series.name}_{self.span.first}_{self.span.last}.json"


def parts_of(series: Series, period: Span, held: Sequence[Span]) -> list[Part]:
    """A held span is only ever asked for whole, and a new one fills a gap: so no two files overlap."""
    if series.frequency == "lists":
        # A listing is of the day on which it is asked for, whatever the period.
        return [Part(series, max(held, default=period))]
    period = Span(period.first, min(period.last, series.until))
    if series.frequency == "monthly":
        period = Span(period.first.replace(day=1), _month_end(period.last))
    within = [span for span in held if first_shared_day([span], [period])]
    new = (span for gap in period.without(held) for span in _cut(series, gap))
    return [Part(series, span) for span in sorted([*within, *new])]


def _cut(series: Series, gap: Span) -> Iterator[Span]:
    """By calendar month, or by year for a monthly series: within the limits of both services."""
    first = gap.first
    while first <= gap.last:
        last = min(gap.last, date(first.year, 12, 31) if series.frequency == "monthly" else _month_end(first))
        if series.is_bulky:
            last = min(last, first + timedelta(days=BULKY_DAYS - 1))
        yield Span(first, last)
        first = last + timedelta(days=1)


def _month_end(day: date) -> date:
    return day.replace(day=monthrange(day.year, day.month)[1])
