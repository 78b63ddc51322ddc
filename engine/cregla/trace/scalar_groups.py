"""The scalar evaluator's arithmetic on the members of one group."""

from collections.abc import Sequence
from decimal import ROUND_HALF_UP, Decimal
from fractions import Fraction
from typing import Any

from cregla.evaluation.grid import Key
from cregla.language.functions import REDUCTIONS
from cregla.language.numbers import CENTAVO, EXACT
from cregla.language.tree import Scalar
from cregla.trace.derivation import Member


def combine(function: str, members: Sequence[Member]) -> Scalar | None:
    reduction = REDUCTIONS[function]
    neutral = reduction.of_no_rows
    # A row that adds nothing does no harm by having no known owner.
    counted = [member for member in members if neutral is None or member.value != neutral]
    known = [member.value for member in counted if member.value is not None and member.is_placed]
    # One row decides a condition, whatever the others lack.
    if len(known) < len(counted) and not (known and isinstance(neutral, bool)):
        return None
    return reduction.on_values(known) if known else neutral


def shares(
    total: Decimal | None, weight: Decimal | None, members: Sequence[Member], key: Key, *, is_placed: bool
) -> Decimal | None:
    """One row's part of a total: whole centavos pro rata, and spare ones to the largest remainders."""
    centavos = None if total is None else int(total.quantize(CENTAVO, ROUND_HALF_UP, EXACT).scaleb(2, EXACT))
    if centavos == 0:
        return Decimal(0)
    weights: list[Any] = [member.value for member in members]
    weight_sum: Any = combine("sum", members)
    if is_placed and (weight_sum == 0 or any(other is not None and other < 0 for other in weights)):
        return None
    if weight == 0:
        return Decimal(0)
    if centavos is None or weight_sum is None:
        return None
    exact = [divmod(abs(centavos) * Fraction(other) / Fraction(weight_sum), 1) for other in weights]
    spare = abs(centavos) - sum(whole for whole, _ in exact)
    favoured = sorted(range(len(exact)), key=lambda at: -exact[at][1])[:spare]
    at = [member.key for member in members].index(key)
    share = exact[at][0] + (at in favoured)
    return Decimal(share if centavos > 0 else -share).scaleb(-2, EXACT)
