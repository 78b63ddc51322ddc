"""A value and all that it rests on, as cells whose formulas refer to each other.

Every case of every rule is written, taken or not, so that a changed input can change the case.
A formula names another cell as `\\0N\\0`, by its number, until each cell has a place in the workbook.
"""

from collections import deque
from collections.abc import Callable
from dataclasses import dataclass, field
from decimal import ROUND_HALF_UP, Decimal
from typing import Any

from cregla.evaluation.grid import Key
from cregla.language import tree
from cregla.language.grain import Grain
from cregla.language.numbers import CENTAVO, EXACT
from cregla.language.tree import Node, Scalar
from cregla.language.types import kind_of
from cregla.trace.derivation import Address, Derivation, Notes
from cregla.trace.deriver import Deriver, NotStoredError
from cregla.views.excel.formulas import MISSING, Translator, constant, steadied

MAX_CELLS = 20_000
MAX_FORMULA = 6000  # Excel's limit is 8,192 characters, with addresses in place of the numbers
_LEFT_OUT = {"sum": "0", "sum_ahead": "0", "allocate": "0", "count": "0", "any": "0", "all": "1"}


@dataclass(eq=False)
class Cell:
    number: int
    key: Key
    value: Scalar | None  # in the run
    derivation: Derivation | None = None  # of a quantity
    aggregate: tree.Aggregate | None = None  # whose result, or one of whose rows, this is
    is_row: bool = False
    formula: str | None = None
    is_frozen: bool = False  # computed in the run, and a plain number here
    uses: list["Cell"] = field(default_factory=list)  # not counting an aggregate's rows

    def __str__(self) -> str:
        return f"\0{self.number}\0"

    @property
    def grain(self) -> Grain:
        if self.aggregate:
            return self.aggregate.over if self.is_row else self.aggregate.grain
        assert self.derivation is not None
        return self.derivation.quantity.grain


def _span(cells: list[Cell]) -> str:
    return f"{cells[0]}:{cells[-1]}"


class Cells:
    """Works outward from the value, so that what the limit leaves frozen is what lies farthest."""

    def __init__(self, deriver: Deriver, root: Derivation) -> None:
        self.deriver = deriver
        self.all: list[Cell] = []
        self._known: dict[object, Cell] = {}
        self._blocks: dict[tuple[tree.Aggregate, Key, bool], list[Cell]] = {}
        self._waiting: deque[tuple[Cell, Callable[[Cell], str | None]]] = deque()
        self.root = self._quantity(tree.Reference(root.quantity.name), root.address)
        while self._waiting:
            cell, write = self._waiting.popleft()
            formula = write(cell) if len(self.all) < MAX_CELLS else None
            cell.is_frozen = formula is None or len(formula) > MAX_FORMULA
            cell.formula = None if cell.is_frozen else formula

    def _add(self, key: Key, value: Scalar | None, **what: Any) -> Cell:
        self.all.append(Cell(len(self.all), key, value, **what))
        return self.all[-1]

    def _value(self, node: Node, grain: Grain, key: Key, notes: Notes | None = None) -> Any:
        try:
            return self.deriver.formulas.evaluate(node, grain, key, notes or Notes())
        except NotStoredError:
            return None

    def _quantity(self, node: Node, address: Address) -> Cell:
        derivation = self.deriver.derive_input(node, address)
        identity = (address, derivation.origin)
        if identity not in self._known:
            cell = self._known[identity] = self._add(address.key, derivation.value, derivation=derivation)
            if derivation.origin == "ruled" or derivation.tests:
                self._waiting.append((cell, self._by_rules))
        return self._known[identity]

    def _write(self, node: Node, grain: Grain, key: Key, user: Cell) -> str:
        return Translator(
            lambda term: self._term(term, grain, key, user),
            lambda part: kind_of(part, self.deriver.vocabulary.scope),
            lambda part: self._value(part, grain, key) is None,
        ).write(node)

    def _term(self, node: Node, grain: Grain, key: Key, user: Cell) -> str:
        notes, scalar = Notes(), self.deriver.formulas
        value = self._value(node, grain, key, notes)
        if isinstance(node, tree.Aggregate) and (own := scalar.lift(grain, key, node.grain, Notes())):
            if (node, own) not in self._known:
                self._known[node, own] = self._add(own, value, aggregate=node)
                self._waiting.append((self._known[node, own], self._aggregate))
            user.uses.append(self._known[node, own])
        elif isinstance(node, tree.Previous) and node.opening and key.date == self.deriver.record.days[0]:
            target = self.deriver.vocabulary.quantities[node.name].grain
            own = scalar.lift(grain, key, target, Notes())
            return f"({self._write(node.opening, target, own, user)})" if own else MISSING
        elif node in notes.inputs:
            try:
                user.uses.append(self._quantity(node, notes.inputs[node]))
            except NotStoredError:
                return MISSING
        else:
            return constant(value)
        return str(user.uses[-1])

    def _by_rules(self, cell: Cell) -> str | None:
        assert cell.derivation is not None
        quantity, key, own = cell.derivation.quantity, cell.key, cell.derivation
        if own.rule and own.rule.spec.procedure:
            return None
        is_monthly = quantity.grain.time == "month"
        day = self.deriver.record.grid(key.date).days[0] if is_monthly else key.date
        tests: list[tuple[str | None, str]] = []
        for rule in self.deriver.schedule.rules_for(quantity.name, day):
            applies = (
                self._write(rule.applies_to.node, quantity.grain, key, cell) if rule.applies_to else None
            )
            cases = [
                (
                    self._write(case.when.node, quantity.grain, key, cell) if case.when else None,
                    self._write(case.then.node, quantity.grain, key, cell) if case.then else MISSING,
                )
                for case in rule.cases
            ]
            tests.append((applies, _first_that_holds(cases, MISSING)))
            if applies is None:
                break
        fallback = quantity.when_no_rule if quantity.default is None else quantity.default
        formula = _first_that_holds(tests, constant(fallback))
        return f"ROUND({formula},2)" if quantity.ledger else formula

    def _aggregate(self, cell: Cell) -> str | None:
        node, scalar = cell.aggregate, self.deriver.formulas
        assert node is not None
        group = scalar.group_of(node, cell.key, Notes())
        rows = self._block(node, group) if group else []
        # Missing for a cause that no cell holds, such as an unknown owner or part of a month.
        if not group or not rows or (cell.value is None and all(row.value is not None for row in rows)):
            return None
        every = _span(rows)
        if node.argument is None:
            best = {"highest": "MAX", "lowest": "MIN", "mean": "AVERAGE"}.get(node.function)
            return {
                "any": f"IF(COUNTIF({every},1)>0,TRUE,SUM({every})>0)",
                "all": f"IF(COUNTIF({every},0)>0,FALSE,MIN({every})>0)",
            }.get(node.function, f"IF(COUNT({every})=0,NA(),{best}({every}))" if best else f"SUM({every})")
        at = next((at for at, row in enumerate(rows) if row.key == cell.key), None)
        if at is None:
            return None
        if node.function == "allocate":
            total = self._write(node.argument, node.by, group, cell)
            share = f"ROUND(ROUND({total},2)*{rows[at]}/SUM({every}),2){self._spare(cell, rows, at, group)}"
            return f"IF(IFERROR({rows[at]}=0,FALSE),0,IF(ROUND({total},2)=0,0,{share}))"
        orders = self._block(node, group, of_order=True)
        if not orders:
            return None
        own = steadied(self._write(node.argument, node.over, cell.key, cell))
        tied = f"+SUMPRODUCT(({_span(orders[:at])}={own})*{_span(rows[:at])})" if at else ""
        return f"SUMPRODUCT(({_span(orders)}<{own})*{every}){tied}"

    def _spare(self, cell: Cell, rows: list[Cell], at: int, group: Key) -> str:
        """The centavo, if any, by which the largest-remainder split departs from plain rounding."""
        assert cell.aggregate is not None and cell.aggregate.argument is not None
        weights: list[Any] = [row.value for row in rows]
        total = self._value(cell.aggregate.argument, cell.aggregate.by, group)
        if not isinstance(cell.value, Decimal) or total is None or None in weights or not any(weights):
            return ""
        product = EXACT.multiply(total.quantize(CENTAVO, ROUND_HALF_UP, EXACT), weights[at])
        spare = cell.value - EXACT.divide(product, sum(weights)).quantize(CENTAVO, ROUND_HALF_UP, EXACT)
        return f"{spare:+.2f}" if spare else ""

    def _block(self, node: tree.Aggregate, group: Key, *, of_order: bool = False) -> list[Cell]:
        """A cell for each row of a group, one beneath the other; none if they would pass the limit."""
        if (node, group, of_order) not in self._blocks:
            keys = [key for key, _, is_placed in self.deriver.formulas.rows_of(node, group) if is_placed]
            if len(self.all) + len(keys) > MAX_CELLS:
                return []
            weights = self._block(node, group) if of_order else []
            rows = [self._add(key, None, aggregate=node, is_row=True) for key in keys]
            for at, row in enumerate(rows):
                self._fill_order(node, row, weights[at]) if of_order else self._fill_row(node, row)
            self._blocks[node, group, of_order] = rows
        return self._blocks[node, group, of_order]

    def _fill_row(self, node: tree.Aggregate, row: Cell) -> None:
        left_out = _LEFT_OUT.get(node.function, '""')
        wanted = node.where is None or self._value(node.where, node.over, row.key)
        value = self._value(node.operand, node.over, row.key) if wanted else None
        if wanted is False:
            value = Decimal(left_out) if node.function in _LEFT_OUT else ""
        row.value = Decimal(value) if isinstance(value, bool) else value

        def write(cell: Cell) -> str:
            formula = self._write(node.operand, node.over, cell.key, cell)
            formula = f"IF({formula},1,0)" if node.function in ("count", "any", "all") else formula
            where = self._write(node.where, node.over, cell.key, cell) if node.where else None
            return f"IF({where},{formula},{left_out})" if where else formula

        self._waiting.append((row, write))

    def _fill_order(self, node: tree.Aggregate, row: Cell, weight: Cell) -> None:
        order = node.argument
        assert order is not None
        row.value = Decimal(0) if weight.value == 0 else self._value(order, node.over, row.key)
        self._waiting.append(
            (row, lambda cell: f"IF({weight}=0,0,{steadied(self._write(order, node.over, cell.key, cell))})")
        )


def _first_that_holds(branches: list[tuple[str | None, str]], otherwise: str) -> str:
    for test, result in reversed(branches):
        otherwise = result if test is None else f"IF({test},{result},{otherwise})"
    return otherwise
