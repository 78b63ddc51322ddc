"""Check a run against its hashes, then settle it again from its own inputs and rules.

Anyone can rewrite the hashes, so everything that follows from the inputs and rules is rebuilt and compared.
"""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from datetime import date
from pathlib import PurePosixPath

import polars as pl

from cregla.errors import CreglaError, Problem
from cregla.evaluation.binding import Binding
from cregla.evaluation.evaluation import Month
from cregla.evaluation.ledger import concept_lines, month_ledger
from cregla.evaluation.record import INPUTS, VALUES
from cregla.procedures.contract import Day, Results
from cregla.rulebook.model import Rule
from cregla.runs import discrepancies
from cregla.runs.litter import is_litter
from cregla.runs.manifest import FORMAT, LEDGER, MANIFEST, RULES, SOLUTIONS, month_part
from cregla.runs.run import Run
from cregla.runs.tables import constants_part
from cregla.runs.tally import Tally
from cregla.runs.writer import Progress, exact_csv, input_tables, tables_by_grain, value_tables
from cregla.wording import _

Reports = Callable[[Month], Mapping[str, pl.DataFrame]]
# What a part that Cregla did not write does to the code that reads it.
_MALFORMED = (pl.exceptions.PolarsError, pl.exceptions.PanicException, LookupError, TypeError, ValueError)


def verify_run(run: Run, progress: Progress | None = None, reports: Reports | None = None) -> list[Problem]:
    """`reports` rebuilds the tables that the run keeps as CSV, if it keeps any."""
    faults = [fault for name in run.manifest.parts if (fault := run.fault_of(name))]
    try:
        faults = faults or list(_scope_faults(run)) or _Rebuilding(run, reports).faults(progress)
    except CreglaError as error:
        faults = list(error.problems)
    except _MALFORMED as error:
        cause = _("its parts do not fit together, and it cannot be recomputed ({error})", error=repr(error))
        faults = [Problem(str(run.path), cause)]
    return [*faults, *_added_files(run)]


def _scope_faults(run: Run) -> Iterator[Problem]:
    """A concept, day or party listed twice would be settled twice, and agree with a doubled ledger."""
    manifest, place = run.manifest, str(run.path / MANIFEST)
    lists = {
        "concepts": manifest.concepts,
        "days": (*manifest.earlier_days, *manifest.days),
        "quantities": manifest.quantities,
    }
    for key, items in (lists | {f"entities.{kind}": of for kind, of in manifest.entities.items()}).items():
        if len(set(items)) != len(items):
            yield Problem(place, _("{key} lists something twice", key=key))
    if manifest.format == 1 and run.rulebook.checks:  # it would be recomputed without them
        yield Problem(place, _("it says format 1, but its rules hold checks, which that format never had"))
    vocabulary = run.rulebook.vocabulary
    unknown = {*manifest.concepts} - {*vocabulary.concepts}
    unknown |= {*manifest.quantities, *manifest.assumptions} - {*vocabulary.quantities}
    for name in sorted(unknown):
        yield Problem(place, _("it lists {name}, which the run's rules do not define as such", name=name))


def _added_files(run: Run) -> Iterator[Problem]:
    """Exports may stand beside the manifest, but not among the parts."""
    for path in sorted(run.path.rglob("*")):
        name = path.relative_to(run.path)
        is_among_parts = path.is_file() and len(name.parts) > 1 and not is_litter(name)
        if is_among_parts and name.as_posix() not in run.manifest.parts:
            yield Problem(str(path), _("this was added after the run was written"), _("Remove it."))


class _Rebuilding:
    def __init__(self, run: Run, reports: Reports | None) -> None:
        self.run = run
        self.found: list[Problem] = []
        self.accounted = {name for name in run.manifest.parts if _is_rule_file(name)}
        stored = run.evaluation(self._note_failed_solution)
        self._stored_solve = stored.solve
        self.evaluation = replace(stored, solve=self._solve)
        self.reports = reports

    def faults(self, progress: Progress | None) -> list[Problem]:
        manifest, tally = self.run.manifest, Tally(self.run.manifest.concepts)
        for done, month in enumerate(self.evaluation.months()):
            if progress:
                progress(f"{month.grid.month:%Y-%m}", done, len(self.run.months))
            lines = [concept_lines(month, concept) for concept in manifest.concepts]
            tally.add(month, lines)
            self._compare_month(month, month_ledger(lines))
        if not self.found:  # otherwise the summary differs too, and would say nothing new
            cases = [[rule.id, case.id if case else None] for rule, case in self.evaluation.codes.entries]
            stored = manifest.model_dump(mode="json", include={"summary", "cases"})
            rebuilt = {"summary": tally.summary().model_dump(mode="json"), "cases": cases}
            self._note(MANIFEST, discrepancies.in_document(stored, rebuilt))
        for name in sorted(manifest.parts.keys() - self.accounted):
            self._note(name, [_("the manifest lists this, but settling the run writes no such part")])
        return self.found

    def _compare_month(self, month: Month, ledger: pl.DataFrame) -> None:
        first = month.grid.month
        reports = self.reports(month) if self.reports else {}
        for part, tables in ((INPUTS, input_tables(month)), (VALUES, self.value_tables(month))):
            for grain, table in tables_by_grain(month, tables):
                name = month_part(part, first, grain)
                self.accounted.add(constants_part(name))
                self._compare(name, table.cast({pl.selectors.enum(): pl.String}), discrepancies.in_table)
        self._compare(month_part(LEDGER, first), ledger, discrepancies.in_ledger)
        for folder, report in reports.items():
            name = f"{folder}/{first:%Y-%m}.csv"
            if self._is_listed(name):
                self._note(name, discrepancies.in_text(self.run.part(name).read_bytes(), exact_csv(report)))

    def value_tables(self, month: Month) -> dict[str, pl.DataFrame]:
        """Those stored, and those that should be. An earlier format may have stored fewer."""
        needed = value_tables(month) if self.run.manifest.format == FORMAT else {}
        quantities = month.vocabulary.quantities
        stored = set()
        for grain in {quantity.grain for quantity in quantities.values()}:
            if (table := self.run.scan(month_part(VALUES, month.grid.month, grain))) is not None:
                stored |= quantities.keys() & set(table.collect_schema().names())
        return {name: month.resolve(name).table() for name in sorted(stored | needed.keys())}

    def _compare(
        self,
        name: str,
        rebuilt: pl.DataFrame,
        differences: Callable[[pl.DataFrame, pl.DataFrame], Iterator[str]],
    ) -> None:
        if self._is_listed(name) and (stored := self.run.scan(name)) is not None:
            self._note(name, differences(stored.collect(), rebuilt))

    def _is_listed(self, name: str) -> bool:
        self.accounted.add(name)
        if name not in self.run.manifest.parts:
            self._note(name, [_("settling the run writes this part, but the manifest does not list it")])
        return name in self.run.manifest.parts

    def _note(self, name: str, causes: Iterable[str]) -> None:
        self.found += [Problem(str(self.run.path / name), cause) for cause in causes]

    def _solve(self, rule: Rule, binding: Binding, day: Day) -> Results:
        if binding.procedure.check:
            self.accounted.add(month_part(SOLUTIONS, day.date))
        return self._stored_solve(rule, binding, day)

    def _note_failed_solution(self, rule: Rule, day: date, faults: Sequence[str]) -> None:
        place = _("{rule} on {day}", rule=rule.id, day=day)
        self.found += [Problem(place, _("the stored solution fails: {fault}", fault=why)) for why in faults]


def _is_rule_file(name: str) -> bool:
    return name.startswith(f"{RULES}/") and PurePosixPath(name).suffix.lower() in (".yaml", ".yml")
