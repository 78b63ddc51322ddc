"""The scalar evaluator's operators, on values that are all known."""

from collections.abc import Sequence
from decimal import Decimal
from typing import Any, Literal, assert_never

from cregla.language.numbers import EXACT, SMALLEST
from cregla.language.tree import Comparison, Scalar


def _rounded(number: Decimal, subdivisions: int = 1) -> Decimal:
    if subdivisions == 1:
        return EXACT.quantize(number, SMALLEST)
    return EXACT.multiply(EXACT.quantize(EXACT.divide(number, subdivisions), SMALLEST), subdivisions)


def operate(
    name: Literal["+", "-", "*", "/", "negate", "convert", "not", "in", Comparison],
    operands: Sequence[Any],
    subdivisions: int,
) -> Scalar | None:
    first, last = operands[0], operands[-1]
    match name:
        case "+":
            return EXACT.add(first, last)
        case "-":
            return EXACT.subtract(first, last)
        case "*":
            return _rounded(EXACT.multiply(first, last), subdivisions)
        case "/":
            return _rounded(EXACT.divide(first, last), subdivisions) if last else None
        case "convert":
            scaled = EXACT.multiply(first, operands[1])
            return _rounded(scaled if len(operands) == 2 else EXACT.divide(scaled, last))
        case "negate":
            return EXACT.minus(first)
        case "not":
            return not first
        case "in":
            return first in operands[1:]
        case "<":
            return bool(first < last)
        case "<=":
            return bool(first <= last)
        case ">":
            return bool(first > last)
        case ">=":
            return bool(first >= last)
        case "==":
            return bool(first == last)
        case "!=":
            return bool(first != last)
        case _:
            assert_never(name)
