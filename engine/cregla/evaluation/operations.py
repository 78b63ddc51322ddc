"""Row-by-row operations that need every operand. A missing operand gives a missing result."""

import operator
from collections.abc import Sequence
from decimal import Decimal
from functools import reduce
from typing import Literal, assert_never

import numpy as np
import polars as pl

from cregla.evaluation.column import ONE, ZERO, Column, merged, single
from cregla.evaluation.marks import DIVISION_BY_ZERO, UNDEFINED, Mark
from cregla.facts.model import NUMBER
from cregla.language.function_kinds import RowFunction
from cregla.language.numbers import PLACES, SMALLEST
from cregla.language.tree import Comparison

EagerOperator = Literal["+", "-", "*", "/", "negate", "convert", "not", "in", Comparison]


def round_half_away(values: pl.Series, places: int) -> pl.Series:
    # Rounding is slow, and a payment with no rule in force is a whole column of zeros.
    return values.round(places, mode="half_away_from_zero") if (values != ZERO).any() else values


def call(function: RowFunction, arguments: Sequence[Column]) -> Column:
    values = function.on_columns(*(argument.held for argument in arguments))
    result = _with_marks(values.cast(NUMBER) if function.gives == "number" else values, arguments)
    return result.without_stale_gaps() if function.sees_missing else _missing_with(result, arguments)


def operate(name: EagerOperator, operands: Sequence[Column], subdivisions: int = 1) -> Column:
    if name == "/":
        dividend, divisor = operands
        is_zero = divisor.where_zero()
        operands = [dividend, divisor.missing_where(is_zero, Mark(UNDEFINED, DIVISION_BY_ZERO))]
    values = _plain_result(name, operands[0], operands[-1]) if subdivisions == 1 else None
    if values is None:
        values = _values(name, [operand.held for operand in operands], subdivisions)
    result = _with_marks(values, operands)
    return _missing_with(result, operands) if name == "in" else result


def _plain_result(name: EagerOperator, first: Column, last: Column) -> pl.Series | None:
    """The result, if a constant 0 or 1 gives it with no arithmetic. Most defaults are 0."""
    if name in ("+", "-") and last.is_always(ZERO):
        return first.held
    if name == "+" and first.is_always(ZERO):
        return last.held
    if name == "*":
        for factor, other in ((first, last), (last, first)):
            if factor.is_always(ONE):
                return other.held
            if factor.is_always(ZERO) and not other.held.has_nulls():
                return ZERO
    if name == "/" and first.is_always(ZERO) and not last.held.has_nulls():
        return ZERO
    return None


def _with_marks(values: pl.Series, operands: Sequence[Column]) -> Column:
    return Column(values, merged(*(operand.marks for operand in operands)), len(operands[0]))


def _missing_with(result: Column, operands: Sequence[Column]) -> Column:
    """Polars lets some operations pass over a null, as when one match hides a missing option."""
    gaps = [operand.where_missing() for operand in operands if operand.held.has_nulls()]
    return result.missing_where(np.logical_or.reduce(gaps)) if gaps else result


def _values(name: EagerOperator, operands: Sequence[pl.Series], subdivisions: int) -> pl.Series:
    first, last = operands[0], operands[-1]
    match name:
        case "+":
            return first + last
        case "-":
            return first - last
        case "*":
            return first * last if subdivisions == 1 else _coarse_product(first, last, subdivisions)
        case "/":
            if subdivisions == 1:
                return first / last
            return first / (last * _number(subdivisions)) * _number(subdivisions)
        case "convert":
            return first * last if len(operands) == 2 else first * operands[1] / last
        case "negate":
            return ZERO - first
        case "not":
            return ~first
        case "in":
            return reduce(operator.or_, (first == option for option in operands[1:]))
        case "<":
            return first < last
        case "<=":
            return first <= last
        case ">":
            return first > last
        case ">=":
            return first >= last
        case "==":
            return first == last
        case "!=":
            return first != last
        case _:
            assert_never(name)


def _number(value: int | Decimal) -> pl.Series:
    return single(Decimal(value), NUMBER)


def _coarse_product(left: pl.Series, right: pl.Series, subdivisions: int) -> pl.Series:
    """The product, rounded once to a multiple of `subdivisions` in its 12th place.

    Polars would round it at 12 places first, and could so make a tie of what is not one. So the product is
    built from exact pieces, and what lies beyond 12 places counts as half of the last: enough to break a tie.
    """
    left = left * _number(2)  # so that every tie falls on a 12th place
    whole_left, whole_right = left.floor(), right.floor()
    fraction = left - whole_left
    tail = fraction * _number(10**PLACES) * (right - whole_right)
    whole_tail = tail.floor()
    cut = whole_left * right + fraction * whole_right + whole_tail * _number(SMALLEST)
    doubled = cut + cut + (tail - whole_tail).ceil() * _number(SMALLEST)
    return doubled / _number(4 * subdivisions) * _number(subdivisions)
