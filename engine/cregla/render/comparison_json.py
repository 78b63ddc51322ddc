"""A comparison as JSON. Its shape is versioned: within a version, keys are only ever added."""

from collections.abc import Sequence
from typing import Any

import polars as pl

from cregla.analysis.comparison.alternatives import Alternatives
from cregla.analysis.comparison.changes import Change
from cregla.analysis.comparison.compared_sides import ComparedSides
from cregla.analysis.comparison.divergence import Divergence
from cregla.analysis.comparison.published import Unseen
from cregla.analysis.comparison.result import GROUPINGS, Comparison
from cregla.language.numbers import plain
from cregla.render.derivation_json import Json, clause_json, step_json
from cregla.render.json import jsonable
from cregla.reports.comparison.findings import findings
from cregla.reports.comparison.names import step_name
from cregla.reports.comparison.reservations import reservations
from cregla.trace.steps import Step

VERSION = 1
LARGEST = 20


def comparison_json(comparison: Comparison) -> Json:
    compared, demand, tally = comparison.compared, comparison.demand, comparison.tally
    return {
        **_heading(compared),
        "from": str(compared.days[0]),
        "to": str(compared.days[-1]),
        "complete": comparison.is_complete,
        "effect_unknown": comparison.is_effect_unknown,
        "findings": [str(finding.text) for finding in findings(comparison)],
        "total": _records(comparison.totals())[0],
        "demand": {
            "cost_cop": jsonable(demand.cost_cop),
            "energy_kwh": jsonable(demand.energy_kwh),
            "cop_per_kwh": jsonable(demand.cop_per_kwh),
            "set_apart": demand.set_apart,
            "left_out": list(demand.left_out),
        },
        "attribution": _attribution(comparison),
        **{f"by_{by}": _records(comparison.totals(by)) for by in GROUPINGS},
        "largest": _records(tally.changed_lines.largest.head(LARGEST)),
        "unseen": _unseen(list(comparison.published.unseen.values())),
        "not_settled": [
            {
                "concept": name,
                "months": [f"{month:%Y-%m}" for month in sorted(gap.months)],
                "sides": sorted(gap.sides),
                "lacks": sorted(gap.lacks),
            }
            for name, gap in tally.not_settled.items()
        ],
        "recomputed": [
            {"quantity": name, "days": recomputed.days}
            for name, recomputed in comparison.published.recomputed.items()
        ],
        "carried": [
            {"side": side, "quantity": name, "value": jsonable(total)}
            for (side, name), total in tally.balances.items()
        ],
        "notes": reservations(comparison),
    }


def alternatives_json(alternatives: Alternatives) -> Json:
    sweep = alternatives.sweep
    return {
        "version": VERSION,
        "base": alternatives[0].compared.sides[0].label,
        "sweep": sweep
        and {
            "quantity": sweep.quantity.name,
            "unit": str(sweep.quantity.type.unit),
            "values": list(map(plain, sweep.values)),
        },
        "differences": {
            f"by_{by}": [
                {by: key, "difference_cop": list(map(jsonable, gains))}
                for key, gains in alternatives.differences(by).items()
            ]
            for by in ("concept", "agent", "plant", "group")
        },
        "alternatives": list(map(comparison_json, alternatives)),
    }


def divergence_json(divergence: Divergence) -> Json:
    def both(sides: Sequence[Any]) -> Json:
        return {
            name: derivation and step_json(Step(derivation), side.schedule.rulebook)
            for name, derivation, side in zip(
                ("base", "other"), sides, divergence.compared.sides, strict=True
            )
        }

    return {
        **_heading(divergence.compared),
        "steps": [
            {
                "quantity": pair.either.quantity.name,
                "depth": pair.depth,
                "differs": pair.differs,
                "parts": pair.diverges,
                **both(pair.sides),
                "inputs": list(map(both, pair.inputs)),
                "more": pair.more,
            }
            for pair in divergence.pairs
        ],
        "unseen": _unseen(divergence.unseen),
    }


def _heading(compared: ComparedSides) -> Json:
    return {"version": VERSION, "base": compared.sides[0].label, "other": compared.sides[1].label}


def _records(table: pl.DataFrame) -> list[Json]:
    if "month" in table.columns:
        table = table.with_columns(pl.col("month").dt.strftime("%Y-%m"))
    return [{name: jsonable(value) for name, value in row.items()} for row in table.iter_rows(named=True)]


def _unseen(unseen: Sequence[Unseen]) -> list[Json]:
    return [
        {
            "quantity": effect.quantity,
            "days": effect.days,
            "changes": [change.subject for change in effect.changes],
            "needs": sorted(map(str, effect.needs)),
        }
        for effect in unseen
    ]


def _attribution(comparison: Comparison) -> list[Json]:
    compared, steps = comparison.compared, comparison.tally.steps
    details = {by: comparison.attribution(by).drop("changes", "cause") for by in ("concept", "agent")}
    return [
        row
        | {
            "name": step_name(step.changes, compared),
            "changes": [_change(change) for change in step.changes],
            "moves_cop": jsonable(comparison.transfers[row["step"]]),
            "needs_steps": comparison.needs_of(row["step"]),
            "unseen_through": comparison.unseen_through(step.changes),
            "demand_cop_per_kwh": jsonable(comparison.demand.per_kwh(comparison.demand_costs[row["step"]])),
            **{
                f"by_{by}": _records(table.filter(step=row["step"]).drop("step"))
                for by, table in details.items()
            },
        }
        for step, row in zip(steps, _records(comparison.attribution()), strict=True)
    ]


def _change(change: Change) -> Json:
    return {
        "kind": change.kind,
        "subject": change.subject,
        "quantities": sorted(change.quantities),
        "clause": change.clause and clause_json(change.clause, change.clause.until),
        "brings": [rule.id for rule in change.brought],
        "drops": [rule.id for rule in change.dropped],
    }
