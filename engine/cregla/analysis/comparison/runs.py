"""Two stored runs as the sides of a comparison: their inputs may differ as well as their rules."""

from collections import Counter
from collections.abc import Iterator, Sequence
from datetime import date

import polars as pl

from cregla.analysis.comparison.changes import Change
from cregla.analysis.comparison.contrast import Contrast
from cregla.analysis.comparison.result import Comparison
from cregla.analysis.comparison.side import Side
from cregla.errors import CheckError, Problem, refusal
from cregla.evaluation.record import INPUTS
from cregla.facts.model import Notice
from cregla.facts.spelling import some
from cregla.runs.manifest import SOLUTIONS, month_part
from cregla.runs.run import Run
from cregla.runs.solutions import StoredSolutions

Runs = tuple[Run, Run]


def contrast_of_runs(runs: Runs) -> Contrast:
    base, other = (run.manifest for run in runs)
    days = sorted(set(base.days) & set(other.days))
    if not days:
        spans = " and ".join(f"{own.days[0]} to {own.days[-1]}" for own in (base, other))
        raise refusal(str(runs[1].path), "the two runs have no day in common", f"They span {spans}.")
    moved = _moved_inputs(runs, days)
    if (base.days, base.entities) == (other.days, other.entities):
        changes = [Change("input", name, {name}, values=count) for name, count in sorted(moved.items())]
    else:
        changes = [Change("inputs", "inputs", set(moved), values=moved.total())]

    def solutions(month: date) -> pl.DataFrame | None:
        tables = [
            own.collect() for run in runs if (own := run.scan(month_part(SOLUTIONS, month))) is not None
        ]
        return pl.concat(tables) if tables else None

    first, second = (Side(str(run.path), run.schedule, assumptions=run.assumptions) for run in runs)
    facts = runs[0].facts(), runs[1].facts()
    return Contrast(first, second, facts, changes, StoredSolutions(solutions).solve)


def shared_concepts(runs: Runs, concepts: Sequence[str]) -> list[str]:
    """A payment that a run's rules do not know of is nothing in that run. One that it skipped is unknown."""
    return [
        name
        for name in concepts
        if all(name in run.manifest.concepts or name not in run.rulebook.vocabulary.concepts for run in runs)
    ]


def notices_of_runs(runs: Runs, skipped: Sequence[str]) -> Iterator[Notice]:
    for run, other in (runs, runs[::-1]):
        if days := sorted(set(run.manifest.days) - set(other.manifest.days)):
            listed = some(map(str, days), 4)
            yield Notice(
                "days",
                f"Only {run.path} has these days, which are left out: {listed}.",
                f"Solo {run.path} tiene estos días, que quedan fuera: {listed}.",
            )
        for kind, names in run.manifest.entities.items():
            if listed := some(sorted(set(names) - set(other.manifest.entities.get(kind, ())))):
                label = run.rulebook.vocabulary.entities[kind].label
                yield Notice(
                    "parties",
                    f"{label.en} only in {run.path}: {listed}.",
                    f"{label.es} solo en {run.path}: {listed}.",
                )
    if listed := some(skipped):
        yield Notice(
            "concepts",
            f"Left out, as only one run settled them: {listed}.",
            f"Quedan fuera, pues solo una corrida los liquidó: {listed}.",
        )


def check_against_ledgers(comparison: Comparison, runs: Runs) -> None:
    """The attribution settles each run again from its stored inputs. That must give its stored ledger."""
    totals = comparison.totals("month", "concept")
    for side, run in zip(("base", "other"), runs, strict=True):
        for month in comparison.contrast.months:
            lines = (
                run.scan_ledger(month).group_by("concept", "date").agg(pl.col("amount_cop").sum()).collect()
            )
            amount = pl.col(f"{side}_cop") + pl.col(f"{side}_apart_cop")
            again = dict(totals.filter(month=month).select("concept", amount).iter_rows())
            for name in comparison.concepts:
                own = lines.filter(concept=name)
                if comparison.contrast.vocabulary.quantities[name].grain.time != "month":
                    own = own.filter(pl.col("date").is_in(comparison.contrast.days))
                if (stored := own["amount_cop"].sum()) != again.get(name, 0):
                    cause = (
                        f"{name} of {month:%Y-%m} is {stored}, but its inputs now give {again.get(name, 0)}"
                    )
                    raise CheckError(Problem(str(run.path), cause, "Run `cregla verify` on it."))


def _moved_inputs(runs: Runs, days: Sequence[date]) -> Counter[str]:
    """How many values of each given quantity differ, on the days that both runs have."""
    moved: Counter[str] = Counter()
    for month in sorted({day.replace(day=1) for day in days}):
        for name in {name for run in runs for name in run.manifest.quantities}:
            base, other = (_given(run, month, name, days) for run in runs)
            if base is None or other is None:
                moved[name] += sum(own["value"].count() for own in (base, other) if own is not None)
            elif not base.equals(other):
                keys = [key for key in base.columns if key != "value"]
                both = base.join(other, keys, how="full", coalesce=True)
                moved[name] += int(both["value"].ne_missing(both["value_right"]).sum())
    return +moved


def _given(run: Run, month: date, name: str, days: Sequence[date]) -> pl.DataFrame | None:
    if name not in run.manifest.quantities:
        return None
    grain = run.rulebook.vocabulary.quantities[name].grain
    table = run.read(INPUTS, month, name, ("date", "hour", grain.entity))
    if table is None:
        return None
    table = table.drop("source", "row", "column")
    return table if grain.time == "month" else table.filter(pl.col("date").is_in(days))
