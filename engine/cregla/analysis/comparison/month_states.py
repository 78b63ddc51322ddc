"""One month in many states. A quantity is computed once for all the states that agree on what it rests on."""

from collections.abc import Callable, Hashable, Iterable
from dataclasses import dataclass, field
from datetime import date
from functools import cache, lru_cache
from typing import Any, TypeVar

import numpy as np
import polars as pl

from cregla.analysis.comparison.changes import State
from cregla.analysis.comparison.compared_sides import ComparedSides, Variant, ledger_inputs
from cregla.evaluation.column import Column, Mask, holds
from cregla.evaluation.evaluation import Evaluation, Month
from cregla.evaluation.ledger import Lines, concept_lines
from cregla.evaluation.resolution import Resolution, Resolved
from cregla.evaluation.rows import Rows
from cregla.rulebook.model import Rule
from cregla.rulebook.ordering import reachable

Figure = TypeVar("Figure")


@dataclass
class MonthResults:
    """What is known of a month. Each key says all that its value rests on, so it holds in any comparison."""

    numbers: dict[Hashable, int] = field(default_factory=dict)
    quantities: dict[int, Resolved] = field(default_factory=dict)
    tables: dict[Hashable, pl.DataFrame | None] = field(default_factory=dict)
    figures: dict[Hashable, Any] = field(default_factory=dict)  # lines, and what is summed from them
    passed_checks: set[Hashable] = field(default_factory=set)

    def copy(self) -> "MonthResults":
        """It shares the columns, which never change, and the keys' numbers and the checks that passed."""
        kept = dict(self.quantities), dict(self.tables), dict(self.figures)
        return MonthResults(self.numbers, *kept, self.passed_checks)


class StateEvaluations:
    """Opens the months compared. Each state keeps what it carries from one month to the next."""

    def __init__(self, compared: ComparedSides) -> None:
        self.compared = compared
        self.ledger_inputs = cache(lambda concept: ledger_inputs(compared.vocabulary, [concept]))
        self._is_whole: dict[str, bool] = {}
        self._evaluations: dict[State, _StateEvaluation] = {}

    def open(self, first: date, known: MonthResults | None = None) -> "MonthStates":
        return MonthStates(self, first, known.copy() if known else MonthResults())

    def is_always_given(self, name: str) -> bool:
        """Whether the files have settled every row of it so far, in every state."""
        compared, facts = self.compared, self.compared.facts[0]
        is_passed_over = (
            name in compared.vocabulary.concepts
            or any(days.get(name) for days in compared.withheld.values())
            or any(rule.quantity == name for rule in compared.amending)
        )
        if compared.are_runs or name not in facts.quantities or is_passed_over:
            return False
        if name not in self._is_whole:
            plain = Evaluation(facts, compared.sides[0].schedule)
            tables = (plain.month(first).given(name) for first in facts.months)
            self._is_whole[name] = all(
                table is not None and not table["value"].has_nulls() for table in tables
            )
        return self._is_whole[name]

    def evaluation(self, state: State) -> Evaluation:
        if state not in self._evaluations:
            variant, solve = self.compared.variant(state), self.compared.solve
            self._evaluations[state] = _StateEvaluation(
                variant.facts,
                variant.schedule,
                variant.assumptions,
                solve=solve,
                first_listed=self.compared.days[0],
                evaluations=self,
                state=state,
            )
        return self._evaluations[state]


@dataclass(eq=False)
class _StateEvaluation(Evaluation):
    evaluations: StateEvaluations = field(kw_only=True)
    state: State = field(kw_only=True)

    def month(self, first: date) -> Month:
        return self.evaluations.open(first).month(self.state)


class MonthStates:
    def __init__(self, evaluations: StateEvaluations, first: date, known: MonthResults) -> None:
        self.evaluations, self.compared, self.first = evaluations, evaluations.compared, first
        self.known = known
        self.numbers, self.results, self.tables = known.numbers, known.quantities, known.tables
        self._months: dict[State, SharedMonth] = {}

    @property
    def ends(self) -> list["SharedMonth"]:
        return [self.month(state) for state in self.compared.ends]

    def month(self, state: State) -> "SharedMonth":
        if state not in self._months:
            self._months[state] = SharedMonth(self, state)
        return self._months[state]

    def lines(self, state: State, concept: str) -> Lines:
        """The very same object for states that cannot differ in it."""
        return self.once(self.lines_key(state, concept), lambda: concept_lines(self.month(state), concept))

    def lines_key(self, state: State, concept: str) -> Hashable:
        month = self.month(state)
        keys = tuple(map(month.key, self.evaluations.ledger_inputs(concept)))
        return "lines", keys, concept in month.evaluation.out_of_scope

    def once(self, key: Hashable, work_out: Callable[[], Figure]) -> Figure:
        if key not in self.known.figures:
            self.known.figures[key] = work_out()
        figure: Figure = self.known.figures[key]
        return figure

    def withhold(self, name: str, days: frozenset[date]) -> None:
        """Pass over the files' values of these days, and of no others, in every state."""
        withheld = self.compared.withheld.setdefault(self.first, {})
        if withheld.get(name, frozenset()) != days:
            for month in self._months.values():
                month.share_carried()
            self._months.clear()
            withheld[name] = days

    def close(self) -> None:
        for month in self._months.values():
            month.share_carried()
        for month in self._months.values():
            month.take_carried()
            month.release()
        for kept in (self._months, self.results, self.tables, self.known.figures):
            kept.clear()


@lru_cache(maxsize=4096)
def _inputs_of(rules: frozenset[Rule]) -> tuple[set[str], set[str], set[str]]:
    """What they read on the same day, in the files, and on the day before."""
    return (
        {name for rule in rules for name in rule.same_day_inputs},
        {name for rule in rules for name in rule.given_inputs},
        {name for rule in rules for name in rule.previous_day_inputs},
    )


class SharedMonth(Month):
    def __init__(self, states: MonthStates, state: State) -> None:
        super().__init__(states.evaluations.evaluation(state), states.first)
        self.states = states
        self.variant: Variant = states.compared.variant(state)
        self.withheld = dict(states.compared.withheld.get(states.first, {}))
        self._keys: dict[str, int] = {}
        self._histories: dict[str, Hashable] = {}

    def key(self, name: str) -> int:
        """Equal in two states only if the quantity is sure to be."""
        if name not in self._keys:
            identity = self._source(name), None if self.is_fixed(name) else self.ruling(name)
            self._keys[name] = self.states.numbers.setdefault(identity, len(self.states.numbers))
        return self._keys[name]

    def ruling(self, name: str) -> Hashable:
        """A quantity's rules, with all that they read."""
        same_day, in_files, day_before = _inputs_of(self.rules_of(name))
        return (
            self.variant.schedule.versions(name),
            self.amending(name),
            frozenset(map(self.key, same_day)),
            frozenset(map(self._source, in_files)),
            frozenset(map(self._history, day_before)),
        )

    def rules_of(self, name: str) -> frozenset[Rule]:
        return self.variant.schedule.rules_of(name)

    def rests_on(self, names: Iterable[str]) -> set[str]:
        """Counting what another state worked out first."""
        return reachable(
            {name: read for name, read in self.variant.graph.items() if self.is_ruled(name)}, names
        )

    def is_ruled(self, name: str) -> bool:
        """Whether its rules have been used this month."""
        return self.key(name) in self.states.results and not self.is_fixed(name)

    def is_worked_out(self, name: str) -> bool:
        """Asking does not set its rules to work."""
        return self.is_ruled(name) and super().is_worked_out(name)

    def amending(self, name: str) -> frozenset[Rule]:
        is_payment = name in self.evaluation.passed_over
        return frozenset() if is_payment else self.rules_of(name) & self.states.compared.amending

    def is_fixed(self, name: str) -> bool:
        """Whether its rules have no say this month."""
        if name in self.variant.settings or not self.rules_of(name):
            return True
        if name in self.evaluation.passed_over or self.amending(name):
            return False
        table = self.published(name)
        return name in self.variant.assumptions or (table is not None and not table["value"].has_nulls())

    def published(self, name: str) -> pl.DataFrame | None:
        if (source := self._source(name)) not in self.states.tables:
            self.states.tables[source] = super().given(name)
            self._given.pop(name, None)
        return self.states.tables[source]

    def given(self, name: str) -> pl.DataFrame | None:
        """Without the values that an amending rule takes the place of."""
        table = self.published(name)
        if table is None or not self.amending(name):
            return table
        return table.with_columns(value=pl.when(~pl.Series(self._amended(name))).then("value"))

    def given_column(self, name: str) -> Column:
        return self.column_of_given(name, self.published(name))

    def resolve(self, name: str) -> Resolved:
        if name not in self.resolved:
            if (key := self.key(name)) not in self.states.results:
                self.states.results[key] = super().resolve(name)
            self.resolved[name] = self.states.results[key]
        return self.resolved[name]

    def attempt(self, name: str) -> Resolution:
        """As far as the rules alone get with a quantity."""
        resolution = self._begin(name)
        resolution.apply_rules()
        return resolution

    def share_carried(self) -> None:
        """A balance that was worked out day by day is of use to other states only as a whole month."""
        for days in list(self._days.values()):
            for name in self.evaluation.carried & {name for day in days for name in day.resolved}:
                self.resolve(name)

    def take_carried(self) -> None:
        for name in self.evaluation.carried:
            if self.key(name) in self.states.results:
                self.resolve(name)

    def _source(self, name: str) -> Hashable:
        return self.variant.identity(name), self.withheld.get(name) or None

    def _history(self, name: str) -> Hashable:
        """Earlier months had a say in it too, and their files may have given less than this one's."""
        if name in self._histories:
            return self._histories[name]
        evaluations, versions = self.states.evaluations, self.variant.schedule.versions
        found: dict[str, Hashable] = {}
        waiting = [name]
        while waiting:
            if (behind := waiting.pop()) not in found:
                is_ruled = bool(self.rules_of(behind)) and not evaluations.is_always_given(behind)
                ruling = is_ruled and (versions(behind), self.amending(behind))
                found[behind] = self._source(behind), ruling, self._withheld_earlier(behind)
                waiting += evaluations.compared.graph[behind] if is_ruled else ()
        return self._histories.setdefault(name, frozenset(found.values()))

    def _withheld_earlier(self, name: str) -> frozenset[date]:
        months = self.states.compared.withheld.items()
        earlier = (days[name] for first, days in months if name in days and first < self.states.first)
        return frozenset[date]().union(*earlier)

    def _amended(self, name: str) -> Mask:
        rows = Rows.all(self.grid, self.vocabulary.quantities[name].grain)
        amended = np.zeros(len(rows), bool)
        for rule in self.amending(name):
            on = np.array([rule in self.variant.schedule.rules_for(name, day) for day in self.grid.days])
            scope = on[rows.slots("month" if rows.grain.time == "month" else "day")]
            if rule.applies_to:
                scope &= ~holds(~self.formulas.evaluate(rule.applies_to.node, rows).values)
            amended |= scope
        return amended
