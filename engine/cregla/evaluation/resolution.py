"""Settle where each row of a quantity gets its value: a file, an assumption, a rule's case, or nowhere."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace

import numpy as np
import polars as pl
from numpy.typing import NDArray

from cregla.errors import CreglaError
from cregla.evaluation import case_codes, marks
from cregla.evaluation.case_codes import CaseCodes, Codes
from cregla.evaluation.column import Assembly, Column, Mask, holds, merged, nulls, pruned
from cregla.evaluation.formulas import Formulas
from cregla.evaluation.marks import Mark
from cregla.evaluation.operations import round_half_away
from cregla.evaluation.overflow import overflow_refused
from cregla.evaluation.rows import Rows
from cregla.facts.model import DTYPES
from cregla.language.tree import Scalar
from cregla.language.types import Formula
from cregla.rulebook.consistency import overlap
from cregla.rulebook.model import Case, Rule
from cregla.rulebook.schedule import Schedule
from cregla.rulebook.vocabulary import Quantity


@dataclass(frozen=True)
class Resolved:
    column: Column
    codes: Codes
    exact: Column | None = None  # of a payment, before it is rounded
    details: dict[int, str] = field(default_factory=dict)  # a procedure's, as JSON, by position

    @property
    def unrounded(self) -> pl.Series | None:
        return None if self.exact is None else self.exact.values

    def table(self) -> pl.DataFrame:
        """As a run stores it: value, case and, when there are any, details."""
        table = pl.DataFrame([self.column.values.alias("value"), pl.Series("case", self.codes)])
        if not self.details:
            return table
        details = [self.details.get(position) for position in range(len(table))]
        return table.with_columns(details=pl.Series(details, dtype=pl.String))

    def falling_back(self, name: str, value: Scalar) -> "Resolved":
        """With this value assumed wherever it is missing."""
        missing = nulls(self.column.values)
        found = pruned([*self.column.marks.items(), (Mark(marks.ASSUMED, name), missing)])
        column = Column(self.column.values.fill_null(value), found).without_stale_gaps()
        return replace(self, column=column, codes=np.where(missing, case_codes.DEFAULT, self.codes))

    def with_published(self, quantity: Quantity, given: pl.Series, unsized: Mask) -> "Resolved":
        """With XM's value wherever ours is missing, or rests on another of XM's.

        Also on the `unsized` rows of a payment, where ours is zero only by a default and XM's is not.
        """
        is_wanted = nulls(self.column.values).copy()
        if unsized.any():
            is_wanted |= unsized & holds(given != 0) & holds(self.column.values == 0)
        for mark, mask in self.column.marks.items():
            if mark.kind == marks.PUBLISHED:
                is_wanted |= mask
        taken = is_wanted & ~nulls(given)
        if not taken.any():
            return self
        kept = pruned((mark, mask & ~taken) for mark, mask in self.column.marks.items())
        found = merged(kept, {Mark(marks.PUBLISHED, quantity.name): taken})
        shown, chosen = round_half_away(given, 2) if quantity.ledger else given, pl.Series(taken)
        return Resolved(
            Column(shown.zip_with(chosen, self.column.values), found),
            np.where(taken, case_codes.PUBLISHED, self.codes),
            None if self.exact is None else Column(given.zip_with(chosen, self.exact.values)),
            {at: text for at, text in self.details.items() if not taken[at]},
        )

    @classmethod
    def concat(cls, parts: Sequence["Resolved"]) -> "Resolved":
        size = len(parts[0].column)
        exact = [part.exact for part in parts if part.exact is not None]
        return cls(
            Column.concat([part.column for part in parts]),
            np.concatenate([part.codes for part in parts]),
            Column.concat(exact) if exact else None,
            {n * size + at: text for n, part in enumerate(parts) for at, text in part.details.items()},
        )


class Resolution:
    """One quantity on one grid, filled in step by step. Each step takes only rows still open."""

    def __init__(
        self,
        quantity: Quantity,
        schedule: Schedule,
        codes: CaseCodes,
        formulas: Formulas,
        call: Callable[[Rule, Rows], Resolved],
    ) -> None:
        self.quantity = quantity
        self.schedule = schedule
        self.case_codes = codes
        self.formulas = formulas
        self.call = call
        self.rows = Rows.all(formulas.grid, quantity.grain)
        self.open = np.ones(len(self.rows), bool)
        self.values = Assembly(len(self.rows), DTYPES[quantity.type.kind])
        self.codes = np.full(len(self.rows), case_codes.MISSING, np.uint16)
        self.details: dict[int, str] = {}

    def take_given(self, table: pl.DataFrame) -> None:
        rows = self.rows.where(~nulls(table["value"]))
        is_blank = rows.part_of(nulls(table["row"]))
        code = np.where(is_blank, case_codes.BLANK, case_codes.GIVEN) if is_blank.any() else case_codes.GIVEN
        self._put(rows, Column(table["value"]).take(rows.subset), code)

    def fill(self, value: Scalar | None, code: int, mark: str | None) -> None:
        if self.open.any():
            rows = self.rows.where(self.open)
            note = Mark(mark, self.quantity.name) if mark else None
            self._put(rows, Column.constant(value, self.quantity.type.kind, len(rows), note), code)

    def apply_rules(self) -> None:
        grid, name = self.rows.grid, self.quantity.name
        is_monthly = self.quantity.grain.time == "month"
        spans: dict[tuple[tuple[Rule, ...], tuple[Mark, ...]], list[int]] = {}
        for at, day in enumerate(grid.days[:1] if is_monthly else grid.days):
            doubts = tuple(Mark(kind, clause.id) for kind, clause in self.schedule.doubts(name, day))
            spans.setdefault((self.schedule.rules_for(name, day), doubts), []).append(at)
        for (rules, doubts), days in spans.items():
            in_span = self.open if len(spans) == 1 else self.open & np.isin(self.rows.slots("day"), days)
            if len(rows := self.rows.where(in_span)):
                self.values.mark(rows.positions, dict.fromkeys(doubts, np.ones(len(rows), bool)))
                self._apply(rules, rows)

    def finish(self, *, is_recomputed: bool = False) -> Resolved:
        quantity = self.quantity
        if quantity.default is not None:
            self.fill(quantity.default, case_codes.DEFAULT, marks.ASSUMED)
        elif quantity.when_no_rule is not None:
            self.fill(quantity.when_no_rule, case_codes.NO_RULE, None)
        else:
            self.fill(None, case_codes.MISSING, marks.LACKS)
        column = self.values.finish()
        if quantity.usually_given and not is_recomputed and column.held.has_nulls():
            column = _named_as_lacking(column, quantity.name)
        if quantity.ledger:
            rounded = Column(round_half_away(column.held, 2), column.marks, len(column))
            return Resolved(rounded, self.codes, column, self.details)
        return Resolved(column, self.codes, None, self.details)

    def _put(self, rows: Rows, column: Column, code: int | NDArray[np.integer]) -> None:
        self.values.put(rows.positions, column)
        self._close(rows, code)

    def _close(self, rows: Rows, code: int | NDArray[np.integer]) -> None:
        at = slice(None) if rows.subset is None else rows.positions
        self.codes[at] = code
        self.open[at] = False

    def _evaluate(self, formula: Formula, rows: Rows, rule: Rule) -> Column:
        with overflow_refused(formula, rule):
            return self.formulas.evaluate(formula.node, rows)

    def _test(self, condition: Formula, rows: Rows, rule: Rule) -> tuple[Mask, Mask]:
        """Where a condition holds and where it is unknown. What it rests on marks the result."""
        column = self._evaluate(condition, rows, rule)
        self.values.mark(rows.positions, column.marks)
        return column.where_true(), column.where_missing()

    def _apply(self, rules: Sequence[Rule], rows: Rows) -> None:
        applies: dict[Rule, Mask] = {}
        may_apply: dict[Rule, Mask] = {}
        for rule in rules:
            free = np.ones(len(rows), bool)
            for other, mask in may_apply.items():
                if self.schedule.outranks(other, rule):
                    free &= ~mask
            yes, unknown = free.copy(), np.zeros(len(rows), bool)
            if rule.applies_to and free.all():
                yes, unknown = self._test(rule.applies_to, rows, rule)
            elif rule.applies_to and free.any():
                yes[free], unknown[free] = self._test(rule.applies_to, rows.where(free), rule)
            for other, mask in applies.items():
                if (both := mask & yes).any():
                    key = rows.grid.key(rows.grain, int(rows.positions[both][0]))
                    raise CreglaError(overlap(other, rule, str(key)))
            applies[rule], may_apply[rule] = yes, yes | unknown
        for rule, mask in applies.items():
            if mask.any():
                self._apply_rule(rule, rows.where(mask))
        for mask in may_apply.values():
            if self.open.any():
                self._close(rows.where(mask & rows.part_of(self.open)), case_codes.MISSING)

    def _apply_rule(self, rule: Rule, rows: Rows) -> None:
        if rule.spec.procedure:
            result = self.call(rule, rows)
            self._put(rows, result.column, result.codes)
            self.details |= result.details
            return
        for case in rule.cases:
            if not len(rows):
                break
            if case.when is None:
                self._apply_case(rule, case, rows)
                break
            yes, unknown = self._test(case.when, rows, rule)
            if yes.any():
                self._apply_case(rule, case, rows.where(yes))
            if unknown.any():
                self._close(rows.where(unknown), self.case_codes.code(rule, None))
            rows = rows.where(~(yes | unknown))

    def _apply_case(self, rule: Rule, case: Case, rows: Rows) -> None:
        if case.then:
            column = self._evaluate(case.then, rows, rule)
        else:
            mark = Mark(marks.NOT_COVERED, case.clause.id)
            column = Column.constant(None, self.quantity.type.kind, len(rows), mark)
        self._put(rows, column, self.case_codes.code(rule, case))


def _named_as_lacking(column: Column, name: str) -> Column:
    """Users download this quantity rather than its inputs, so it is what a missing row lacks."""
    kept = {mark: mask for mark, mask in column.marks.items() if not mark.is_gap or mark.is_final}
    lacking = column.where_missing()
    for mark, mask in kept.items():
        if mark.kind == marks.UNDEFINED:
            lacking &= ~mask
    return column.with_marks(pruned([*kept.items(), (Mark(marks.LACKS, name), lacking)]))
