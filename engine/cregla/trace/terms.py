"""All that a value rests on, as terms that refer to each other, and nothing else.

Left out are what only a case not taken would read, the rows that add nothing to an aggregate, and the
missing values that a known result did without.
"""

from collections import deque
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from decimal import Decimal
from typing import Any

from cregla.evaluation.grid import Key
from cregla.language import tree
from cregla.language.grain import Grain
from cregla.language.tree import Node, Scalar
from cregla.trace.derivation import Address, Derivation, Member, Notes, Origin
from cregla.trace.deriver import Deriver, NotStoredError
from cregla.trace.scalar import ScalarFormulas
from cregla.trace.steps import of_no_rows

MAX_TERMS = 20_000


@dataclass(eq=False)
class Term:
    """A quantity, an aggregate's result, or one of an aggregate's rows."""

    key: Key
    grain: Grain
    value: Scalar | None
    derivation: Derivation | None = None
    aggregate: tree.Aggregate | None = None
    is_row: bool = False
    is_order: bool = False  # of a row: it holds the row's place in a running total
    uses: list["Term"] = field(default_factory=list)  # not counting an aggregate's rows
    block: "Block | None" = None  # of an aggregate's result
    is_followed: bool = False  # whether what it rests on is among the terms


@dataclass(eq=False)
class Block:
    """The rows of one group. An aggregate with an order has a second term for each."""

    group: Key
    rows: dict[Key, Term] = field(default_factory=dict)
    orders: dict[Key, Term] = field(default_factory=dict)
    size: int = 0  # with those left out


def terms_in(node: Node) -> Iterator[Node]:
    """The quantities and aggregates that a formula reads on its own row."""
    if isinstance(node, tree.Operation):
        for operand in node.operands:
            yield from terms_in(operand)
    elif not isinstance(node, tree.Literal | tree.UnitName | tree.Since):
        yield node


class Terms:
    """Works outward from the value, so that what the limit leaves unfollowed is what lies farthest."""

    def __init__(self, deriver: Deriver, root: Derivation) -> None:
        self.deriver = deriver
        self.formulas = deriver.formulas
        # It follows owners and nothing else, so that looking for a term does not work it out.
        self._addresses = ScalarFormulas(deriver.record, self._owner)
        self.quantities: dict[Address, dict[Origin, Term]] = {}
        self.aggregates: dict[tuple[tree.Aggregate, Key], Term] = {}
        self.blocks: dict[tuple[tree.Aggregate, Key], Block] = {}
        self.all: list[Term] = []
        self._waiting: deque[tuple[Term, list[Node]]] = deque()
        self.root = self._quantity(root)
        while self._waiting and len(self.all) < MAX_TERMS:
            term, formulas = self._waiting.popleft()
            for formula in formulas:
                self._read(formula, term.grain, term.key, term)
            term.is_followed = (
                term.is_row or term.aggregate is None or self._follow_rows(term, term.aggregate)
            )

    def value(self, node: Node, grain: Grain, key: Key, notes: Notes | None = None) -> Any:
        try:
            return self.formulas.evaluate(node, grain, key, notes or Notes())
        except NotStoredError:
            return None

    def opening(self, node: Node, grain: Grain, key: Key) -> tuple[Node, Grain, Key] | None:
        """What stands in for the day before on the run's first day, and on which row."""
        if not (isinstance(node, tree.Previous) and node.opening and key.date == self.deriver.record.days[0]):
            return None
        target = self.deriver.vocabulary.quantities[node.name].grain
        row = self.formulas.lift(grain, key, target, Notes())
        return row and (node.opening, target, row)

    def find(self, node: Node, grain: Grain, key: Key) -> Term | None:
        """The term that a quantity or an aggregate stands for on a row, if the value rests on it."""
        if isinstance(node, tree.Aggregate):
            row = self.formulas.lift(grain, key, node.grain, Notes())
            return row and self.aggregates.get((node, row))
        self._addresses.evaluate(node, grain, key, notes := Notes())
        if (address := notes.inputs.get(node)) not in self.quantities:
            return None
        return self.quantities[address].get(self.deriver.derive_input(node, address).origin)

    def in_order(self, rows: Mapping[Key, Term]) -> list[Term]:
        """By day, hour and party, which is how a running total breaks ties."""
        grid = self.deriver.record.grid
        return sorted(rows.values(), key=lambda row: grid(row.key.date).position(row.grain, row.key) or 0)

    def _owner(self, name: str, key: Key) -> Scalar | None:
        is_link = self.deriver.vocabulary.quantities[name].type.refers_to
        return self.formulas.value_of(name, key) if is_link else None

    def _add(self, term: Term, formulas: list[Node] | None) -> Term:
        self.all.append(term)
        if formulas is not None:
            self._waiting.append((term, formulas))
        return term

    def _quantity(self, derivation: Derivation) -> Term:
        by_origin, rule = self.quantities.setdefault(derivation.address, {}), derivation.rule
        if derivation.origin not in by_origin:
            formulas = [working.formula for working in derivation.workings()]
            if rule and not derivation.case:  # any case may be taken, once what is missing is supplied
                formulas += rule.formulas()
            is_formula = (rule or derivation.tests) and not (rule and rule.spec.procedure)
            term = Term(derivation.key, derivation.quantity.grain, derivation.value, derivation)
            nodes = [formula.node for formula in formulas] if is_formula else None
            by_origin[derivation.origin] = self._add(term, nodes)
        return by_origin[derivation.origin]

    def _read(self, formula: Node, grain: Grain, key: Key, user: Term) -> None:
        result = self.value(formula, grain, key, notes := Notes())
        for node in terms_in(formula):
            if notes.terms.get(node) is None and (result is not None or user.value is not None):
                continue
            value = self.value(node, grain, key, notes)
            if opening := self.opening(node, grain, key):
                self._read(*opening, user)
            elif isinstance(node, tree.Aggregate):
                if row := self.formulas.lift(grain, key, node.grain, Notes()):
                    if (node, row) not in self.aggregates:
                        self.aggregates[node, row] = self._add(Term(row, node.grain, value, None, node), [])
                    user.uses.append(self.aggregates[node, row])
            elif node in notes.terms and node in notes.inputs:
                user.uses.append(self._quantity(self.deriver.derive_input(node, notes.inputs[node])))

    def _follow_rows(self, term: Term, node: tree.Aggregate) -> bool:
        group = self.formulas.group_of(node, term.key, Notes())
        if group is None:
            return False
        if (node, group) not in self.blocks:
            members = self._members(node, group)
            keys = [member.key for member in members if _counts(member, node, term)]
            if len(self.all) + len(keys) > MAX_TERMS:
                return False
            self.blocks[node, group] = Block(group, size=len(members))
            for key in keys:
                self._add_row(node, self.blocks[node, group], key)
        term.block = self.blocks[node, group]
        if node.argument is not None:
            self._add_row(node, term.block, term.key)
        if node.function == "allocate" and node.argument:
            self._read(node.argument, node.by, group, term)
        return True

    def _members(self, node: tree.Aggregate, group: Key) -> list[Member]:
        whole = node if node.argument is None else replace(node, function="sum", argument=None)
        self.value(whole, node.by, group, notes := Notes())
        return list(notes.groups[whole].members) if whole in notes.groups else []

    def _add_row(self, node: tree.Aggregate, block: Block, key: Key) -> None:
        if key in block.rows:
            return
        is_in = node.where is None or self.value(node.where, node.over, key)
        value = self.value(node.operand, node.over, key) if is_in else Decimal(0) if is_in is False else None
        row = Term(
            key, node.over, Decimal(value) if isinstance(value, bool) else value, None, node, is_row=True
        )
        block.rows[key] = self._add(row, [formula for formula in (node.operand, node.where) if formula])
        if node.function == "sum_ahead" and (order := node.argument):
            place = replace(row, value=self.value(order, node.over, key), is_order=True, uses=[])
            block.orders[key] = self._add(place, [order])


def _counts(member: Member, node: tree.Aggregate, result: Term) -> bool:
    if member.value is None:
        return member.is_placed and (result.value is None or node.function == "allocate")
    return member.is_placed and member.value != of_no_rows(node)
