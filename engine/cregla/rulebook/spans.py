"""Runs of consecutive days."""

from collections.abc import Iterable
from datetime import date, timedelta
from typing import NamedTuple

_ONE_DAY = timedelta(days=1)


class Span(NamedTuple):
    first: date
    last: date  # date.max while it stands

    def holds(self, day: date) -> bool:
        return self.first <= day <= self.last

    def without(self, gaps: Iterable["Span"]) -> tuple["Span", ...]:
        """What is left of it, earliest first."""
        left, first = [], self.first
        for gap in sorted(gap for gap in gaps if gap.first <= self.last):
            if gap.first > first:
                left.append(Span(first, gap.first - _ONE_DAY))
            if gap.last >= self.last:
                return tuple(left)
            first = max(first, gap.last + _ONE_DAY)
        return (*left, Span(first, self.last))


def shared_spans(whole: Span, others: Iterable[Span]) -> tuple[Span, ...]:
    """The parts of one span that some other covers."""
    return whole.without(whole.without(others))


def first_shared_day(some: Iterable[Span], others: Iterable[Span]) -> date | None:
    starts = (
        start
        for one in some
        for other in others
        if (start := max(one.first, other.first)) <= min(one.last, other.last)
    )
    return min(starts, default=None)
