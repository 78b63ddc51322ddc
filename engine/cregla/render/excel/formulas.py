"""Write a rule's formula as Excel would have it. Missing is #N/A, which spreads as a missing value does."""

from collections.abc import Callable
from decimal import Decimal
from typing import assert_never

from cregla.language import tree
from cregla.language.function_kinds import Reduction, RowFunction
from cregla.language.functions import AGGREGATES, meaning
from cregla.language.numbers import PLACES, plain
from cregla.language.tree import Node, Operation, Scalar
from cregla.language.writer import factors_of, precedence

MISSING = "NA()"
# Excel works in binary, so two values count as equal when they agree to this many places.
COMPARED_PLACES = 8
_SIGNS = {"==": "=", "!=": "<>"}


def constant(value: Scalar | None) -> str:
    if value is None:
        return MISSING
    if isinstance(value, Decimal):
        return plain(value) if value >= 0 else f"({plain(value)})"
    return str(value).upper() if isinstance(value, bool) else '"' + value.replace('"', '""') + '"'


def steadied(formula: str) -> str:
    return f"ROUND({formula},{COMPARED_PLACES})"


def left_out(node: tree.Aggregate) -> Decimal | str:
    """What stands in the cell of a row that `where` rules out, so that it changes nothing."""
    function = AGGREGATES[node.function]
    if not isinstance(function, Reduction):
        return Decimal(0)
    return "" if function.of_no_rows is None else Decimal(function.of_no_rows)


class Translator:
    """For one row. `term` writes a quantity or an aggregate; the other two say what a node is there."""

    def __init__(
        self, term: Callable[[Node], str], kind: Callable[[Node], str], is_missing: Callable[[Node], bool]
    ) -> None:
        self.term = term
        self.kind = kind
        self.is_missing = is_missing

    def write(self, node: Node, at_least: int = 0) -> str:
        match node:
            case tree.Literal(value):
                return constant(value)
            case tree.UnitName():
                return "1"
            case Operation():
                text = self._operation(node)
                return f"({text})" if precedence(node) < at_least and node.operator != "/" else text
            case (
                tree.Reference()
                | tree.Given()
                | tree.Previous()
                | tree.At()
                | tree.Since()
                | tree.Aggregate()
            ):
                return self.term(node)
            case _:
                assert_never(node)

    def _operation(self, node: Operation) -> str:
        first, *rest = operands = node.operands
        level = precedence(node)
        match operation := meaning(node):
            case RowFunction():
                arguments = [self.write(operand) for operand in operands]
                return operation.excel.format(
                    *arguments, arguments=",".join(arguments), steadied=steadied(arguments[0])
                )
            case "and" | "or":
                # Excel's AND and OR would let a missing side spoil a result that the other decides.
                one, other = map(self.write, operands[::-1] if self.is_missing(first) else operands)
                return f"IF({one},{other},FALSE)" if operation == "and" else f"IF({one},TRUE,{other})"
            case "not" | "if":
                return f"{operation.upper()}({','.join(map(self.write, operands))})"
            case "<" | "<=" | ">" | ">=" | "==" | "!=":
                return self._compare(operation, first, rest[0], node.base_units)
            case "in":
                return (
                    f"OR({','.join(self._compare('==', first, option, node.base_units) for option in rest)})"
                )
            case "+" | "-" | "*":
                return self.write(first, level) + operation + self.write(rest[0], level + 1)
            case "/":
                quotient, parts = (
                    f"{self.write(first, level)}/{self.write(rest[0], level + 1)}",
                    node.subdivisions,
                )
                return (
                    f"ROUND({quotient},{PLACES})"
                    if parts == 1
                    else f"(ROUND({quotient}/{parts},{PLACES})*{parts})"
                )
            case "convert":
                return self.write(first, level) + "".join(
                    sign + self.write(factor) for sign, factor in factors_of(rest)
                )
            case "negate":
                return f"(-{self.write(first, level)})"
            case _:
                assert_never(operation)

    def _compare(self, operator: str, left: Node, right: Node, base_units: int) -> str:
        sign = _SIGNS.get(operator, operator)
        if self.kind(left) == "text":
            same = f"EXACT({self.write(left)},{self.write(right)})"
            return same if operator == "==" else f"NOT({same})"
        if self.kind(left) == "boolean":
            return f"({self.write(left)}){sign}({self.write(right)})"
        gap = left if right == tree.Literal(Decimal(0)) else Operation("-", (left, right))
        if base_units > 1:
            gap = Operation("convert", (gap, tree.Literal(Decimal(base_units))))
        return f"{steadied(self.write(gap))}{sign}0"
