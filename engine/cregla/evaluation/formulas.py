"""Evaluate a formula on many rows at once. A branch is worked out only for the rows that take it."""

from collections.abc import Sequence
from decimal import Decimal
from typing import Protocol, assert_never

import numpy as np
import polars as pl

from cregla.evaluation import aggregates
from cregla.evaluation.column import Assembly, Column, Marks, Mask, Positions, merged, pruned
from cregla.evaluation.grid import Grid
from cregla.evaluation.marks import LACKS, NO_DAY_BEFORE, NO_ROWS, PART_MONTH, UNDEFINED, Mark
from cregla.evaluation.operations import call, operate
from cregla.evaluation.rows import Rows, entity_positions
from cregla.facts.model import DTYPES
from cregla.language import tree
from cregla.language.function_kinds import Reduction, RowFunction
from cregla.language.functions import AGGREGATES, REDUCTIONS, meaning, reads_last_day
from cregla.language.grain import SYSTEM, Grain
from cregla.language.types import kind_of
from cregla.rulebook.vocabulary import Vocabulary


class Quantities(Protocol):
    """Whole columns, each at its quantity's own grain."""

    grid: Grid
    starts_run: bool

    def column(self, name: str) -> Column: ...
    def given_column(self, name: str) -> Column: ...
    def day_before_first(self, name: str) -> Column | None: ...


class Formulas:
    def __init__(self, vocabulary: Vocabulary, quantities: Quantities) -> None:
        self.vocabulary = vocabulary
        self.quantities = quantities
        self.grid = quantities.grid
        self._aggregates: dict[tree.Aggregate, Column] = {}
        self._owners: dict[str, Positions] = {}
        self._groups: dict[tuple[Rows, Grain, Sequence[str]], tuple[aggregates.Groups, Marks]] = {}

    def forget(self) -> None:
        self._aggregates.clear()
        self._groups.clear()

    def evaluate(self, node: tree.Node, rows: Rows) -> Column:
        match node:
            case tree.Literal(value):
                return Column.constant(value, kind_of(node, self.vocabulary.scope), len(rows))
            case tree.UnitName():
                return Column.constant(Decimal(1), "number", len(rows))
            case tree.Since(day):
                days = [operating_day >= day for operating_day in self.grid.days]
                if len(set(days)) == 1:
                    return Column.constant(days[0], "boolean", len(rows))
                return Column(pl.Series(days)).take(rows.slots("day"))
            case tree.Reference(name):
                return self.spread(self.quantities.column(name), self._grain(name), rows)
            case tree.Given(name):
                return self.spread(self.quantities.given_column(name), self._grain(name), rows)
            case tree.Previous():
                return self._previous(node, rows)
            case tree.At(name, link):
                route = (*self._links(rows.grain.entity, self._grain(link).entity), link)
                return self._fetch(self.quantities.column(name), self._grain(name), rows, route)
            case tree.Aggregate():
                if node not in self._aggregates:
                    self._aggregates[node] = self._aggregate(node)
                return self.spread(self._aggregates[node], node.grain, rows)
            case tree.Operation():
                return self._operation(node, rows)
            case _:
                assert_never(node)

    def _operation(self, node: tree.Operation, rows: Rows) -> Column:
        operation = meaning(node)
        if operation == "if":
            condition, yes, no = node.operands
            return self._choose(self.evaluate(condition, rows), yes, no, rows)
        if operation == "and" or operation == "or":
            left, right = node.operands
            return self._join(operation, self.evaluate(left, rows), right, rows)
        if not len(rows):
            return Column.constant(None, kind_of(node, self.vocabulary.scope), 0)
        operands = [self.evaluate(operand, rows) for operand in node.operands]
        if isinstance(operation, RowFunction):
            return call(operation, operands)
        return operate(operation, operands, node.subdivisions)

    def spread(self, column: Column, grain: Grain, rows: Rows) -> Column:
        """A whole column's value for each of these rows, of the same or a finer grain."""
        if grain == rows.grain:
            return column.take(rows.subset)
        return self._fetch(column, grain, rows, self._links(rows.grain.entity, grain.entity))

    def _grain(self, name: str) -> Grain:
        return self.vocabulary.quantities[name].grain

    def _links(self, fine: str, coarse: str) -> tuple[str, ...]:
        return self.vocabulary.scope.hierarchy.links(fine, coarse) or ()

    def _fetch(self, column: Column, grain: Grain, rows: Rows, route: Sequence[str]) -> Column:
        if grain.entity == SYSTEM or not route:
            return column.repeated(len(rows)) if column.is_uniform else column.take(rows.places_in(grain))
        owners, marks = self._follow(rows, route, grain.entity)
        positions = rows.slots(grain.time) * self.grid.width(grain.entity) + owners
        return column.take_or_miss(np.where(owners < 0, -1, positions), marks)

    def _follow(self, rows: Rows, route: Sequence[str], kind: str) -> tuple[Positions, Marks]:
        """The entity that each row leads to along these links; -1 where one is unknown."""
        if kind == SYSTEM:
            return np.zeros(len(rows), np.int64), {}
        entities, marks = rows.entities, dict[Mark, Mask]()
        for link in route:
            column, type_ = self.quantities.column(link), self.vocabulary.quantities[link].type
            if link not in self._owners:
                found = entity_positions(self.grid, type_.refers_to or SYSTEM, column.values)
                self._owners[link] = np.append(found, -1)
            reached = entities >= 0
            at = rows.slots("day") * self.grid.width(type_.grain.entity) + entities
            at[~reached] = -1
            entities = self._owners[link][at]
            link_marks = pruned((mark, mask[at] & reached) for mark, mask in column.marks.items())
            marks = merged(marks, link_marks, pruned([(Mark(LACKS, link), reached & (entities < 0))]))
        return entities, marks

    def _choose(self, condition: Column, yes: tree.Node, no: tree.Node, rows: Rows) -> Column:
        result = Assembly(len(rows), self._dtype(yes))
        result.marks |= condition.marks
        for mask, node in ((condition.where_true(), yes), (condition.where_false(), no)):
            if mask.all() and mask.any():
                return _also_marked(self.evaluate(node, rows), condition.marks)
            if mask.any():
                result.put(np.flatnonzero(mask), self.evaluate(node, rows.where(mask)))
        return result.finish()

    def _dtype(self, node: tree.Node) -> pl.DataType:
        return DTYPES[kind_of(node, self.vocabulary.scope)]

    def _join(self, word: str, left: Column, right: tree.Node, rows: Rows) -> Column:
        """Three-valued `and` or `or`. The right side is needed only where the left does not decide."""
        undecided = ~(left.where_true() if word == "or" else left.where_false())
        if not undecided.any():
            return left
        other = self.evaluate(right, rows.where(undecided))
        if not undecided.all():
            others = Assembly(len(rows), pl.Boolean())
            others.put(np.flatnonzero(undecided), other)
            other = others.finish()
        elif not left.held.has_nulls():
            return _also_marked(other, left.marks)
        values = left.values | other.values if word == "or" else left.values & other.values
        return Column(values, merged(left.marks, other.marks)).without_stale_gaps()

    def _previous(self, node: tree.Previous, rows: Rows) -> Column:
        grid, quantity = self.grid, self.vocabulary.quantities[node.name]
        grain, kind = quantity.grain, quantity.type.kind
        size = grid.rows_per_day(grain)
        absent = Column.constant(None, kind, size, Mark(UNDEFINED, NO_DAY_BEFORE))
        if not (rows.slots("day") == 0).any():
            first = absent
        elif not self.quantities.starts_run:
            carried = self.quantities.day_before_first(node.name)
            first = absent if carried is None else carried
        elif node.opening is not None and size:
            first = self.evaluate(node.opening, Rows(grid, grain, np.arange(size)))
        else:
            first = Column.constant(None, kind, size, Mark(LACKS, node.name))
        later = [
            self.quantities.column(node.name).slice(at * size, size) if (day - before).days == 1 else absent
            for at, (before, day) in enumerate(zip(grid.days, grid.days[1:], strict=False))
        ]
        return self.spread(Column.concat([first, *later]), grain, rows)

    def _aggregate(self, node: tree.Aggregate) -> Column:
        grid, rows = self.grid, Rows.all(self.grid, node.over)
        kind, size = kind_of(node, self.vocabulary.scope), grid.size(node.grain)
        has_its_days = grid.has_last_day if reads_last_day(node) else grid.is_whole_month
        if node.by.time == "month" and node.over.time != "month" and not has_its_days:
            return Column.constant(None, kind, size, Mark(UNDEFINED, PART_MONTH))
        if not len(rows):
            return self._aggregate_of_nobody(node, kind, size)
        if reads_last_day(node):
            rows = rows.where(rows.slots("day") == len(grid.days) - 1)
        members, function = self._members(node, rows), AGGREGATES[node.function]
        if isinstance(function, Reduction):
            return aggregates.reduce_groups(function, members)
        assert node.argument is not None
        match function.method:
            case "running total":
                return aggregates.sum_ahead(members, self.evaluate(node.argument, rows))
            case "pro rata":
                totals = Rows.all(grid, node.by)
                known = (
                    self.evaluate(node.argument, totals) if len(totals) else Column.constant(None, kind, 0)
                )
                return aggregates.allocate(members, known)
            case _:
                assert_never(function.method)

    def _aggregate_of_nobody(self, node: tree.Aggregate, kind: str, size: int) -> Column:
        if self.vocabulary.entities[node.over.entity].may_be_empty:
            empty = REDUCTIONS[node.function].of_no_rows if node.argument is None else None
            return Column.constant(empty, kind, size, Mark(UNDEFINED, NO_ROWS) if empty is None else None)
        names = {part.name for part in tree.walk(node) if isinstance(part, tree.Reference | tree.Given)}
        lacking = [name for name in names if self._grain(name).entity == node.over.entity] or node.links
        marks = [Mark(LACKS, name) for name in lacking] or [Mark(UNDEFINED, NO_ROWS)]
        unknown = Column.constant(None, kind, size)
        return unknown.with_marks(pruned((mark, np.ones(size, bool)) for mark in marks))

    def _grouping(self, node: tree.Aggregate, rows: Rows) -> tuple[aggregates.Groups, Marks]:
        key = rows, node.by, node.links  # by the rows, since some aggregates take only one day's
        if key not in self._groups:
            owners, link_marks = self._follow(rows, node.links, node.by.entity)
            shape = self.grid.slots(node.by.time), self.grid.width(node.by.entity)
            self._groups[key] = aggregates.Groups(*shape, rows.slots(node.by.time), owners), link_marks
        return self._groups[key]

    def _members(self, node: tree.Aggregate, rows: Rows) -> aggregates.Members:
        groups, link_marks = self._grouping(node, rows)
        if node.where is None:
            operand = self.evaluate(node.operand, rows)
            return aggregates.Members(groups, operand, np.ones(len(rows), bool), link_marks)
        where = self.evaluate(node.where, rows)
        wanted = where.where_true()
        partial = Assembly(len(rows), self._dtype(node.operand))
        partial.mark(np.arange(len(rows)), where.marks)
        if wanted.any():
            partial.put(np.flatnonzero(wanted), self.evaluate(node.operand, rows.where(wanted)))
        return aggregates.Members(groups, partial.finish(), wanted | where.where_missing(), link_marks)


def _also_marked(column: Column, marks: Marks) -> Column:
    return column.with_marks(merged(marks, column.marks)).without_stale_gaps()
