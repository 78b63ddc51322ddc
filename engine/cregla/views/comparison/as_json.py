"""A comparison as JSON. Its shape is versioned: within a version, keys are only ever added."""

from collections.abc import Sequence
from typing import Any

import polars as pl

from cregla.analysis.comparison.changes import Change
from cregla.analysis.comparison.compared_sides import ComparedSides
from cregla.analysis.comparison.divergence import Divergence
from cregla.analysis.comparison.published import Unseen
from cregla.analysis.comparison.result import GROUPINGS, Comparison
from cregla.trace.steps import Step
from cregla.views.comparison import words
from cregla.views.comparison.notes import comparison_notes
from cregla.views.trace_json import Json, clause_json, step_json
from cregla.views.wording import Voice, jsonable

VERSION = 1
LARGEST = 20


def comparison_json(comparison: Comparison, voice: Voice) -> Json:
    compared, demand, tally = comparison.compared, comparison.demand, comparison.tally
    return {
        **_heading(compared),
        "from": str(compared.days[0]),
        "to": str(compared.days[-1]),
        "complete": comparison.is_complete,
        "findings": words.findings(comparison, voice),
        "total": _records(comparison.totals())[0],
        "demand": {
            "cost_cop": jsonable(demand.cost_cop),
            "energy_kwh": jsonable(demand.energy_kwh),
            "cop_per_kwh": jsonable(demand.cop_per_kwh),
            "set_apart": demand.set_apart,
            "left_out": list(demand.left_out),
        },
        "attribution": _attribution(comparison, voice),
        **{f"by_{by}": _records(comparison.totals(by)) for by in GROUPINGS},
        "largest": _records(tally.largest.head(LARGEST)),
        "unseen": _unseen(list(comparison.published.unseen.values())),
        "not_settled": [
            {
                "concept": name,
                "months": [f"{month:%Y-%m}" for month in sorted(own.months)],
                "sides": sorted(own.sides),
                "lacks": sorted(own.lacks),
            }
            for name, own in tally.not_settled.items()
        ],
        "recomputed": [
            {"quantity": name, "days": own.days} for name, own in comparison.published.recomputed.items()
        ],
        "carried": [
            {"side": side, "quantity": name, "value": jsonable(total)}
            for (side, name), total in tally.balances.items()
        ],
        "notes": comparison_notes(comparison, voice),
    }


def divergence_json(divergence: Divergence, voice: Voice) -> Json:
    def both(sides: Sequence[Any]) -> Json:
        return {
            name: own and step_json(Step(own), side.schedule.rulebook, voice)
            for name, own, side in zip(("base", "other"), sides, divergence.compared.sides, strict=True)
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
            "quantity": own.quantity,
            "days": own.days,
            "changes": [change.subject for change in own.changes],
            "needs": sorted(map(str, own.needs)),
        }
        for own in unseen
    ]


def _attribution(comparison: Comparison, voice: Voice) -> list[Json]:
    compared, steps = comparison.compared, comparison.tally.steps
    details = {by: comparison.attribution(by).drop("changes", "cause") for by in ("concept", "agent")}
    return [
        row
        | {
            "name": words.step_name(step.changes, compared, voice),
            "changes": [_change(change, voice) for change in step.changes],
            "moves_cop": jsonable(comparison.transfers[row["step"]]),
            "needs_steps": comparison.needs_of(row["step"]),
            "unseen_through": comparison.unseen_through(step.changes),
            "demand_cop_per_kwh": jsonable(comparison.demand.per_kwh(comparison.demand_costs[row["step"]])),
            **{
                f"by_{by}": _records(own.filter(step=row["step"]).drop("step")) for by, own in details.items()
            },
        }
        for step, row in zip(steps, _records(comparison.attribution()), strict=True)
    ]


def _change(change: Change, voice: Voice) -> Json:
    return {
        "kind": change.kind,
        "subject": change.subject,
        "quantities": sorted(change.quantities),
        "clause": change.clause and clause_json(change.clause, change.clause.until, voice),
        "brings": [rule.id for rule in change.brought],
        "drops": [rule.id for rule in change.dropped],
    }
