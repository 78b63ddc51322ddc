"""The parsed form of a formula, shared by both evaluators and every view."""

import typing
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from datetime import date
from decimal import Decimal

from cregla.language.grain import COARSEST, Grain

Scalar = Decimal | bool | str

Comparison = typing.Literal["<", "<=", ">", ">=", "==", "!="]
Operator = typing.Literal["+", "-", "*", "/", "negate", "convert", "and", "or", "not", "in", "if", Comparison]
COMPARISONS: tuple[Comparison, ...] = typing.get_args(Comparison)
OPERATORS: Mapping[str, Operator] = {name: name for name in typing.get_args(Operator)}


class FormulaError(Exception):
    def __init__(self, cause: str, remedy: str = "") -> None:
        super().__init__(cause)
        self.cause = cause
        self.remedy = remedy


@dataclass(frozen=True)
class Literal:
    value: Scalar


@dataclass(frozen=True)
class UnitName:
    """One of a unit, as in `capacity * h`."""

    name: str


@dataclass(frozen=True)
class Reference:
    name: str


@dataclass(frozen=True)
class Operation:
    """Row-by-row work: an `Operator`, or a function of the table.

    The checker inserts `convert`, of (operand, factor), with a divisor too where no decimal is exact.
    """

    operator: str
    operands: tuple["Node", ...]
    # Of a product or quotient: how many of its unit make the unit at whose 12th place it rounds.
    subdivisions: int = 1
    # Of a comparison: how many base units make its operands' unit. A workbook compares to places of those.
    base_units: int = 1


@dataclass(frozen=True)
class Given:
    """A quantity as the files give it, whatever rule also defines it."""

    name: str


@dataclass(frozen=True)
class Previous:
    """A quantity one day earlier; `opening` stands in on the first day of a run."""

    name: str
    opening: "Node | None"


@dataclass(frozen=True)
class At:
    """A quantity of the entity that `link` names."""

    name: str
    link: str


@dataclass(frozen=True)
class Since:
    """Whether the operating day is this one or later."""

    day: date


@dataclass(frozen=True)
class Aggregate:
    """Work across the rows of grain `over` that fall in one row of grain `by`.

    `argument` is the order for sum_ahead and the total for allocate. Those two give a value for
    each row of `over`; the others give one for each row of `by`. The checker fills in `over` and
    `links`, the quantities that lead from a row to its group.
    """

    function: str
    operand: "Node"
    by: Grain = COARSEST
    where: "Node | None" = None
    argument: "Node | None" = None
    over: Grain = COARSEST
    links: tuple[str, ...] = ()

    @property
    def grain(self) -> Grain:
        return self.by if self.argument is None else self.over


Node = Literal | UnitName | Reference | Operation | Given | Previous | At | Since | Aggregate


def children(node: Node) -> tuple[Node, ...]:
    match node:
        case Operation(operands=operands):
            return operands
        case Previous(opening=opening):
            return () if opening is None else (opening,)
        case Aggregate():
            return tuple(part for part in (node.operand, node.where, node.argument) if part is not None)
        case Literal() | UnitName() | Reference() | Given() | At() | Since():
            return ()
        case _:
            typing.assert_never(node)


def walk(node: Node) -> Iterator[Node]:
    yield node
    for child in children(node):
        yield from walk(child)
