"""How many mutants the scenarios caught, and which survived."""

from decimal import ROUND_FLOOR, Decimal
from typing import Any, TypedDict

import polars as pl

PASS_MARK = 95  # per cent


class MutationScore(TypedDict):
    sound: bool
    mutants: int
    caught: int
    score: Decimal  # per cent
    survivors: list[dict[str, Any]]


def mutation_score(mutants: pl.DataFrame) -> MutationScore:
    survivors = mutants.filter(pl.col("caught_by").is_null()).drop("caught_by")
    caught = len(mutants) - len(survivors)
    score = Decimal(100 * caught) / len(mutants) if len(mutants) else Decimal(100)
    return {
        "sound": score >= PASS_MARK,
        "mutants": len(mutants),
        "caught": caught,
        "score": score.quantize(Decimal("0.1"), ROUND_FLOOR),
        "survivors": survivors.to_dicts(),
    }
