"""A change may reach a quantity that the files give. Recompute it on both sides, or say that it is unseen."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import date, timedelta
from decimal import Decimal

import numpy as np
import polars as pl

from cregla.analysis.comparison.changes import OF_INPUTS, Change
from cregla.analysis.comparison.compared_sides import ComparedSides, ledger_inputs
from cregla.analysis.comparison.month_states import MonthStates, SharedMonth
from cregla.evaluation import case_codes, marks
from cregla.evaluation.column import Mask, holds, nulls
from cregla.evaluation.marks import Mark
from cregla.evaluation.rows import Rows
from cregla.facts.catalogue import suppliers
from cregla.language import tree
from cregla.rulebook.ordering import reachable

Days = frozenset[date]
NO_RULE = "no-rule"  # why it cannot be recomputed, when no input is to blame


@dataclass
class Unseen:
    """The files' values stood on both sides, so whatever these changes do to them is left out."""

    quantity: str
    changes: Sequence[Change]
    days: int = 0
    needs: set[Mark] = field(default_factory=set)  # empty when recomputing was not tried
    is_assumed: bool = False  # --assume stood on both sides, rather than the files


@dataclass
class Recomputed:
    quantity: str
    days: int = 0
    values: int = 0
    sums: tuple[Decimal, ...] = (Decimal(0),) * 3  # as given, on the base and on the other side


class Published:
    def __init__(self, compared: ComparedSides, concepts: Sequence[str], *, recompute: bool) -> None:
        self.compared = compared
        self.recompute = recompute
        self.unseen: dict[str, Unseen] = {}
        self.recomputed: dict[str, Recomputed] = {}
        self._done: set[date] = set()
        wanted = ledger_inputs(compared.vocabulary, concepts)
        self._read = [reachable(compared.variant(end).graph, wanted) for end in compared.ends]
        exposed = filter(self._is_exposed, filter(self.covers, compared.facts[0].quantities))
        # Whatever a quantity rests on has fewer quantities behind it.
        self._exposed = sorted(exposed, key=self._depth)
        for name in sorted(compared.sides[0].assumptions.keys() & compared.sides[1].assumptions.keys()):
            if self.covers(name) and name not in compared.facts[0].quantities and self._is_exposed(name):
                self.unseen[name] = Unseen(name, self._causes(name), len(compared.days), is_assumed=True)

    def covers(self, name: str) -> bool:
        """Whether the payments compared rest on it, on either side."""
        return any(name in read for read in self._read)

    def settle(self, states: MonthStates) -> None:
        """Decide, once for each month, which of the files' values to pass over."""
        if states.first in self._done:
            return
        self._done.add(states.first)
        tried: dict[str, tuple[pl.Series, Days]] = {}
        for name in self._exposed:
            base, other = states.ends
            table = base.published(name)
            if table is None or base.ruling(name) == other.ruling(name):
                continue
            days = _days_with(base, name, ~nulls(table["value"])) - _opening_days(states, name)
            if not self.recompute:
                self._note_unseen(name, days, set())
            elif days := self._withhold(states, name, table["value"], days):
                tried[name] = table["value"], days
        # A value that the change does not move is true on both sides as given. It stays recomputed only
        # beneath one that does move.
        kept = dict.fromkeys(tried, Days())
        for name, (_, days) in tried.items():
            moved = _moved(states, name) & days
            for behind in reachable(self.compared.graph, [name]) & tried.keys():
                kept[behind] |= moved & tried[behind][1]
        for name, days in kept.items():
            states.withhold(name, days)
        for name, days in kept.items():
            self._note_recomputed(states, name, tried[name][0], days)
        for name in filter(self.covers, sorted({rule.quantity for rule in self.compared.amending})):
            table = states.ends[0].published(name)
            if table is not None and name not in self.compared.vocabulary.concepts:
                self._note_recomputed(states, name, table["value"], _moved(states, name))

    def _depth(self, name: str) -> tuple[int, list[int], str]:
        orders = (self.compared.variant(end).schedule.order for end in reversed(self.compared.ends))
        places = [order.index(name) for order in orders if name in order]
        return len(reachable(self.compared.graph, [name])), places, name

    def _causes(self, name: str) -> list[Change]:
        return [change for change in self.compared.changes_behind([name]) if change.kind not in OF_INPUTS]

    def _is_exposed(self, name: str) -> bool:
        compared, causes = self.compared, self._causes(name)
        is_decided = any(name in side.settings for side in compared.sides) or any(
            rule.quantity == name for rule in compared.amending
        )
        if is_decided or name in compared.vocabulary.concepts or name not in compared.graph:
            return False
        if all(self._takes_part(name, at) for at in range(len(compared.ends))):
            return bool(causes)
        # It exists on one side only, and was given for that side's rules. Only a what-if puts it in doubt.
        instruments = {rule.clause.instrument.id for rule in compared.rules.rulebook.by_quantity[name]}
        return any(
            cause.kind == "setting"
            or (
                cause.clause
                and cause.clause.instrument.kind == "proposal"
                and cause.clause.instrument.id not in instruments
            )
            for cause in causes
        )

    def _takes_part(self, name: str, side: int) -> bool:
        return name in self._read[side] or name in self.compared.variant(self.compared.ends[side]).graph

    def _withhold(self, states: MonthStates, name: str, given: pl.Series, days: Days) -> Days:
        """Pass over the days on which the rules can stand in for the files, and return them."""
        states.withhold(name, days)
        failed: set[date] = set()
        needs: set[Mark] = set()
        for at, month in enumerate(states.ends):
            if self._takes_part(name, at) and (
                beyond := _beyond_the_rules(month, name, ~nulls(given)) & days
            ):
                failed |= beyond
                needs |= _needs(month, name, beyond)
        states.withhold(name, days - failed)
        if not all(
            month.rules_of(name) for at, month in enumerate(states.ends) if self._takes_part(name, at)
        ):
            needs = set()
        self._note_unseen(name, frozenset(failed), needs or {Mark(marks.UNDEFINED, NO_RULE)})
        return days - failed

    def _note_unseen(self, name: str, days: Days, needs: set[Mark]) -> None:
        if days:
            unseen = self.unseen.setdefault(name, Unseen(name, self._causes(name)))
            unseen.days += len(days.intersection(self.compared.days))
            unseen.needs |= needs

    def _note_recomputed(self, states: MonthStates, name: str, given: pl.Series, days: Days) -> None:
        if not (days := days.intersection(self.compared.days)):
            return
        recomputed = self.recomputed.setdefault(name, Recomputed(name))
        recomputed.days += len(days)
        if given.dtype.is_decimal():
            columns = [given, *(month.column(name).values for month in states.ends)]
            rows = _rows_on(states.ends[0], name, days) & ~np.logical_or.reduce(list(map(nulls, columns)))
            recomputed.values += int(rows.sum())
            added = (Decimal(column.filter(pl.Series(rows)).sum()) for column in columns)
            recomputed.sums = tuple(total + more for total, more in zip(recomputed.sums, added, strict=True))


def _days_with(month: SharedMonth, name: str, mask: Mask) -> Days:
    rows = Rows.all(month.grid, month.vocabulary.quantities[name].grain)
    if rows.grain.time == "month":
        return frozenset(month.grid.days if mask.any() else ())
    return frozenset(month.grid.days[at] for at in np.unique(rows.slots("day")[mask]).tolist())


def _rows_on(month: SharedMonth, name: str, days: Days | set[date]) -> Mask:
    rows = Rows.all(month.grid, month.vocabulary.quantities[name].grain)
    chosen = np.array([day in days for day in month.grid.days])
    return chosen[rows.slots("month" if rows.grain.time == "month" else "day")]


def _opening_days(states: MonthStates, name: str) -> Days:
    """A value that both sides bring from the day before is a plain input on a day that has none."""
    ours, theirs = (month.rules_of(name) for month in states.ends)
    if ours != theirs or not all(rule.previous_day_inputs for rule in ours):
        return Days()
    days = states.compared.shared_days
    return frozenset(day for day in states.ends[0].grid.days if day - timedelta(days=1) not in days)


def _moved(states: MonthStates, name: str) -> Days:
    base, other = states.ends
    return _days_with(base, name, holds(base.column(name).values.ne_missing(other.column(name).values)))


def _beyond_the_rules(month: SharedMonth, name: str, wanted: Mask) -> Days:
    """Days with a wanted value missing, or on which a default would pass for a computed value."""
    resolved, schedule = month.resolve(name), month.variant.schedule
    has_lawful_absence = month.vocabulary.quantities[name].when_no_rule is not None
    ruled = _days_with(month, name, resolved.codes >= case_codes.FIRST_CASE)
    unruled = {
        day
        for day in month.grid.days
        if day not in ruled and (schedule.rules_for(name, day) or not has_lawful_absence)
    }
    return _days_with(month, name, wanted & nulls(resolved.column.values)) | unruled


def _needs(month: SharedMonth, name: str, days: Days, seen: tuple[str, ...] = ()) -> set[Mark]:
    """In terms of what a user can supply: inputs, and the quantities that XM publishes."""
    attempt, rows = month.attempt(name), _rows_on(month, name, days)
    gaps = {
        mark for mark, mask in attempt.values.finish().marks.items() if mark.is_gap and (mask & rows).any()
    }
    if (attempt.open & rows).any():
        # A rule that stays out for want of data says so in its scope, with known().
        for rule in month.rules_of(name):
            scope = tree.walk(rule.applies_to.node) if rule.applies_to else ()
            read = {node.name for node in scope if isinstance(node, tree.Reference)} | rule.given_inputs
            gaps |= {Mark(marks.LACKS, wanted) for wanted in read if month.published(wanted) is None}
    needs, seen = set(), (*seen, name)
    for gap in (mark for mark in gaps if mark.subject not in seen):
        is_derived = gap.kind == marks.LACKS and month.rules_of(gap.subject) and not suppliers(gap.subject)
        needs |= (_needs(month, gap.subject, days, seen) if is_derived else None) or {gap}
    return needs
