"""Two stored runs as the sides of a comparison: their inputs may differ as well as their rules."""

from collections import Counter
from collections.abc import Iterator, Sequence
from datetime import date
from functools import partial

import polars as pl

from cregla import wording
from cregla.analysis.comparison.changes import Change
from cregla.analysis.comparison.compared_sides import ComparedSides
from cregla.analysis.comparison.result import Comparison
from cregla.analysis.comparison.side import Side
from cregla.analysis.comparison.solver_memory import SolverMemory
from cregla.errors import CheckError, Problem, refusal
from cregla.evaluation import marks
from cregla.evaluation.record import INPUTS
from cregla.facts.model import Notice
from cregla.facts.spelling import some
from cregla.rulebook.vocabulary import Quantity
from cregla.runs.manifest import SOLUTIONS, month_part
from cregla.runs.run import Run
from cregla.runs.solutions import StoredSolutions
from cregla.wording import _

Runs = tuple[Run, Run]
PUBLISHED_LINES = "published-lines"


def sides_of_runs(runs: Runs) -> ComparedSides:
    base, other = (run.manifest for run in runs)
    days = sorted(set(base.days) & set(other.days))
    if not days:
        spans = _(
            "They span {first} to {last} and {other_first} to {other_last}.",
            first=base.days[0],
            last=base.days[-1],
            other_first=other.days[0],
            other_last=other.days[-1],
        )
        raise refusal(str(runs[1].path), _("the two runs have no day in common"), spans)
    facts = runs[0].facts(), runs[1].facts()
    moved = _moved_inputs(runs, sorted(set(facts[0].days) & set(facts[1].days)))
    if (facts[0].days, base.entities) == (facts[1].days, other.entities):
        changes = [Change("input", name, {name}, values=count) for name, count in sorted(moved.items())]
    else:
        changes = [Change("inputs", "inputs", set(moved), values=moved.total())]

    def solutions(month: date) -> pl.DataFrame | None:
        tables = [
            found.collect() for run in runs if (found := run.scan(month_part(SOLUTIONS, month))) is not None
        ]
        return pl.concat(tables) if tables else None

    first, second = (Side(str(run.path), run.schedule, assumptions=run.assumptions) for run in runs)
    solver = SolverMemory(StoredSolutions(solutions).solve)
    return ComparedSides(first, second, facts, changes, solver.solve, days[0])


def shared_concepts(runs: Runs, concepts: Sequence[str]) -> list[str]:
    """A payment that a run's rules do not know of is nothing in that run. One that it skipped is unknown."""
    return [
        name
        for name in concepts
        if all(name in run.manifest.concepts or name not in run.rulebook.vocabulary.concepts for run in runs)
    ]


def notices_of_runs(runs: Runs, skipped: Sequence[Quantity]) -> Iterator[Notice]:
    for run, other in (runs, runs[::-1]):
        if days := sorted(set(run.manifest.days) - set(other.manifest.days)):
            yield Notice.of("days", partial(_days_only_in, run, days))
        for kind, names in run.manifest.entities.items():
            if extra := sorted(set(names) - set(other.manifest.entities.get(kind, ()))):
                yield Notice.of("parties", partial(_parties_only_in, run, kind, extra))
        if run.manifest.published:
            yield Notice.of(PUBLISHED_LINES, partial(_published_in, run))
    if skipped:
        yield Notice.of(
            "concepts",
            lambda: _(
                "Left out, as only one run settled them: {payments}.",
                payments=some(payment.local_name for payment in skipped),
            ),
        )


def _published_in(run: Run) -> str:
    return _(
        "{run} took XM's own amounts with --published. Only what the rules compute from the inputs is "
        "compared, as if it had been settled without that option.",
        run=run.path,
    )


def _days_only_in(run: Run, days: Sequence[date]) -> str:
    listed = some(map(wording.day, days), 4)
    return _("Only {run} has these days, which are left out: {days}.", run=run.path, days=listed)


def _parties_only_in(run: Run, kind: str, names: Sequence[str]) -> str:
    label = run.rulebook.vocabulary.entities[kind].label
    return _("{kind} only in {run}: {names}.", kind=label, run=run.path, names=some(names))


def check_against_ledgers(comparison: Comparison, runs: Runs) -> None:
    """The attribution settles each run again from its stored inputs. That must give its stored ledger."""
    totals = comparison.totals("month", "concept")
    for side, run in zip(("base", "other"), runs, strict=True):
        for month in comparison.compared.months:
            ledger = run.scan_ledger(month)
            lines = ledger.group_by("concept", "date").agg(pl.col("amount_cop").sum()).collect()
            unchecked = _resting_on_xm(ledger)
            amount = pl.col(f"{side}_cop") + pl.col(f"{side}_apart_cop")
            again = dict(totals.filter(month=month).select("concept", amount).iter_rows())
            for name in (name for name in comparison.concepts if name not in unchecked):
                quantity, rows = comparison.compared.vocabulary.quantities[name], lines.filter(concept=name)
                if quantity.grain.time != "month":
                    rows = rows.filter(pl.col("date").is_in(comparison.compared.days))
                if (stored := rows["amount_cop"].sum()) != again.get(name, 0):
                    cause = _(
                        "{payment} of {month} is {stored}, but its inputs now give {again}",
                        payment=quantity.local_name,
                        month=wording.month(month),
                        stored=stored,
                        again=again.get(name, 0),
                    )
                    raise CheckError(Problem(str(run.path), cause, _("Run `cregla verify` on it.")))


def _resting_on_xm(ledger: pl.LazyFrame) -> set[str]:
    """The payments with a line of XM's own, or one computed from such a line."""
    is_xms = (pl.col("status") == "published") | pl.col("flags").str.contains(f"(^|, ){marks.PUBLISHED}:")
    return set(ledger.filter(is_xms).select("concept").unique().collect()["concept"])


def _moved_inputs(runs: Runs, days: Sequence[date]) -> Counter[str]:
    """How many values of each given quantity differ, on the days that both runs have."""
    moved: Counter[str] = Counter()
    for month in sorted({day.replace(day=1) for day in days}):
        for name in {name for run in runs for name in run.manifest.quantities}:
            base, other = (_given(run, month, name, days) for run in runs)
            if base is None or other is None:
                moved[name] += sum(table["value"].count() for table in (base, other) if table is not None)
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
