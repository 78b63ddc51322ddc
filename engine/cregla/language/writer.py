"""Write a tree back as text, optionally with other words in place of some nodes."""

from collections.abc import Callable, Sequence
from decimal import Decimal
from typing import assert_never

from cregla.language import tree
from cregla.language.grain import SYSTEM
from cregla.language.numbers import plain
from cregla.language.tree import Node

Substitute = Callable[[Node], str | None]

_ATOM = 9
PRECEDENCE = {
    "if": 1,
    "or": 2,
    "and": 3,
    "not": 4,
    **dict.fromkeys((*tree.COMPARISONS, "in"), 5),
    "+": 6,
    "-": 6,
    "*": 7,
    "/": 7,
    "convert": 7,
    "negate": 8,
}


def precedence(node: Node) -> int:
    return PRECEDENCE.get(node.operator, _ATOM) if isinstance(node, tree.Operation) else _ATOM


def factors_of(factors: Sequence[Node]) -> list[tuple[str, Node]]:
    """The steps of a `convert`, each with its sign. A factor of 1 is left out."""
    steps = zip("*/", factors, strict=False)
    return [(sign, factor) for sign, factor in steps if factor != tree.Literal(Decimal(1))]


def write_scalar(value: tree.Scalar) -> str:
    if isinstance(value, Decimal):
        return plain(value)
    return str(value).lower() if isinstance(value, bool) else value


def write(node: Node, substitute: Substitute = lambda _: None) -> str:
    def part(child: Node, at_least: int = 0) -> str:
        text = write(child, substitute)
        return f"({text})" if precedence(child) < at_least else text

    if (text := substitute(node)) is not None:
        return text
    match node:
        case tree.Literal(value):
            return repr(value) if isinstance(value, str) else write_scalar(value)
        case tree.Reference(name) | tree.UnitName(name):
            return name
        case tree.Given(name):
            return f"given({part(tree.Reference(name))})"
        case tree.Previous(name, opening):
            return f"previous({part(tree.Reference(name))}{f', {part(opening)}' if opening else ''})"
        case tree.At(name, link):
            return f"at({part(tree.Reference(name))}, {link})"
        case tree.Since(day):
            return f"since('{day}')"
        case tree.Aggregate("allocate", weight, argument=total) if total is not None:
            return f"allocate({part(total)}, {part(weight)})"
        case tree.Aggregate(function, operand, by, where, order):
            group = by.time if by.entity == SYSTEM else f"({by.entity}, {by.time})"
            parts = [part(operand), f"by={group}"]
            parts += [f"{key}={part(value)}" for key, value in (("order", order), ("where", where)) if value]
            return f"{function}({', '.join(parts)})"
        case tree.Operation(operator, operands):
            return _operation(operator, operands, part)
        case _:
            assert_never(node)


def excerpt(node: Node) -> str:
    """Enough of a formula to find it by, for a message."""
    return write(node)[:70]


def _operation(operator: str, operands: tuple[Node, ...], part: Callable[[Node, int], str]) -> str:
    level = PRECEDENCE.get(operator)
    if level is None:
        return f"{operator}({', '.join(part(operand, 0) for operand in operands)})"
    first, *rest = operands
    if operator == "if":
        return f"{part(rest[0], 2)} if {part(first, 2)} else {part(rest[1], 1)}"
    if operator == "in":
        options = ", ".join(part(option, 0) for option in rest)
        return f"{part(first, 6)} in ({options}{',' if len(rest) == 1 else ''})"
    if not rest:
        return ("not " if operator == "not" else "-") + part(first, level)
    if operator == "convert":
        return part(first, level) + "".join(f" {sign} {part(factor, 0)}" for sign, factor in factors_of(rest))
    return f"{part(first, level + (operator in tree.COMPARISONS))} {operator} {part(rest[0], level + 1)}"
