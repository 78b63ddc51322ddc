"""Add up a comparison as its months go by. Only sums stay in memory; lines wait on disk."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from typing import NamedTuple

import numpy as np
import polars as pl

from cregla.analysis.comparison.amounts import NOTHING, PAIR_SCHEMA, PARTY, PESOS, SIDES, Amounts
from cregla.analysis.comparison.changed_lines import ChangedLines
from cregla.analysis.comparison.faults import SideFaults, add_faults
from cregla.analysis.comparison.month_states import MonthStates
from cregla.analysis.comparison.parties import Parties
from cregla.analysis.comparison.steps import Step
from cregla.evaluation import marks
from cregla.evaluation.marks import Mark

_OWED_IN = ("kWh", "COP")
_WHOSE = {"month": pl.Date()} | dict.fromkeys(("concept", *PARTY, "group"), pl.String())
SUMS = dict.fromkeys(("base_cop", "other_cop", "difference_cop"), PESOS) | {
    **dict.fromkeys(("lines", "changed", "set_apart", "base_missing", "other_missing"), pl.Int64()),
    # What the lines set apart come to, on the side that knows their amount.
    **dict.fromkeys(("base_apart_cop", "other_apart_cop"), PESOS),
}
CELL_SCHEMA = pl.Schema({**_WHOSE, "on_demand": pl.Boolean(), **SUMS})
EFFECT_SCHEMA = pl.Schema(
    {"step": pl.Int64(), **_WHOSE, "on_demand": pl.Boolean(), "effect_cop": PESOS, "alone_cop": PESOS}
)
_NO_CELLS, _NO_PAIRS = CELL_SCHEMA.to_frame(), PAIR_SCHEMA.to_frame()


@dataclass
class NotSettled:
    """A payment that a change reaches, and that a side could not settle at all in some months."""

    months: set[date] = field(default_factory=set)
    sides: set[str] = field(default_factory=set)
    lacks: set[str] = field(default_factory=set)


class Tally:
    def __init__(self, steps: Sequence[Step]) -> None:
        self.steps = steps
        self.cells = [CELL_SCHEMA.to_frame()]
        self.effects = [EFFECT_SCHEMA.to_frame()]
        self.changed_lines = ChangedLines()
        self.not_alone: set[int] = set()  # steps that leave lines missing when applied alone
        self.reached: set[str] = set()
        self.not_settled: dict[str, NotSettled] = {}
        self.lacks: Counter[tuple[str, str]] = Counter()  # lines set apart, by side and want
        self.assumed: set[str] = set()
        self.doubts: dict[Mark, set[str]] = {}  # with the sides that each hangs over
        self.demand: dict[date, Decimal | None] = {}
        self.generation: dict[date, Decimal | None] = {}
        self.balances: dict[tuple[str, str], Decimal | None] = {}  # at the end, by side and quantity
        self.faults = {side: SideFaults() for side in SIDES}

    def add(self, states: MonthStates, concepts: Sequence[str]) -> None:
        parties, month = Parties.of(states, states.compared.ends), states.first
        self.demand[month], self.generation[month] = parties.demand, parties.generation
        notable, all_gains, changed = [_NO_PAIRS], [], []
        for concept in concepts:
            amounts = Amounts(states, concept, states.compared.ends)
            summary = _summary(amounts, parties)
            self.cells.append(summary.cells)
            notable.append(summary.notable)
            for at, column, gains in amounts.effects(self.steps):
                if gains is None:
                    self.not_alone.add(at)
                else:
                    all_gains.append(_Gains(concept, at + 1, column, gains))
            self._note(amounts, summary)
            changed += [concept] * (amounts.is_reached and summary.cells["lines"].sum() > 0)
        self.changed_lines.add(month, pl.concat(notable))
        if all_gains:
            self.effects.append(_effects(month, all_gains, parties))
        self._note_doubts(states, changed)
        if month == states.compared.months[-1]:
            self._note_balances(states)
        add_faults([self.faults[side] for side in SIDES], states, concepts)

    def _note(self, amounts: Amounts, summary: "_Summary") -> None:
        self.lacks.update(summary.lacks)
        if amounts.is_reached:
            self.reached.add(amounts.concept)
        for side, lines in zip(SIDES, amounts.ends, strict=True):
            if not amounts.is_reached:
                continue
            self.assumed |= {mark.subject for mark in lines.marks if mark.kind == marks.ASSUMED}
            if lines.not_settled:
                unsettled = self.not_settled.setdefault(amounts.concept, NotSettled())
                unsettled.months.add(amounts.states.first)
                unsettled.sides.add(side)
                unsettled.lacks.update(lines.not_settled)

    def _note_balances(self, states: MonthStates) -> None:
        """A debt that one side alone carries from day to day is not settled by the period's payments."""
        for side, month, opposite in zip(SIDES, states.ends, states.ends[::-1], strict=True):
            groups = month.variant.schedule.recurrences
            for name in sorted(month.evaluation.carried & groups.keys() - opposite.variant.graph.keys()):
                quantity = month.vocabulary.quantities[name]
                is_debt = str(quantity.type.unit) in _OWED_IN and quantity.grain.time == "day"
                is_used = any(month.key(member) in states.results for member in groups[name])
                if is_debt and is_used and all(rule.is_proposal for rule in month.rules_of(name)):
                    values = month.column(name).values.tail(month.grid.rows_per_day(quantity.grain))
                    self.balances[side, name] = None if values.has_nulls() else Decimal(values.sum())

    def _note_doubts(self, states: MonthStates, concepts: Sequence[str]) -> None:
        compared = states.compared
        for label, side, month in zip(SIDES, compared.sides, states.ends, strict=True):
            days, known = {compared.rules.like(day) for day in month.grid.days}, side.schedule.rulebook
            read = month.rests_on(concepts) & known.vocabulary.quantities.keys()
            names = [name for name in read if name in concepts or month.is_ruled(name)]
            for kind, clause in (
                doubt for name in names for day in days for doubt in side.schedule.doubts(name, day)
            ):
                self.doubts.setdefault(Mark(kind, clause.id), set()).add(label)


class _Gains(NamedTuple):
    concept: str
    step: int
    column: str
    by_party: pl.DataFrame


def _effects(month: date, all_gains: Sequence[_Gains], parties: Parties) -> pl.DataFrame:
    labels = pl.DataFrame([gains[:3] for gains in all_gains], _Gains._fields[:3], orient="row")
    rows = np.repeat(np.arange(len(all_gains)), [len(gains.by_party) for gains in all_gains])
    table = pl.concat(gains.by_party for gains in all_gains).hstack(labels[rows])
    amounts = {
        name: pl.when(column=name).then("amount_cop").otherwise(NOTHING)
        for name in ("effect_cop", "alone_cop")
    }
    described = parties.describe(table.with_columns(month=month, **amounts))
    return described.select(EFFECT_SCHEMA.names()).cast(EFFECT_SCHEMA)


@dataclass(frozen=True)
class _Summary:
    """Of one payment in one month."""

    cells: pl.DataFrame
    notable: pl.DataFrame  # the lines that differ or are set apart
    lacks: Counter[tuple[str, str]]


def work_out_base(states: MonthStates, concepts: Sequence[str]) -> None:
    """The base side's lines, and the sums of each payment for when no change reaches it."""
    base = states.compared.ends[0]
    parties = Parties.of(states, (base, base))
    for concept in concepts:
        _summary(Amounts(states, concept, (base, base)), parties)


def _summary(amounts: Amounts, parties: Parties) -> _Summary:
    def summarise() -> _Summary:
        lacks = Counter[tuple[str, str]]()
        if all(not lines.count for lines in amounts.ends):
            return _Summary(_NO_CELLS, _NO_PAIRS, lacks)
        pairs = amounts.pairs
        for side in SIDES:
            for listed, count in pairs[f"{side}_lacks"].drop_nulls().value_counts().iter_rows():
                lacks.update({(side, want): count for want in listed.split(", ")})
        cells = _cells(pairs).with_columns(month=amounts.states.first, concept=pl.lit(amounts.concept))
        cells = parties.describe(cells).select(CELL_SCHEMA.names()).cast(CELL_SCHEMA)
        return _Summary(cells, pairs.filter(pl.col("difference_cop").ne_missing(0)), lacks)

    return amounts.states.once(("summary", amounts.key, parties), summarise)


def _cells(pairs: pl.DataFrame) -> pl.DataFrame:
    difference = pl.col("difference_cop")
    apart = difference.is_null()
    sums = [
        total
        for side in SIDES
        for total in (
            pl.when(~apart).then(f"{side}_cop").sum().alias(f"{side}_cop"),
            pl.when(apart).then(f"{side}_cop").sum().alias(f"{side}_apart_cop"),
            pl.col(f"{side}_cop").null_count().alias(f"{side}_missing"),
        )
    ]
    return pairs.group_by(PARTY).agg(
        *sums,
        difference.sum(),
        lines=difference.count(),
        changed=(difference != 0).sum(),
        set_apart=apart.sum(),
    )
