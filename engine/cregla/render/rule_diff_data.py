"""Two selections of rules as data: a frame, and JSON."""

import polars as pl

from cregla.analysis.comparison.amounts import SIDES
from cregla.analysis.comparison.rule_diff import Difference, RuleDiff, Version
from cregla.render.derivation_json import Json, clause_json
from cregla.reports.comparison.rule_diff import formula_of

_NAMES = pl.List(pl.String)
_SCHEMA = pl.Schema(
    {"quantity": pl.String(), "kind": pl.String()}
    | {
        f"{side}_{part}": kind
        for side in SIDES
        for part, kind in (("rules", _NAMES), ("clauses", _NAMES), ("formula", pl.String()))
    }
    | {"reaches": _NAMES}
)


def rule_diff_frame(diff: RuleDiff) -> pl.DataFrame:
    def cells(difference: Difference, side: Version) -> tuple[object, ...]:
        clauses = dict.fromkeys(rule.clause.citation for rule in side.rules)
        return (
            [rule.id for rule in side.rules],
            list(clauses),
            formula_of(difference, side, diff.compared.vocabulary),
        )

    rows = [
        (
            difference.quantity.name,
            "parameter" if difference.is_parameter else "rule",
            *(cell for side in difference.sides for cell in cells(difference, side)),
            difference.reaches,
        )
        for difference in diff.differences
    ]
    return pl.DataFrame(rows, _SCHEMA, orient="row")


def rule_diff_json(diff: RuleDiff) -> Json:
    return {
        **{name: side.label for name, side in zip(SIDES, diff.compared.sides, strict=True)},
        "differences": rule_diff_frame(diff).to_dicts(),
        **{
            f"{name}_clauses": [clause_json(clause, clause.until) for clause in clauses]
            for name, clauses in zip(SIDES, diff.clauses, strict=True)
        },
        "notices": list(map(str, diff.notices)),
    }
