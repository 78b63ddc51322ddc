"""The ledger added up by day, once, so that a year's totals need not read a year's lines."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date

import polars as pl

from cregla.errors import refusal, suggest
from cregla.evaluation.ledger_schema import ledger_schema
from cregla.runs.run import Run
from cregla.web.serve.narrowing import REASONS, STATES, Narrowing
from cregla.wording import _

PAGE_LINES = 100
# A page ends early rather than search more lines than this for its own.
_MOST_SEARCHED = 1_000_000
_NAMES = ("concept", "agent", "plant", "clause", "status", *REASONS.values())
_AMOUNT = pl.col("amount_cop")
_AMOUNTS = {"received": _AMOUNT > 0, "paid": _AMOUNT < 0, "published_cop": pl.col("status") == "published"}
SUMS = ("lines", *(f"{state}_lines" for state in STATES), *_AMOUNTS)
_IS_IN_STATE = {
    "missing": pl.col("status") == "missing",
    "assumed": pl.col("assumed").is_not_null(),
    "flagged": pl.col("flags").is_not_null(),
    "published": pl.col("status") == "published",
}
_MONTH = pl.col("date").dt.month_start()


@dataclass(frozen=True)
class Page:
    lines: pl.DataFrame
    number: int
    pages: int
    before: int  # lines on earlier pages
    total: int


class LedgerIndex:
    """A cell is the lines of one day that agree in concept, parties, clause and marks."""

    def __init__(self, run: Run) -> None:
        self.run = run
        self.no_lines = ledger_schema(published=run.manifest.published).to_frame()
        entries = [(rule.id, case and case.id, (case or rule).clause.id) for rule, case in run.codes.entries]
        self._clauses = pl.DataFrame(
            entries, dict.fromkeys(("rule", "case", "clause"), pl.String), orient="row"
        )
        cells = pl.concat([self._add_up(run.scan_ledger(month)) for month in run.months], rechunk=True)
        # Most views need the days or the parties but not both, and then a far smaller table serves.
        smaller = [
            cells.drop(unused).group_by(pl.exclude(SUMS)).agg(pl.sum(*SUMS))
            for unused in (["agent", "plant"], ["date"])
        ]
        self._tables = sorted([*smaller, cells], key=len)
        self._sizes = dict(cells.group_by("month").agg(pl.sum("lines")).iter_rows())
        self._marks = {name: cells[name].drop_nulls().unique().to_list() for name in REASONS.values()}

    def cells(self, narrowing: Narrowing, column: str, *also: pl.Expr) -> pl.DataFrame:
        """That column and the sums, whatever the hour."""
        tests = [
            *self._tests(narrowing),
            *also,
            *([pl.col("clause") == narrowing.clause] if narrowing.clause else []),
        ]
        needed = {column, *(name for test in tests for name in test.meta.root_names())}
        table = next(table for table in self._tables if needed <= set(table.columns))
        return table.lazy().filter(pl.lit(True), *tests).select(column, *SUMS).collect()

    def hourly_cells(self, narrowing: Narrowing) -> pl.DataFrame:
        """These are read from the ledger, so ask only for a few days."""
        lines = [self._scan(narrowing, month) for month in self._months(narrowing)]
        return self._add_up(pl.concat([self.no_lines.lazy(), *lines]), "hour")

    def months_of_lines(self, narrowing: Narrowing) -> Iterator[pl.DataFrame]:
        for month in self._months(narrowing):
            yield self._in_order(narrowing, month)

    def page(self, narrowing: Narrowing, cells: pl.DataFrame, number: int) -> Page:
        days = cells.group_by("date").agg(pl.sum("lines")).sort("date").with_columns(month=_MONTH)
        days = days.with_columns(end=pl.col("lines").cum_sum()).with_columns(
            start=pl.col("end") - pl.col("lines")
        )
        total = int(days["lines"].sum())
        starts = self._page_starts(days) or [0]
        if number > len(starts):
            raise refusal("page", _("there are only {count}", count=len(starts)))
        first, last = starts[number - 1], [*starts, total][number]
        days = days.filter(pl.col("end") > first, pl.col("start") < last)
        lines = self.no_lines
        if len(days):
            span = narrowing.but(start=days["date"][0], end=days["date"][-1])
            lines = pl.concat([self._in_order(span, month) for month in days["month"].unique().sort()])
            lines = lines.slice(first - days["start"][0], last - first)
        return Page(lines, number, len(starts), first, total)

    def _page_starts(self, days: pl.DataFrame) -> list[int]:
        starts: list[int] = []
        searched = 0
        months = days.group_by("month").agg(pl.min("start"), pl.max("end")).sort("month")
        for month, start, end in months.iter_rows():
            searched += self._sizes[month]
            begins_a_page = not starts or searched > _MOST_SEARCHED
            if more := range(start if begins_a_page else starts[-1] + PAGE_LINES, end, PAGE_LINES):
                starts += more
                searched = self._sizes[month]
        return starts

    def _in_order(self, narrowing: Narrowing, month: date) -> pl.DataFrame:
        return self._scan(narrowing, month).collect().sort("date", "hour", maintain_order=True)

    def _months(self, narrowing: Narrowing) -> pl.Series:
        return self.cells(narrowing, "month")["month"].unique().sort()

    def _scan(self, narrowing: Narrowing, month: date) -> pl.LazyFrame:
        tests = [pl.lit(True), *self._tests(narrowing)]
        if narrowing.hour:
            tests.append(pl.col("hour") == narrowing.hour)
        if narrowing.clause:
            cited = self._clauses.filter(clause=narrowing.clause).iter_rows()
            cases = (
                (pl.col("rule") == rule) & pl.col("case").eq_missing(case) for rule, case, _clause in cited
            )
            tests.append(pl.any_horizontal(False, *cases))
        return self.run.scan_ledger(month).filter(tests)

    def _tests(self, narrowing: Narrowing) -> Iterator[pl.Expr]:
        """Those that read alike on cells and on lines."""
        for name in ("concept", "agent", "plant"):
            if value := getattr(narrowing, name):
                yield pl.col(name) == value
        if narrowing.start:
            yield pl.col("date") >= narrowing.start
        if narrowing.end:
            yield pl.col("date") <= narrowing.end
        if narrowing.state and narrowing.reason:
            listed = {text: text.split(", ") for text in self._marks[REASONS[narrowing.state]]}
            if not (found := [text for text, reasons in listed.items() if narrowing.reason in reasons]):
                known = {reason for reasons in listed.values() for reason in reasons}
                cause = _("no line is {state} for {reason}", state=narrowing.state, reason=narrowing.reason)
                raise refusal("reason", cause, suggest(narrowing.reason, known))
            yield pl.col(REASONS[narrowing.state]).is_in(found)
        elif narrowing.state:
            yield _IS_IN_STATE[narrowing.state]

    def _add_up(self, lines: pl.LazyFrame, *finer: str) -> pl.DataFrame:
        count = pl.col("lines")
        return (
            lines.with_columns(pl.when(test).then(_AMOUNT).alias(name) for name, test in _AMOUNTS.items())
            .group_by("date", *finer, *(name for name in _NAMES if name != "clause"), "rule", "case")
            .agg(pl.sum(*_AMOUNTS), lines=pl.len().cast(pl.Int64))
            .join(self._clauses.lazy(), on=("rule", "case"), how="left", nulls_equal=True)
            .drop("rule", "case")
            .with_columns(
                pl.col(_NAMES).cast(pl.Categorical),
                *((count * test).alias(f"{state}_lines") for state, test in _IS_IN_STATE.items()),
                month=_MONTH,
            )
            .collect()
        )
