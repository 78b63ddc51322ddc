"""The scalar evaluator's arithmetic on the members of one group."""

from collections.abc import Sequence
from decimal import ROUND_HALF_UP, Decimal
from fractions import Fraction
from functools import reduce
from typing import Any

from cregla.evaluation.grid import Key
from cregla.language.numbers import CENTAVO, EXACT, SMALLEST
from cregla.language.tree import OF_NO_ROWS, Scalar
from cregla.trace.derivation import Member


def combine(function: str, members: Sequence[Member]) -> Scalar | None:
    neutral = OF_NO_ROWS.get(function)
    if function in ("any", "all") and any(m.is_placed and m.value is (not neutral) for m in members):
        return not neutral
    # A row that adds nothing does no harm by having no known owner.
    counted = [member for member in members if neutral is None or member.value != neutral]
    if any(member.value is None or not member.is_placed for member in counted):
        return None
    values: list[Any] = [member.value for member in counted]
    if not values:
        return neutral
    if function == "count":
        return Decimal(len(values))
    result: Decimal = reduce({"highest": max, "lowest": min}.get(function, EXACT.add), values)
    return (
        EXACT.divide(result, len(values)).quantize(SMALLEST, context=EXACT) if function == "mean" else result
    )


def shares(
    total: Decimal | None, weight: Decimal | None, members: Sequence[Member], key: Key, *, is_placed: bool
) -> Decimal | None:
    """One row's part of a total: whole centavos pro rata, and spare ones to the largest remainders."""
    centavos = None if total is None else int(total.quantize(CENTAVO, ROUND_HALF_UP, EXACT).scaleb(2, EXACT))
    if centavos == 0:
        return Decimal(0)
    weights: list[Any] = [member.value for member in members]
    weight_sum: Any = combine("sum", members)
    if is_placed and (weight_sum == 0 or any(own is not None and own < 0 for own in weights)):
        return None
    if weight == 0:
        return Decimal(0)
    if centavos is None or weight_sum is None:
        return None
    exact = [divmod(abs(centavos) * Fraction(own) / Fraction(weight_sum), 1) for own in weights]
    spare = abs(centavos) - sum(whole for whole, _ in exact)
    favoured = sorted(range(len(exact)), key=lambda at: -exact[at][1])[:spare]
    at = [member.key for member in members].index(key)
    own = exact[at][0] + (at in favoured)
    return Decimal(own if centavos > 0 else -own).scaleb(-2, EXACT)
