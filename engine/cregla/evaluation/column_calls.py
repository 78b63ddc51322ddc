"""Run a procedure that takes columns, on all the days that need it at once."""

from collections.abc import Hashable, Mapping
from dataclasses import dataclass
from decimal import Decimal

import numpy as np

from cregla.evaluation.binding import ColumnBinding, reason_code
from cregla.evaluation.case_codes import CaseCodes
from cregla.evaluation.column import Column, Marks, Mask, Positions, merged, pruned, single
from cregla.evaluation.formulas import Formulas
from cregla.evaluation.marks import UNDEFINED, Mark
from cregla.evaluation.overflow import overflow_refused
from cregla.evaluation.resolution import Resolved
from cregla.evaluation.rows import Rows
from cregla.facts.model import NUMBER
from cregla.language.types import Formula
from cregla.procedures.contract import Columns, Outcomes
from cregla.rulebook.model import Rule


@dataclass(frozen=True)
class _Call:
    outputs: Mapping[str, Outcomes]
    marks: Mapping[str, Marks]  # by role, the days on which some row of that input carries each


def _by_day(mask: Mask, days: int) -> Mask:
    return np.asarray(mask.reshape(days, -1).any(axis=1))


class ColumnCalls:
    def __init__(self, formulas: Formulas, codes: CaseCodes) -> None:
        self.formulas = formulas
        self.codes = codes
        self._made: dict[tuple[Hashable, bytes], _Call] = {}

    def forget(self) -> None:
        self._made.clear()

    def outcomes(self, rule: Rule, binding: ColumnBinding, rows: Rows) -> Resolved:
        days, day = np.unique(rows.slots("day"), return_inverse=True)
        size = rows.grid.rows_per_day(rows.grain)
        at = day * size + rows.positions % size
        call = self._call(rule, binding, days)
        outcomes = call.outputs[binding.output]
        values = outcomes.values
        if binding.factor != 1:
            numerator, denominator = (single(Decimal(n), NUMBER) for n in binding.factor.as_integer_ratio())
            values = values * numerator / denominator
        column = Column(values).take(at)
        marks: dict[Mark, Mask] = {}
        for role, of_role in call.marks.items():
            for mark, on_day in of_role.items():
                # A procedure weighs all of the day's inputs, so a doubt about any marks every result.
                if not mark.is_gap:
                    marks = merged(marks, {mark: on_day[day]})
                elif role in outcomes.lacks:
                    marks = merged(marks, {mark: on_day[day] & outcomes.lacks[role][at]})
        unexplained = column.where_missing()
        for mask in (mask for mark, mask in marks.items() if mark.is_gap):
            unexplained &= ~mask
        codes = np.zeros(len(rows), np.uint16)
        for reason, mask in outcomes.reasons.items():
            if (explained := mask[at]).any():
                codes[explained] = reason_code(rule, self.codes, binding.name, reason)
                marks = merged(marks, {Mark(UNDEFINED, reason): explained & unexplained})
        return Resolved(column.with_marks(pruned(marks.items())), codes)

    def _call(self, rule: Rule, binding: ColumnBinding, days: Positions) -> _Call:
        key = binding.call, days.tobytes()
        if key not in self._made:
            inputs = {role: self._input(rule, formula, days) for role, formula in binding.inputs.items()}
            columns = Columns(len(days), {role: column.values for role, column in inputs.items()})
            marks = {
                role: {mark: _by_day(mask, len(days)) for mark, mask in column.marks.items()}
                for role, column in inputs.items()
            }
            self._made[key] = _Call(binding.procedure.run(columns), marks)
        return self._made[key]

    def _input(self, rule: Rule, formula: Formula, days: Positions) -> Column:
        grid = self.formulas.grid
        rows = Rows.all(grid, formula.type.grain)
        if len(days) < len(grid.days):
            rows = rows.where(np.isin(rows.slots("day"), days))
        with overflow_refused(formula, rule):
            return self.formulas.evaluate(formula.node, rows)
