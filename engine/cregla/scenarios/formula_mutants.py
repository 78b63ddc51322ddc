"""Every formula that differs from a given one by one small slip."""

from collections.abc import Iterator
from dataclasses import replace
from datetime import timedelta
from decimal import Decimal
from typing import assert_never

from cregla.language import tree
from cregla.language.function_kinds import RowFunction
from cregla.language.functions import AGGREGATES, ROW_FUNCTIONS, meaning
from cregla.language.tree import Node, Operation

# A comparison is both reversed and moved across its edge.
_MISTAKEN_FOR = {
    "<": (">", "<="),
    "<=": (">=", "<"),
    ">": ("<", ">="),
    ">=": ("<=", ">"),
    **{
        one: (other,)
        for pair in ("== !=", "+ -", "* /", "and or")
        for one, other in (pair.split(), pair.split()[::-1])
    },
}
DAY_STEPS = (timedelta(days=-1), timedelta(days=1))


def slips(node: Node) -> Iterator[tuple[Node, Node, Node]]:
    """The whole mutated formula, the part that was changed, and what it became."""
    yield from ((other, node, other) for other in _slips_at(node))
    match node:
        case Operation(operator, operands):
            # A conversion factor is the checker's, and a rounding's places are changed above.
            takes_places = operator in ROW_FUNCTIONS and ROW_FUNCTIONS[operator].takes_places
            changeable = (
                operands[:1] if operator == "convert" else operands[:-1] if takes_places else operands
            )
            for at, operand in enumerate(changeable):
                for inner, old, new in slips(operand):
                    yield replace(node, operands=(*operands[:at], inner, *operands[at + 1 :])), old, new
        case tree.Previous(opening=opening):
            if opening:
                yield from ((replace(node, opening=inner), old, new) for inner, old, new in slips(opening))
        case tree.Aggregate(operand=operand, where=where, argument=argument):
            yield from ((replace(node, operand=inner), old, new) for inner, old, new in slips(operand))
            if where:
                yield from ((replace(node, where=inner), old, new) for inner, old, new in slips(where))
            if argument:
                yield from ((replace(node, argument=inner), old, new) for inner, old, new in slips(argument))
        case tree.Literal() | tree.UnitName() | tree.Reference() | tree.Given() | tree.At() | tree.Since():
            pass
        case _:
            assert_never(node)


def _slips_at(node: Node) -> Iterator[Node]:
    match node:
        case tree.Literal(bool() as value):
            yield tree.Literal(not value)
        case tree.Literal(Decimal() as value):
            # One in its last digit: 0.05 becomes 0.06, and 532 becomes 533.
            yield tree.Literal(value + Decimal(1).scaleb(min(int(value.as_tuple().exponent), 0)))
        case tree.Since(day):
            yield from (tree.Since(day + step) for step in DAY_STEPS)
        case Operation():
            yield from _slips_of_operation(node)
        case tree.Aggregate(function):
            if other := AGGREGATES[function].mistaken_for:
                yield replace(node, function=other)
        case tree.Literal() | tree.UnitName() | tree.Reference() | tree.Given() | tree.At() | tree.Previous():
            pass
        case _:
            assert_never(node)


def _slips_of_operation(node: Operation) -> Iterator[Node]:
    first, last = node.operands[0], node.operands[-1]
    match operation := meaning(node):
        case RowFunction():
            if operation.may_be_forgotten:
                yield first
            if operation.gives == "boolean":
                yield Operation("not", (node,))
            if operation.takes_places and isinstance(last, tree.Literal) and isinstance(last.value, Decimal):
                yield replace(node, operands=(*node.operands[:-1], tree.Literal(abs(last.value - 1))))
            if operation.mistaken_for:
                yield replace(node, operator=operation.mistaken_for)
        case "not" | "negate":
            yield first
        case "in":
            yield Operation("not", (node,))
        case "*" | "/" if isinstance(last, tree.UnitName):
            # A unit counts as 1, so no scenario could tell; the unit check refuses the slip at load.
            pass
        case "+" | "-" | "*" | "/" | "<" | "<=" | ">" | ">=" | "==" | "!=" | "and" | "or":
            yield from (replace(node, operator=other) for other in _MISTAKEN_FOR[operation])
        case "if" | "convert":
            pass
        case _:
            assert_never(operation)
