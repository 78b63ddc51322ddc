"""Totals of some lines, by any of the ways to group them. One that lacks something says so."""

from collections import Counter
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from functools import cached_property
from typing import Any

import polars as pl

from cregla.errors import refusal
from cregla.runs.manifest import ConceptTotal
from cregla.web.serve.ledger_index import SUMS, LedgerIndex
from cregla.web.serve.narrowing import REASONS, STATES, Narrowing
from cregla.wording import _

PERIODS = ("month", "date", "hour")
GROUPINGS = ("concept", "agent", "plant", *PERIODS, "clause")
_NOTHING = Decimal("0.00")


@dataclass(frozen=True)
class Total:
    key: Any = None  # None gathers the lines that have no such thing
    lines: int = 0
    missing: int = 0
    assumed: int = 0
    flagged: int = 0
    published: int = 0
    published_cop: Decimal = _NOTHING  # their part of the net
    received: Decimal = _NOTHING
    paid: Decimal = _NOTHING  # negative
    not_settled: bool = False  # some payment that belongs here could not be settled at all

    @property
    def net(self) -> Decimal | None:
        is_unknown = self.lines == self.missing and not self.is_complete
        return None if is_unknown else self.received + self.paid

    @property
    def computed_cop(self) -> Decimal:
        return self.received + self.paid - self.published_cop

    @property
    def is_complete(self) -> bool:
        return not self.missing and not self.not_settled


class Totals:
    def __init__(self, index: LedgerIndex, narrowing: Narrowing) -> None:
        self.index, self.run, self.narrowing = index, index.run, narrowing
        self.days = [day for day in self.run.manifest.days if narrowing.covers(day)]
        self.months = sorted({day.replace(day=1) for day in self.days})

    def cells(self, column: str) -> pl.DataFrame:
        is_hourly = self.narrowing.hour or column == "hour"
        return self.hourly if is_hourly else self.index.cells(self.narrowing, column)

    @cached_property
    def whole(self) -> Total:
        (row,) = _add_up(self.cells("month").with_columns(key=None), "key") or [{}]
        return Total(**row, not_settled=bool(self.not_settled()))

    def by(self, grouping: str) -> list[Total]:
        if grouping == "hour" and not self.narrowing.day:
            raise refusal("by", _("totals by hour need a single day"), _("Add date."))
        rows = {row["key"]: row for row in _add_up(self.cells(grouping), grouping)}
        # What could not be settled has no lines, and must not drop out of sight for that.
        expected: dict[str, list[Any]] = {
            "concept": [total.concept for total in self.not_settled()],
            "month": self.months,
            "date": self.days,
        }
        rows |= {key: {"key": key} for key in expected.get(grouping, ()) if key not in rows}
        totals = [
            Total(**row, not_settled=bool(self.not_settled(grouping, key))) for key, row in rows.items()
        ]
        if grouping == "concept":
            return sorted(totals, key=lambda total: self.run.manifest.concepts.index(total.key))
        if grouping in PERIODS:
            return sorted(totals, key=lambda total: (total.key is None, total.key))
        return sorted(totals, key=lambda total: (total.key is None, -abs(total.net or _NOTHING), total.key))

    @cached_property
    def hourly(self) -> pl.DataFrame:
        return self.index.hourly_cells(self.narrowing)

    def by_day_and_hour(self) -> dict[tuple[date, int], Total]:
        found: dict[tuple[date, int], Total] = {}
        for (day,), cells in self.hourly.drop_nulls("hour").group_by("date"):
            found |= {(day, row["key"]): Total(**row) for row in _add_up(cells, "hour")}
        return found

    def not_settled(self, grouping: str = "", key: Any = None) -> list[ConceptTotal]:
        """The payments that could not be settled, of those that might have lines in this group."""
        if not (candidates := [total for total in self.run.manifest.summary.totals if total.not_settled]):
            return []
        group = self.narrowing if key is None else self.narrowing.within(grouping, key)
        months = {key.replace(day=1)} if isinstance(key, date) else set(self.months)
        book, vocabulary = self.run.rulebook, self.run.rulebook.vocabulary

        def may_be_theirs(concept: str) -> bool:
            cited = {concept, *(rule.spec.cites for rule in book.by_quantity[concept])}
            if group.clause and all(
                rule.quantity not in cited for rule in book.by_clause[book.clauses[group.clause]]
            ):
                return False
            entity = vocabulary.quantities[concept].grain.entity
            parties = [kind for kind in ("agent", "plant") if getattr(group, kind)]
            return all(vocabulary.scope.hierarchy.links(entity, kind) is not None for kind in parties)

        return [
            total
            for total in candidates
            if group.concept in (None, total.concept)
            and months.intersection(total.not_settled)
            and may_be_theirs(total.concept)
        ]

    def reasons(self, state: str) -> list[tuple[str, int]]:
        """Why lines are in this state, with how many each reason touches."""
        counts: Counter[str] = Counter()
        listed = self.cells(REASONS[state]).group_by(REASONS[state]).agg(pl.sum("lines")).drop_nulls()
        for text, lines in listed.iter_rows():
            counts.update(dict.fromkeys(text.split(", "), lines))
        return sorted(counts.items(), key=lambda item: (-item[1], item[0]))

    def ownerless_lines(self) -> int:
        """Plants' lines that might be this agent's, since the files name no owner for them."""
        if not self.narrowing.agent:
            return 0
        ownerless = pl.col("agent").is_null(), pl.col("plant").is_not_null()
        return int(self.index.cells(self.narrowing.but(agent=None), "month", *ownerless)["lines"].sum())


def _add_up(cells: pl.DataFrame, grouping: str) -> list[dict[str, Any]]:
    sums = cells.group_by(key=grouping).agg(pl.sum(*SUMS))
    return sums.rename({f"{state}_lines": state for state in STATES}).to_dicts()
