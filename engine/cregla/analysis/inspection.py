"""What a set of files can settle, and what it lacks."""

from collections import Counter, defaultdict
from collections.abc import Callable, Mapping, Sequence
from dataclasses import astuple, dataclass, field
from datetime import date
from pathlib import Path

import polars as pl

from cregla.evaluation import marks
from cregla.evaluation.column import nulls
from cregla.evaluation.evaluation import Evaluation, Month
from cregla.evaluation.ledger import Lines, concept_lines
from cregla.evaluation.ledger_schema import party_column
from cregla.evaluation.rows import Rows
from cregla.facts.catalogue import suppliers
from cregla.facts.reading import Survey
from cregla.rulebook.model import Rulebook
from cregla.rulebook.vocabulary import Vocabulary


@dataclass
class Outlook:
    """What settling one concept would give."""

    computed: int = 0
    missing: int = 0
    unsettled_days: int = 0  # on which not even the lines are known
    lacks: set[str] = field(default_factory=set)  # quantities
    other_gaps: set[str] = field(default_factory=set)  # which no file would fill

    @property
    def status(self) -> str:
        if not (self.missing or self.unsettled_days):
            return "complete"
        return "partial" if self.computed else "none"


@dataclass(frozen=True)
class Inspection:
    survey: Survey
    rulebook: Rulebook
    # The concepts that have anything to settle. Empty while any file has a problem.
    outlooks: Mapping[str, Outlook]
    # By lacking quantity, the date, hour and entity of each value wanted. Only if templates were asked for.
    wanted: Mapping[str, pl.DataFrame]
    templates: Sequence[Path] = ()

    @property
    def vocabulary(self) -> Vocabulary:
        return self.rulebook.vocabulary

    @property
    def is_complete(self) -> bool:
        return {outlook.status for outlook in self.outlooks.values()} == {"complete"}

    @property
    def files(self) -> pl.DataFrame:
        """One row for each quantity of each sheet, and one for a sheet that gave none."""
        rows = [
            (sheet.file, sheet.sheet, sheet.status, sheet.format, list(sheet.versions), *about)
            for sheet in self.survey.sheets
            for about in [astuple(report) for report in sheet.quantities] or [(None,) * 6]
        ]
        schema: dict[str, pl.DataType] = dict.fromkeys(("file", "sheet", "status", "format"), pl.String())
        schema |= {"versions": pl.List(pl.String), **dict.fromkeys(("quantity", "unit", "per"), pl.String())}
        schema |= {"first": pl.Date(), "last": pl.Date(), "values": pl.Int64()}
        return pl.DataFrame(rows, schema, orient="row")

    @property
    def concepts(self) -> pl.DataFrame:
        rows = [
            (
                name,
                outlook.status,
                outlook.computed,
                outlook.missing,
                outlook.unsettled_days,
                *map(sorted, (outlook.lacks, outlook.other_gaps)),
            )
            for name, outlook in self.outlooks.items()
        ]
        schema: dict[str, pl.DataType] = dict.fromkeys(("concept", "status"), pl.String())
        schema |= dict.fromkeys(("computed", "missing", "unsettled_days"), pl.Int64())
        schema |= dict.fromkeys(("lacks", "other_gaps"), pl.List(pl.String))
        return pl.DataFrame(rows, schema, orient="row")

    @property
    def lacking(self) -> pl.DataFrame:
        """Each quantity that is lacking, with the files of XM's that would supply it."""
        names = sorted({name for outlook in self.outlooks.values() for name in outlook.lacks})
        rows = [
            (each.name, str(each.grain), each.type.unit and str(each.type.unit), list(suppliers(each.name)))
            for each in map(self.vocabulary.quantities.__getitem__, names)
        ]
        schema: dict[str, pl.DataType] = dict.fromkeys(("quantity", "grain", "unit"), pl.String())
        return pl.DataFrame(rows, schema | {"supplied_by": pl.List(pl.String)}, orient="row")


def inspect_facts(
    survey: Survey,
    evaluation: Evaluation,
    concepts: Sequence[str],
    *,
    find_keys: bool,
    progress: Callable[[str, int, int], None] | None = None,
) -> Inspection:
    """Settle without keeping the ledger: only evaluation shows which inputs the cases taken really need."""
    outlooks: dict[str, Outlook] = defaultdict(Outlook)
    wanted: dict[str, list[pl.DataFrame]] = defaultdict(list)
    for done, month in enumerate(() if survey.problems else evaluation.months()):
        if progress:
            progress(f"{month.grid.month:%Y-%m}", done, len(survey.facts.months))
        needs: dict[str, list[Lines]] = defaultdict(list)
        for concept in concepts:
            lines = concept_lines(month, concept)
            if lines.table.height or lines.not_settled:
                for name in _tally(outlooks[concept], lines, month.grid.days):
                    needs[name].append(lines)
        for name, needed_by in needs.items() if find_keys else ():
            wanted[name].append(_wanted_keys(month, name, needed_by))
    ordered = {concept: outlooks[concept] for concept in concepts if concept in outlooks}
    keys = {name: pl.concat(frames) for name, frames in sorted(wanted.items())}
    return Inspection(survey, evaluation.schedule.rulebook, ordered, keys)


def _tally(outlook: Outlook, lines: Lines, days: Sequence[date]) -> set[str]:
    """Count a month's lines, and return the quantities that they lack."""
    statuses = Counter(dict(lines.table["status"].value_counts().rows()))
    outlook.computed += statuses["computed"]
    outlook.missing += statuses["missing"]
    outlook.unsettled_days += len(days) if lines.not_settled else 0
    gaps = [mark for mark, mask in lines.marks.items() if mark.is_gap and mask.any()]
    lacks = {*lines.not_settled, *(mark.subject for mark in gaps if mark.kind == marks.LACKS)}
    outlook.lacks |= lacks
    outlook.other_gaps.update(str(mark) for mark in gaps if mark.kind != marks.LACKS)
    return lacks


def _wanted_keys(month: Month, name: str, needed_by: Sequence[Lines]) -> pl.DataFrame:
    """The rows with no value; of those, only the ones that a party's own lines ask for, if any do."""
    grain = month.vocabulary.quantities[name].grain
    rows = Rows.all(month.grid, grain)
    keys = rows.keys().filter(nulls(month.given_column(name).values))
    of_same_entity = [
        lines
        for lines in needed_by
        if month.vocabulary.quantities[lines.concept].grain.entity == grain.entity
    ]
    if not of_same_entity or any(lines.not_settled for lines in of_same_entity):
        return keys
    asked = pl.concat(
        lines.table.filter(lines.marks[marks.Mark(marks.LACKS, name)]).select(
            "date", entity=party_column(grain.entity)
        )
        for lines in of_same_entity
    )
    # A line may need other hours of its day, so whole days are kept.
    on = ["entity"] if grain.time == "month" else ["entity", "date"]
    narrowed = keys.join(asked, on=on, how="semi", nulls_equal=True, maintain_order="left")
    return narrowed if narrowed.height else keys
