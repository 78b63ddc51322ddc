"""Read everything under the user's paths."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from pathlib import Path

from cregla.errors import CreglaError, Problem, refusal
from cregla.facts.assembly import Assembly
from cregla.facts.files import Progress, read_files
from cregla.facts.identity import Identities, read_aliases
from cregla.facts.model import Facts
from cregla.facts.options import ReadOptions
from cregla.facts.remarks import other_day_problem
from cregla.facts.report import SheetReport, report_notices
from cregla.facts.sheets.opening import find_files
from cregla.facts.store import Store
from cregla.facts.subtotals import subtotal_problems
from cregla.facts.versions import Versions
from cregla.rulebook.vocabulary import Vocabulary
from cregla.wording import _


@dataclass(frozen=True)
class Survey:
    """What each file was taken for, and the facts in those that could be read."""

    facts: Facts
    sheets: Sequence[SheetReport]
    conflicts: Sequence[Problem] = ()
    unmatched: Mapping[str, Sequence[str]] = field(default_factory=dict)  # names, by kind

    @property
    def problems(self) -> list[Problem]:
        return [*(problem for sheet in self.sheets for problem in sheet.problems), *self.conflicts]


def read_facts(
    paths: Sequence[Path], vocabulary: Vocabulary, options: ReadOptions, progress: Progress | None = None
) -> Facts:
    found = survey(paths, vocabulary, options, progress)
    if found.problems:
        raise CreglaError(*found.problems)
    if not found.facts.quantities:
        remedy = _("`cregla inspect` says what each file was taken for.")
        raise refusal(", ".join(map(str, paths)), _("no file here gives a value that the rules use"), remedy)
    return found.facts


def survey(
    paths: Sequence[Path], vocabulary: Vocabulary, options: ReadOptions, progress: Progress | None = None
) -> Survey:
    """Read what can be read, and keep the problems rather than stop at them."""
    tell = progress or (lambda label, done, total: None)
    aliases = read_aliases(vocabulary, options)
    files = find_files(paths)
    store = Store()
    sheets, file_notices = read_files(files, store, vocabulary, options, tell)

    identities = Identities(store, aliases, vocabulary)
    # A file that was refused may be the one that has the version asked for.
    refused = any(sheet.problems for sheet in sheets)
    versions = Versions(store, vocabulary, options.version, must_exist=not refused)
    assembly = Assembly(store, vocabulary, identities, versions)
    period = options.start or date.min, options.end or date.max
    days = [day for day in assembly.days if period[0] <= day <= period[1]]
    conflicts = list(subtotal_problems(store, aliases, vocabulary))
    conflicts += filter(None, (other_day_problem(remarks, days) for remarks in store.dated_remarks))
    for name in sorted(store.supplies):
        tell(name, len(files), len(files) + 1)
        try:
            file_notices += assembly.check(name, period)
        except CreglaError as error:
            conflicts += error.problems
    tell("", len(files) + 1, len(files) + 1)

    names = {
        kind: {code: listed[code] for code in assembly.entities.get(kind, ()) if code in listed}
        for kind, listed in store.listed.items()
    }
    notices = [*report_notices(sheets), *versions.notices(), *identities.notices(vocabulary), *file_notices]
    quantities = frozenset(store.supplies)
    facts = Facts(
        assembly.days,
        assembly.entities,
        quantities,
        assembly.load,
        store.sources,
        names,
        notices,
        assembly.left_out(),
    )
    unmatched = {kind: found for kind in sorted(store.spellings) if (found := identities.unmatched(kind))}
    return Survey(facts, sheets, conflicts, unmatched)
