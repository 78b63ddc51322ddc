"""The second evaluator: one row at a time, on Python's Decimal. It shares no arithmetic with the first."""

from collections.abc import Callable, Iterator, Sequence
from datetime import timedelta
from decimal import Decimal
from typing import Any, assert_never

from cregla.evaluation.grid import Key
from cregla.evaluation.record import Record
from cregla.language import tree
from cregla.language.function_kinds import Reduction, RowFunction
from cregla.language.functions import AGGREGATES, meaning, reads_last_day
from cregla.language.grain import SYSTEM, Grain
from cregla.language.tree import Scalar
from cregla.language.types import Formula
from cregla.trace.derivation import Address, Group, Member, Notes, Working
from cregla.trace.scalar_groups import combine, shares
from cregla.trace.scalar_operations import operate


class ScalarFormulas:
    def __init__(self, record: Record, value_of: Callable[[str, Key], Scalar | None]) -> None:
        self.record = record
        self.vocabulary = record.schedule.rulebook.vocabulary
        self.value_of = value_of
        self._members: dict[tuple[tree.Aggregate, Key], list[Member]] = {}

    def work(self, formula: Formula, grain: Grain, key: Key) -> Working:
        notes = Notes()
        return Working(formula, self.evaluate(formula.node, grain, key, notes), notes)

    def evaluate(self, node: tree.Node, grain: Grain, key: Key, notes: Notes) -> Any:
        """The node's value on the row `key` of `grain`; None when missing."""
        match node:
            case tree.Literal(constant):
                return constant
            case tree.UnitName():
                return Decimal(1)
            case tree.Since(day):
                return key.date >= day
            case tree.Operation():
                return self._operation(node, lambda operand: self.evaluate(operand, grain, key, notes))
            case tree.Aggregate():
                row = self.lift(grain, key, node.grain, notes)
                notes.terms[node] = row and self._aggregate(node, row, notes)
            case tree.Reference() | tree.Given() | tree.Previous() | tree.At():
                notes.terms[node] = self._look_up(node, grain, key, notes)
            case _:
                assert_never(node)
        return notes.terms[node]

    def _operation(self, node: tree.Operation, value_of: Callable[[tree.Node], Any]) -> Any:
        operation = meaning(node)
        if operation == "if":
            condition, yes, no = node.operands
            return None if (test := value_of(condition)) is None else value_of(yes if test else no)
        if operation == "and" or operation == "or":
            decisive, (left, right) = operation == "or", node.operands
            if (first := value_of(left)) is decisive or (second := value_of(right)) is decisive:
                return decisive
            return None if first is None or second is None else not decisive
        values = [value_of(operand) for operand in node.operands]
        is_complete = all(value is not None for value in values)
        if isinstance(operation, RowFunction):
            return operation.on_values(*values) if is_complete or operation.sees_missing else None
        return operate(operation, values, node.subdivisions) if is_complete else None

    def _grain(self, name: str) -> Grain:
        return self.vocabulary.quantities[name].grain

    def _follow(self, key: Key, route: Sequence[str], target: Grain, notes: Notes) -> Key | None:
        entity = key.entity
        for link in route:
            address = notes.inputs[tree.Reference(link)] = Address(link, key.at("day", entity))
            owner, kind = self.value_of(*address), self.vocabulary.quantities[link].type.refers_to
            if not isinstance(owner, str) or owner not in self.record.entities.get(kind or SYSTEM, ()):
                return None
            entity = owner
        return key.at(target.time, None if target.entity == SYSTEM else entity)

    def _route(self, start: Grain, target: Grain) -> tuple[str, ...]:
        return self.vocabulary.scope.hierarchy.links(start.entity, target.entity) or ()

    def lift(self, grain: Grain, key: Key, target: Grain, notes: Notes) -> Key | None:
        return self._follow(key, self._route(grain, target), target, notes)

    def _look_up(
        self,
        node: tree.Reference | tree.Given | tree.Previous | tree.At,
        grain: Grain,
        key: Key,
        notes: Notes,
    ) -> Scalar | None:
        target = self._grain(node.name)
        if isinstance(node, tree.At):
            row = self._follow(key, (*self._route(grain, self._grain(node.link)), node.link), target, notes)
        else:
            row = self.lift(grain, key, target, notes)
        if row is None:
            return None
        if isinstance(node, tree.Previous):
            if row.date == self.record.days[0] and node.opening is not None:
                opening: Scalar | None = self.evaluate(node.opening, target, row, notes)
                return opening
            row = row._replace(date=row.date - timedelta(days=1))
            if row.date not in self.record.day_set:
                return None
        notes.inputs[node] = Address(node.name, row)
        if isinstance(node, tree.Given):
            cell = self.record.given(node.name, row)
            return None if cell is None else cell.value
        return self.value_of(node.name, row)

    def _aggregate(self, node: tree.Aggregate, key: Key, notes: Notes) -> Scalar | None:
        grid, over = self.record.grid(key.date), node.over
        group = self.group_of(node, key, notes)
        members: Sequence[Member] = ()
        value: Scalar | None = None
        has_its_days = grid.has_last_day if reads_last_day(node) else grid.is_whole_month
        is_cut_short = node.by.time == "month" and over.time != "month" and not has_its_days
        is_unnamed = not grid.width(over.entity) and not self.vocabulary.entities[over.entity].may_be_empty
        if not is_cut_short and not is_unnamed:
            members = self._members_of(node, group) if group else ()
            members, value = self._across(node, members, key, group, notes)
        notes.groups[node] = Group(members, value)
        return value

    def _across(
        self, node: tree.Aggregate, members: Sequence[Member], key: Key, group: Key | None, notes: Notes
    ) -> tuple[Sequence[Member], Scalar | None]:
        """The members that the value rests on, and the value."""
        function = AGGREGATES[node.function]
        if isinstance(function, Reduction):
            return members, combine(node.function, members)
        assert node.argument is not None
        match function.method:
            case "running total":
                return self._ahead(node, node.argument, members, key, notes) if group else (members, None)
            case "pro rata":
                total = self.evaluate(node.argument, node.by, group, notes) if group else None
                weight = self.evaluate(node.operand, node.over, key, notes)
                return members, shares(total, weight, members, key, is_placed=group is not None)
            case _:
                assert_never(function.method)

    def _members_of(self, node: tree.Aggregate, group: Key) -> list[Member]:
        """The rows that are, or may be, in the group and that `where` does not rule out."""
        if (node, group) not in self._members:
            members = []
            for key, notes, is_placed in self.rows_of(node, group):
                wanted = node.where is None or self.evaluate(node.where, node.over, key, notes)
                if wanted is not False:
                    value = self.evaluate(node.operand, node.over, key, notes) if wanted else None
                    members.append(Member(key, value, notes, is_placed))
            self._members[node, group] = members
        return self._members[node, group]

    def group_of(self, node: tree.Aggregate, key: Key, notes: Notes) -> Key | None:
        """The group that a row of the aggregate's own grain is worked out from."""
        return key if node.argument is None else self._follow(key, node.links, node.by, notes)

    def rows_of(self, node: tree.Aggregate, group: Key) -> Iterator[tuple[Key, Notes, bool]]:
        """Each row that is in the group or, having no known owner, may be; and whether it surely is."""
        grid = self.record.grid(group.date)
        is_one_entity = node.over.entity == node.by.entity and not node.links
        for day, hour in grid.periods_within(group, node.by.time, node.over.time):
            if reads_last_day(node) and day != grid.days[-1]:
                continue
            for entity in [group.entity] if is_one_entity else grid.members(node.over.entity):
                key, notes = Key(entity, day, hour), Notes()
                if (owner := self._follow(key, node.links, node.by, notes)) in (group, None):
                    yield key, notes, owner is not None

    def _ahead(
        self, node: tree.Aggregate, order: tree.Node, members: Sequence[Member], key: Key, notes: Notes
    ) -> tuple[Sequence[Member], Scalar | None]:
        grid = self.record.grid(key.date)

        def rank(row: Key, row_notes: Notes) -> tuple[Any, int | None]:
            return self.evaluate(order, node.over, row, row_notes), grid.position(node.over, row)

        this_rank = rank(key, notes)
        ranked = [(rank(member.key, member.notes), member) for member in members if member.value != 0]
        unknown = [m for (place, _), m in ranked if place is None or m.value is None or not m.is_placed]
        if unknown or this_rank[0] is None:
            return unknown, None
        ahead = [member for place, member in ranked if place < this_rank]
        return ahead, combine("sum", ahead)
