"""The days of a period for which the files give nothing."""

from collections.abc import Iterator, Sequence
from datetime import date
from itertools import pairwise

from cregla import wording
from cregla.facts.model import Notice
from cregla.facts.spelling import some
from cregla.wording import ngettext

UNCOVERED_PERIOD = "uncovered_period"  # the user asked for those days, so it fails --strict


def coverage_notices(days: Sequence[date], start: date | None, end: date | None) -> Iterator[Notice]:
    """`days` are those of the period that have data. An end that was not asked for is the files' own."""
    edges = [
        (start or days[0]).toordinal() - 1,
        *map(date.toordinal, days),
        (end or days[-1]).toordinal() + 1,
    ]
    gaps = [
        (date.fromordinal(before + 1), date.fromordinal(after - 1))
        for before, after in pairwise(edges)
        if after - before > 1
    ]
    count = sum((last - first).days + 1 for first, last in gaps)
    if gaps and (start or end):
        yield Notice.of(
            UNCOVERED_PERIOD,
            lambda: ngettext(
                "The files have no data for {count} day of the period asked for: {days}. "
                "Add its files, or change --from and --to.",
                "The files have no data for {count} days of the period asked for: {days}. "
                "Add their files, or change --from and --to.",
                count,
                days=_in_words(gaps),
            ),
        )
    elif gaps:
        yield Notice.of(
            "skipped_days",
            lambda: ngettext(
                "The files skip {count} day, which is not settled: {days}.",
                "The files skip {count} days, which are not settled: {days}.",
                count,
                days=_in_words(gaps),
            ),
        )


def _in_words(gaps: Sequence[tuple[date, date]]) -> str:
    return some(" – ".join(map(wording.day, dict.fromkeys(gap))) for gap in gaps)
