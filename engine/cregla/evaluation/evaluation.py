"""The Polars evaluator. It works a month at a time, and computes a quantity only when asked for it."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from datetime import date, timedelta
from functools import cached_property

import numpy as np
import polars as pl

from cregla.evaluation import case_codes, marks
from cregla.evaluation.binding import Binding, ColumnBinding, bind
from cregla.evaluation.calls import Answers, Calls, Solve, run_procedure
from cregla.evaluation.case_codes import CaseCodes
from cregla.evaluation.column import Column, Mask, nulls, pruned
from cregla.evaluation.formulas import Formulas
from cregla.evaluation.grid import Grid
from cregla.evaluation.inputs import Placing
from cregla.evaluation.marks import Mark
from cregla.evaluation.record import INPUTS, Record
from cregla.evaluation.resolution import Resolution, Resolved
from cregla.evaluation.rows import Rows
from cregla.facts.model import Facts
from cregla.language.tree import Reference, Scalar
from cregla.language.types import Formula
from cregla.rulebook.checks import MarketCheck
from cregla.rulebook.model import Rule
from cregla.rulebook.schedule import Schedule
from cregla.rulebook.vocabulary import Vocabulary


@dataclass(eq=False)
class Evaluation:
    """Some facts under some rules."""

    facts: Facts
    schedule: Schedule
    assumptions: Mapping[str, Scalar] = field(default_factory=dict)
    # Quantities whose given values are passed over; by default, XM's results.
    recomputed: frozenset[str] | None = None
    solve: Solve = run_procedure
    # Assumed only on the rows that would otherwise be missing.
    fallbacks: Mapping[str, Scalar] = field(default_factory=dict)
    # Whether XM's own result is taken where ours is missing, or would rest on another of XM's.
    published: bool = False
    # Whether the market's checks mark the lines, and absent lines need a reason. Not in runs of format 1.
    checked: bool = False
    # The days before it are worked out only for what they carry forward, and have no lines.
    first_listed: date = date.min
    _bindings: dict[Rule, Binding | ColumnBinding] = field(default_factory=dict, init=False)
    _last_days: dict[tuple[date, str], Column] = field(default_factory=dict, init=False)

    @property
    def vocabulary(self) -> Vocabulary:
        return self.schedule.rulebook.vocabulary

    @cached_property
    def codes(self) -> CaseCodes:
        return CaseCodes.of(self.schedule.rulebook)

    @cached_property
    def carried(self) -> frozenset[str]:
        return frozenset(name for rule in self.schedule.rules for name in rule.previous_day_inputs)

    @cached_property
    def out_of_scope(self) -> frozenset[str]:
        """The payments for which there is no input of their own."""
        vocabulary, supplied = self.vocabulary, {*self.facts.quantities, *self.assumptions}
        return frozenset(
            name
            for name, payment in vocabulary.quantities.items()
            if payment.ledger
            and payment.ledger.in_scope_with
            and supplied.isdisjoint(
                vocabulary.find(each, payment.place).name for each in payment.ledger.in_scope_with
            )
        )

    @cached_property
    def passed_over(self) -> frozenset[str]:
        return self.vocabulary.results if self.recomputed is None else self.recomputed

    def record(self, months: Mapping[date, "Month"] | None = None) -> Record:
        """For looking up single values. It keeps every month that it touches, or uses those passed."""
        kept = dict(months or {})

        def read(part: str, first: date, name: str) -> pl.DataFrame | None:
            if first not in kept:
                kept[first] = self.month(first)
            return kept[first].given(name) if part == INPUTS else kept[first].resolve(name).table()

        facts = self.facts
        known = (facts.days, facts.entities, facts.sources, self.assumptions, self.passed_over)
        return Record(self.schedule, self.codes, *known, read, self.fallbacks, self.published)

    def month(self, first: date) -> "Month":
        return Month(self, first)

    def months(self) -> Iterator["Month"]:
        """Each month in turn. Keep none longer than needed: each holds all of its columns."""
        for first in self.facts.months:
            month = self.month(first)
            yield month
            month.release()

    def bind(self, rule: Rule) -> Binding | ColumnBinding:
        if rule not in self._bindings:
            self._bindings[rule] = bind(rule, self.vocabulary)
        return self._bindings[rule]

    def remember_last_day(self, month: "Month", name: str, column: Column) -> None:
        size = month.grid.rows_per_day(self.vocabulary.quantities[name].grain)
        rows = Rows.all(month.grid, self.vocabulary.quantities[name].grain)
        self._last_days[month.grid.month, name] = column.take(rows.positions[len(rows) - size :])

    def last_day(self, month: date, name: str) -> Column:
        """A quantity on a month's last day. A month that had no need of it is evaluated again."""
        # A running balance is walked forward, so that a long history does not nest its months.
        is_balance = name in self.schedule.recurrences
        for first in (each for each in self.facts.months if each == month or (is_balance and each < month)):
            if (first, name) not in self._last_days:
                again = self.month(first)
                self.remember_last_day(again, name, again.column(name))
                again.release()
        return self._last_days[month, name]


class Window(ABC):
    """Some days of one month. Everything computed in it is kept in `resolved`."""

    def __init__(self, evaluation: Evaluation, grid: Grid, answers: Answers) -> None:
        self.evaluation = evaluation
        self.vocabulary = evaluation.vocabulary
        self.grid = grid
        self.starts_run = grid.days[0] == evaluation.facts.days[0]
        self.resolved: dict[str, Resolved] = {}
        self.formulas = Formulas(self.vocabulary, self)
        self.calls = Calls(self.formulas, evaluation.codes, evaluation.bind, evaluation.solve, answers)

    @abstractmethod
    def given(self, name: str) -> pl.DataFrame | None: ...

    @abstractmethod
    def day_before_first(self, name: str) -> Column | None: ...

    def column(self, name: str) -> Column:
        return self.resolve(name).column

    def given_column(self, name: str) -> Column:
        return self.column_of_given(name, self.given(name))

    def column_of_given(self, name: str, table: pl.DataFrame | None) -> Column:
        quantity, lacks = self.vocabulary.quantities[name], Mark(marks.LACKS, name)
        if table is None:
            return Column.constant(None, quantity.type.kind, self.grid.size(quantity.grain), lacks)
        return Column(table["value"], pruned([(lacks, nulls(table["value"]))]))

    def evaluate(self, formula: Formula) -> Column:
        """A formula on every row of its grain."""
        rows = Rows.all(self.grid, formula.type.grain)
        return (
            self.formulas.evaluate(formula.node, rows)
            if len(rows)
            else Column.constant(None, formula.type.kind, 0)
        )

    def resolve(self, name: str) -> Resolved:
        if name not in self.resolved:
            resolved, quantity = self._resolve(name), self.vocabulary.quantities[name]
            if self.evaluation.published and quantity.published and (table := self.given(name)) is not None:
                resolved = resolved.with_published(quantity, table["value"], self.unsized(name))
            if name in self.evaluation.fallbacks:
                resolved = resolved.falling_back(name, self.evaluation.fallbacks[name])
            self.resolved[name] = resolved
        return self.resolved[name]

    def unsized(self, name: str) -> Mask:
        """The rows of a payment for which nothing but a default says how much is paid for."""
        quantity = self.vocabulary.quantities[name]
        if quantity.ledger is None or quantity.ledger.quantity is None:
            return np.zeros(self.grid.size(quantity.grain), bool)
        return np.asarray(self.resolve(quantity.ledger.quantity).codes == case_codes.DEFAULT)

    def by_rules(self, name: str) -> Resolved:
        """What the rules alone make of a quantity, from the usual values of its inputs."""
        resolution = self._begin(name)
        resolution.apply_rules()
        return resolution.finish(is_recomputed=True)

    def _begin(self, name: str) -> Resolution:
        evaluation, quantity = self.evaluation, self.vocabulary.quantities[name]
        return Resolution(quantity, evaluation.schedule, evaluation.codes, self.formulas, self.calls.outcomes)

    def _resolve(self, name: str) -> Resolved:
        resolution = self._begin(name)
        if name not in self.evaluation.passed_over and (table := self.given(name)) is not None:
            resolution.take_given(table)
        if name in self.evaluation.assumptions:
            resolution.fill(self.evaluation.assumptions[name], case_codes.ASSUMED, marks.ASSUMED)
        return self._complete(resolution) if resolution.open.any() else resolution.finish()

    def _complete(self, resolution: Resolution) -> Resolved:
        resolution.apply_rules()
        return resolution.finish(is_recomputed=resolution.quantity.name in self.evaluation.passed_over)


class Month(Window):
    def __init__(self, evaluation: Evaluation, first: date) -> None:
        facts = evaluation.facts
        super().__init__(evaluation, Grid.of_month(first, facts.days, facts.entities), {})
        self._given: dict[str, pl.DataFrame | None] = {}
        self._placing = Placing(self.grid)
        self._days: dict[frozenset[str], list[_OneDay]] = {}
        self._rules: dict[str, tuple[Rule, ...]] = {}
        self._worked_out: dict[str, bool] = {}
        self.check_results: dict[MarketCheck, Mask] = {}
        self.listed_days = [day for day in self.grid.days if day >= evaluation.first_listed]

    def listed(self, rows: Rows) -> Mask:
        """Which of these rows fall on the days that have lines."""
        earlier = len(self.grid.days) - len(self.listed_days)
        if not earlier or rows.grain.time == "month":
            return np.full(len(rows), bool(self.listed_days))
        return rows.slots("day") >= earlier

    def rules_for(self, name: str) -> tuple[Rule, ...]:
        """Those of any of its days, in the order of the days."""
        if name not in self._rules:
            by_day = (self.evaluation.schedule.rules_for(name, day) for day in self.grid.days)
            self._rules[name] = tuple(dict.fromkeys(rule for rules in by_day for rule in rules))
        return self._rules[name]

    def is_worked_out(self, name: str) -> bool:
        """Whether the rules had a say in some row, rather than the files or an assumption in all."""
        if name not in self._worked_out:
            codes = self.resolve(name).codes if self.rules_for(name) else np.zeros(0, np.uint16)
            self._worked_out[name] = bool(
                ((codes == case_codes.MISSING) | (codes > case_codes.ASSUMED)).any()
            )
        return self._worked_out[name]

    def rests_on(self, names: Iterable[str]) -> set[str]:
        """These quantities, and those that were read in working them out."""
        found, waiting = set(), list(names)
        while waiting:
            if (name := waiting.pop()) not in found:
                found.add(name)
                for rule in self.rules_for(name) if self.is_worked_out(name) else ():
                    waiting += (rule.same_day_inputs | rule.previous_day_inputs) & self.all_resolved().keys()
        return found

    def given(self, name: str) -> pl.DataFrame | None:
        """Columns value, source, row and column, for every row of the quantity's grain."""
        if name not in self._given:
            facts, grain = self.evaluation.facts, self.vocabulary.quantities[name].grain
            given = facts.load(name, self.grid.month) if name in facts.quantities else None
            table = self._given[name] = None if given is None else self._placing.lay(given, grain)
            if given and given.zero_unless and table is not None and len(table):
                left_out = self.formulas.evaluate(Reference(given.zero_unless), Rows.all(self.grid, grain))
                is_known = pl.col("row").is_not_null() | ~left_out.values.fill_null(True)
                self._given[name] = table.with_columns(value=pl.when(is_known).then("value"))
        return self._given[name]

    def day_before_first(self, name: str) -> Column | None:
        day = self.grid.days[0] - timedelta(days=1)
        return (
            self.evaluation.last_day(day.replace(day=1), name) if day in self.evaluation.facts.days else None
        )

    def with_published(self, evaluation: Evaluation) -> "Month":
        """This month under an evaluation that takes XM's results. What lacks nothing is kept."""
        month = Month(evaluation, self.grid.month)
        month._given |= self._given
        month.calls.answers |= {call: list(answers) for call, answers in self.calls.answers.items()}
        month.resolved |= {
            name: resolved
            for name, resolved in self.resolved.items()
            if name not in self.vocabulary.results and not resolved.column.held.has_nulls()
        }
        return month

    def all_resolved(self) -> Mapping[str, Resolved]:
        """Everything worked out so far, with what only single days had need of."""
        while pending := {
            name for days in self._days.values() for day in days for name in day.resolved
        }.difference(self.resolved):
            for name in sorted(pending):
                self.resolve(name)
        return self.resolved

    def release(self) -> None:
        """Keep what the next month may look back at, and free the rest at once."""
        for name in self.evaluation.carried:
            group = self.evaluation.schedule.recurrences.get(name, frozenset())
            if any(name in window.resolved for window in (self, *self._days.get(group, ()))):
                self.evaluation.remember_last_day(self, name, self.column(name))
        for window in (self, *(day for days in self._days.values() for day in days)):
            window.resolved.clear()
            window.formulas.forget()
            window.calls.forget()
            window.grid.all_rows.clear()
        self._given.clear()
        self._placing.forget()
        self._days.clear()

    def _complete(self, resolution: Resolution) -> Resolved:
        name = resolution.quantity.name
        group = self.evaluation.schedule.recurrences.get(name)
        if group is None or not self.rules_for(name):
            return super()._complete(resolution)
        if group not in self._days:
            days = self._days[group] = []
            days += [_OneDay(self, group, days, at) for at in range(len(self.grid.days))]
        return Resolved.concat([day.resolve(name) for day in self._days[group]])


class _OneDay(Window):
    """Where quantities that depend on their own past are worked out. It reads the rest from its month."""

    def __init__(self, month: Month, group: frozenset[str], days: list["_OneDay"], at: int) -> None:
        super().__init__(
            month.evaluation, Grid([month.grid.days[at]], month.grid.entities), month.calls.answers
        )
        self.month = month
        self.group = group
        self.days = days
        self.at = at

    def _span(self, name: str, at: int) -> tuple[int, int]:
        grain = self.vocabulary.quantities[name].grain
        size = self.month.grid.rows_per_day(grain)
        return (0 if grain.time == "month" else at * size), size

    def column(self, name: str) -> Column:
        if name in self.group:
            return super().column(name)
        return self.month.column(name).slice(*self._span(name, self.at))

    def given(self, name: str) -> pl.DataFrame | None:
        table = self.month.given(name)
        return None if table is None else table.slice(*self._span(name, self.at))

    def day_before_first(self, name: str) -> Column | None:
        if not self.at:
            return self.month.day_before_first(name)
        if (self.grid.days[0] - self.month.grid.days[self.at - 1]).days != 1:
            return None
        if name not in self.group:
            return self.month.column(name).slice(*self._span(name, self.at - 1))
        # Forward from the first day, so that the days do not nest.
        return [day.column(name) for day in self.days[: self.at]][-1]
