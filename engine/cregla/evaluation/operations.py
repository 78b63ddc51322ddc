"""Row-by-row operations that need every operand. A missing operand gives a missing result."""

import operator
from collections.abc import Callable, Sequence
from functools import reduce

import polars as pl

from cregla.evaluation.column import Column, holds, merged
from cregla.evaluation.marks import DIVISION_BY_ZERO, UNDEFINED, Mark


def round_half_away(values: pl.Series, places: int) -> pl.Series:
    # Rounding is slow, and a payment with no rule in force is a whole column of zeros.
    return values.round(places, mode="half_away_from_zero") if (values != 0).any() else values


def _pick(better: Callable[[pl.Series, pl.Series], pl.Series]) -> Callable[..., pl.Series]:
    # max_horizontal would skip a missing operand.
    def pair(left: pl.Series, right: pl.Series) -> pl.Series:
        choice = better(left, right)
        chosen = left.zip_with(choice, right)
        return (
            chosen.zip_with(choice.is_not_null(), chosen.clear(len(chosen))) if choice.has_nulls() else chosen
        )

    return lambda *operands: reduce(pair, operands)


def _is_in(value: pl.Series, *options: pl.Series) -> pl.Series:
    # Counted, because `|` would let one match hide a missing option.
    return reduce(operator.add, ((value == option).cast(pl.UInt16) for option in options)) > 0


_OPERATIONS: dict[str, Callable[..., pl.Series]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "convert": operator.mul,
    "/": operator.truediv,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "==": operator.eq,
    "!=": operator.ne,
    "not": operator.invert,
    "negate": operator.neg,
    "in": _is_in,
    "min": _pick(operator.le),
    "max": _pick(operator.ge),
    "abs": pl.Series.abs,
    "floor": pl.Series.floor,
    "ceil": pl.Series.ceil,
    "round": lambda values, places: round_half_away(values, int(places[0])),
}


def operate(name: str, operands: Sequence[Column]) -> Column:
    if name == "known":
        return Column(operands[0].values.is_not_null(), operands[0].marks).without_stale_gaps()
    if name == "/":
        dividend, divisor = operands
        operands = [
            dividend,
            divisor.missing_where(holds(divisor.values == 0), Mark(UNDEFINED, DIVISION_BY_ZERO)),
        ]
    values = _OPERATIONS[name](*(operand.values for operand in operands))
    return Column(values, merged(*(operand.marks for operand in operands)))
