"""Check a run against its hashes, then settle it again from its own inputs and rules."""

from collections.abc import Callable, Iterator, Sequence
from datetime import date

import polars as pl

from cregla.errors import Problem
from cregla.evaluation.evaluation import Month
from cregla.evaluation.ledger import concept_lines, month_ledger
from cregla.evaluation.record import VALUES
from cregla.language.writer import write_scalar
from cregla.rulebook.model import Rule
from cregla.runs.manifest import LEDGER, MANIFEST, month_part
from cregla.runs.run import Run
from cregla.runs.tally import Tally

_LINE_KEY = ["date", "hour", "agent", "plant", "item", "concept"]


def verify_run(run: Run, progress: Callable[[str, int, int], None] | None = None) -> list[Problem]:
    faults = [fault for name in run.manifest.parts if (fault := run.fault_of(name))]
    if faults:
        return [*faults, *_strangers(run)]

    def on_fault(rule: Rule, day: date, found: Sequence[str]) -> None:
        faults.extend(Problem(f"{rule.id} on {day}", f"the stored solution fails: {own}") for own in found)

    tally = Tally(run.manifest.concepts)
    for done, month in enumerate(run.evaluation(on_fault).months()):
        if progress:
            progress(f"{month.grid.month:%Y-%m}", done, len(run.months))
        lines = [concept_lines(month, concept) for concept in run.manifest.concepts]
        tally.add(month, lines)
        faults += [*_value_faults(run, month), *_ledger_faults(run, month, month_ledger(lines))]
    if not faults and tally.summary().totals != run.manifest.summary.totals:
        faults.append(Problem(str(run.path / MANIFEST), "its totals are not those of the ledger"))
    return [*faults, *_strangers(run)]


def _strangers(run: Run) -> Iterator[Problem]:
    for path in sorted(run.path.rglob("*")):
        name = path.relative_to(run.path).as_posix()
        is_inside_a_part = "/" in name and not path.name.startswith(".")
        if path.is_file() and is_inside_a_part and name not in run.manifest.parts:
            yield Problem(str(path), "this was added after the run was written", "Remove it.")


def _value_faults(run: Run, month: Month) -> Iterator[Problem]:
    first = month.grid.month
    for name, quantity in run.rulebook.vocabulary.quantities.items():
        stored = run.read(VALUES, first, name) if run.rulebook.by_quantity[name] else None
        if stored is None:
            continue
        place, again = str(run.path / month_part(VALUES, first, quantity.grain)), month.resolve(name).table()
        if len(stored) != len(again):
            yield Problem(place, f"{name} has {len(stored)} rows, where its grain has {len(again)}")
            continue
        differs = stored["value"].ne_missing(again["value"]) | (stored["case"] != again["case"])
        if differs.any():
            at = differs.arg_true()[0]
            cause = f"{name} {month.grid.key(quantity.grain, at)} is {_shown(stored, at)}, but recomputes to"
            yield Problem(place, f"{cause} {_shown(again, at)}; rows that differ: {differs.sum()}")


def _shown(table: pl.DataFrame, at: int) -> str:
    value = table["value"][at]
    return f"{'missing' if value is None else write_scalar(value)} (case {table['case'][at]})"


def _ledger_faults(run: Run, month: Month, again: pl.DataFrame) -> Iterator[Problem]:
    place, stored = (
        str(run.path / month_part(LEDGER, month.grid.month)),
        run.scan_ledger(month.grid.month).collect(),
    )
    if stored.equals(again):
        return
    odd = pl.concat([stored, again], how="diagonal_relaxed")
    odd = odd.filter(pl.len().over(odd.columns) != 2).unique(_LINE_KEY, maintain_order=True)
    if len(odd):
        line = " ".join(str(part) for part in odd.select(_LINE_KEY).row(0) if part is not None)
        yield Problem(place, f"the line {line} is not as recomputed; lines that differ: {len(odd)}")
