"""Run a rule's procedure day by day, and turn its outcomes into a column."""

import json
from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache

import numpy as np
import polars as pl

from cregla.evaluation.binding import Binding, ColumnBinding, reason_code
from cregla.evaluation.case_codes import CaseCodes
from cregla.evaluation.column import Column, Mask
from cregla.evaluation.column_calls import ColumnCalls
from cregla.evaluation.formulas import Formulas
from cregla.evaluation.grid import HOURS, Grid
from cregla.evaluation.marks import UNDEFINED, Mark
from cregla.evaluation.overflow import overflow_refused
from cregla.evaluation.resolution import Resolved
from cregla.evaluation.rows import Rows
from cregla.facts.model import DTYPES
from cregla.language.grain import Grain
from cregla.language.numbers import EXACT, SMALLEST
from cregla.language.tree import Scalar
from cregla.language.types import Formula
from cregla.procedures.contract import Day, Outcome, Results, Row
from cregla.rulebook.model import Rule

Solve = Callable[[Rule, Binding, Day], Results]
# By procedure and day: each set of inputs met so far, with its results.
Answers = dict[tuple[str, date], list[tuple[list[pl.Series], Results]]]


def run_procedure(_rule: Rule, binding: Binding, day: Day) -> Results:
    return binding.procedure.run(day)


@dataclass(frozen=True)
class _Call:
    results: Results
    marks: Mapping[str, frozenset[Mark]]  # of the day's inputs, by role


class Calls:
    def __init__(
        self,
        formulas: Formulas,
        codes: CaseCodes,
        bind: Callable[[Rule], Binding | ColumnBinding],
        solve: Solve,
        answers: Answers,
    ) -> None:
        self.formulas = formulas
        self.codes = codes
        self.bind = bind
        self.solve = solve
        self.answers = answers
        self._made: dict[tuple[Hashable, int], _Call] = {}
        self._on_columns = ColumnCalls(formulas, codes)

    def forget(self) -> None:
        self._made.clear()
        self._on_columns.forget()
        self.answers.clear()

    def outcomes(self, rule: Rule, rows: Rows) -> Resolved:
        binding = self.bind(rule)
        if isinstance(binding, ColumnBinding):
            return self._on_columns.outcomes(rule, binding, rows)
        keys = _keys_of_a_day(rows.grid, rows.grain)
        outcomes: list[Outcome] = []
        marks: dict[Mark, Mask] = {}
        days = rows.slots("day")
        for day in np.unique(days).tolist():
            call, of_day = self._call(rule, binding, day), days == day
            # A procedure weighs all of the day's inputs, so a doubt about any marks every result.
            for mark in {mark for of_role in call.marks.values() for mark in of_role if not mark.is_gap}:
                marks[mark] = marks.get(mark, of_day) | of_day
            for at in (rows.positions[of_day] % len(keys)).tolist():
                outcome = call.results[binding.output][keys[at]]
                if outcome.value is None:
                    gaps = {mark for role in outcome.lacks for mark in call.marks[role] if mark.is_gap}
                    for mark in gaps or {Mark(UNDEFINED, outcome.reason)}:
                        if mark not in marks:
                            marks[mark] = np.zeros(len(rows), bool)
                        marks[mark][len(outcomes)] = True
                outcomes.append(outcome)
        values = [
            _converted(value, binding.factor) if isinstance(value := outcome.value, Decimal) else value
            for outcome in outcomes
        ]
        details = {
            position: json.dumps(dict(outcome.details), ensure_ascii=False)
            for position, outcome in zip(rows.positions.tolist(), outcomes, strict=True)
            if outcome.details
        }
        dtype = DTYPES[binding.procedure.outputs[binding.output].kind]
        given = dict.fromkeys(outcome.reason for outcome in outcomes)
        reasons = {reason: reason_code(rule, self.codes, binding.name, reason) for reason in given}
        codes = np.array([reasons[outcome.reason] for outcome in outcomes], np.uint16)
        return Resolved(Column(pl.Series(values, dtype=dtype), marks), codes, None, details)

    def _call(self, rule: Rule, binding: Binding, day: int) -> _Call:
        if (binding.call, day) not in self._made:
            columns = {role: self._input(rule, formula, day) for role, formula in binding.inputs.items()}
            results = self._answer(rule, binding, day, [column.values for column in columns.values()])
            marks = {role: frozenset(column.marks) for role, column in columns.items()}
            self._made[binding.call, day] = _Call(results, marks)
        return self._made[binding.call, day]

    def _input(self, rule: Rule, formula: Formula, day: int) -> Column:
        grid, grain = self.formulas.grid, formula.type.grain
        size = grid.rows_per_day(grain)
        start = 0 if grain.time == "month" else day * size
        rows = Rows(grid, grain, np.arange(start, start + size))
        with overflow_refused(formula, rule):
            return self.formulas.evaluate(formula.node, rows) if size else Column(pl.Series([]))

    def _answer(self, rule: Rule, binding: Binding, day: int, values: list[pl.Series]) -> Results:
        """Different formulas often come to the same inputs, and then the procedure runs once."""
        grid = self.formulas.grid
        earlier = self.answers.setdefault((binding.name, grid.days[day]), [])
        for others, results in earlier:
            if all(map(pl.Series.equals, values, others)):
                return results
        inputs = {
            role: dict(zip(_keys_of_a_day(grid, formula.type.grain), _scalars(column), strict=True))
            for (role, formula), column in zip(binding.inputs.items(), values, strict=True)
        }
        entities = {kind: grid.entities.get(kind, ()) for kind in self.formulas.vocabulary.entities}
        results = self.solve(rule, binding, Day(grid.days[day], entities, inputs))
        earlier.append((values, results))
        return results


def _converted(value: Decimal, factor: Fraction) -> Decimal:
    return EXACT.quantize(EXACT.divide(EXACT.multiply(value, factor.numerator), factor.denominator), SMALLEST)


def _keys_of_a_day(grid: Grid, grain: Grain) -> Sequence[Row]:
    return _keys(tuple(grid.members(grain.entity)), grain.time == "hour")


@lru_cache(maxsize=32)
def _keys(entities: tuple[str | None, ...], is_hourly: bool) -> Sequence[Row]:
    return [(entity, hour) for hour in (range(1, HOURS + 1) if is_hourly else [None]) for entity in entities]


def _scalars(values: pl.Series) -> Iterable[Scalar | None]:
    if not values.dtype.is_decimal() or values.has_nulls():
        return values.to_list()
    # Faster than Polars' own conversion, and as exact.
    return map(Decimal, values.cast(pl.String).to_list())
