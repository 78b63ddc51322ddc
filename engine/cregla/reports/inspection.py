"""What `cregla inspect` says: what each file is, what can be settled, and what is lacking."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import asdict

from cregla.analysis.inspection import Inspection, Outlook
from cregla.facts.asic.codes import FORMAT as ASIC
from cregla.facts.catalogue import related_sets, suppliers
from cregla.facts.layouts.recognition import shapes
from cregla.facts.report import QuantityReport, SheetReport
from cregla.facts.spelling import some
from cregla.facts.versions import in_order
from cregla.reports.blocks import Block, Bullets, Column, Paragraph, Report, Section, Table, listed
from cregla.reports.grounds import span
from cregla.reports.marks import written_mark
from cregla.rulebook.vocabulary import Quantity, Vocabulary
from cregla.wording import N_, _, language, listing, month, ngettext, number

JSON_FORMAT = 1
_PERIODS = {"hour": N_("hourly, {days}"), "day": N_("daily, {days}"), "month": N_("monthly, {days}")}
_STATUSES = {"complete": N_("in full"), "partial": N_("in part"), "none": N_("no")}
_IN_SERIES = (ASIC, "pydataxm", "simem")
_LACKS_NAMED = 3  # beside a concept; the next table has them all
# The report lists these in full, so their notices would repeat it.
_LISTED = (
    "unrelated_files",
    "empty_files",
    "unmatched_names",
    "unused_columns",
    "other_asic_kinds",
    "by_catalogue",
)


def inspection_document(inspection: Inspection) -> dict[str, object]:
    survey = inspection.survey
    days = survey.facts.days
    return {
        "format": JSON_FORMAT,
        "days": {"count": len(days), "first": min(days, default=None), "last": max(days, default=None)},
        "files": [asdict(sheet) for sheet in survey.sheets],
        "problems": [asdict(problem) for problem in survey.problems],
        "notices": [{"kind": notice.kind, "text": str(notice)} for notice in survey.facts.notices],
        "unmatched": survey.unmatched,
        "concepts": inspection.concepts.to_dicts(),
        "lacking": inspection.lacking.to_dicts(),
        "templates": inspection.templates,
    }


def inspection_report(inspection: Inspection) -> Report:
    blocks = [
        Paragraph(_extent(inspection), "answer"),
        *_files(inspection.survey.sheets, inspection.vocabulary),
        listed(_("Notes"), _remarks(inspection)),
        *_outlook(inspection),
    ]
    return Report("", blocks)


def _extent(inspection: Inspection) -> str:
    facts, entities = inspection.survey.facts, inspection.vocabulary.entities
    days = ngettext("{count} day", "{count} days", len(facts.days))
    if facts.days:
        days += f", {span(facts.days[0], facts.days[-1])}"
    counts = (_counted(kind, entities[kind].label, len(names)) for kind, names in facts.entities.items())
    return " · ".join([days, *counts])


def _counted(kind: str, label: object, count: int) -> str:
    """A vocabulary gives no plurals, so only the usual kinds have one."""
    usual = {
        "agent": ngettext("{count} agent", "{count} agents", count),
        "plant": ngettext("{count} plant", "{count} plants", count),
        "unit": ngettext("{count} unit", "{count} units", count),
    }
    return usual.get(kind, f"{label} ({number(count)})")


def _name(sheet: SheetReport, sheets: Sequence[SheetReport]) -> str:
    has_siblings = sheet.sheet and sum(other.file == sheet.file for other in sheets) > 1
    return f"{sheet.file} [{sheet.sheet}]" if has_siblings else sheet.file


def _shown(quantity: Quantity) -> str:
    return str(quantity.label) if language() == "es" else quantity.name


def _files(sheets: Sequence[SheetReport], vocabulary: Vocabulary) -> Iterator[Section]:
    read = [sheet for sheet in sheets if sheet.status == "read"]
    # ASIC sends a file for each day, and a service one for each span, so each kind is described once.
    groups: dict[object, list[SheetReport]] = defaultdict(list)
    for at, sheet in enumerate(read):
        groups[(sheet.format in _IN_SERIES and sheet.title) or at].append(sheet)
    labels = {ASIC: "ASIC"} | {name: _(label) for shape in shapes() for name, label in shape.labels.items()}
    blocks: list[Block] = []
    for group in groups.values():
        name = _name(group[0], sheets)
        if len(group) > 1:
            name += f" … {group[-1].file} ({number(len(group))})"
        versions = " ".join(in_order({version for sheet in group for version in sheet.versions}))
        about = " · ".join(filter(None, [name, labels[group[0].format or "plain"], versions]))
        blocks += [Paragraph(about), Bullets(_contents(group, vocabulary))]
    yield Section(_("Read ({count})", count=number(len(read))), blocks)

    unrelated, empty = (
        [each for each in sheets if each.status == status] for status in ("unrelated", "empty")
    )
    other_kinds = [sheet for sheet in unrelated if sheet.format == ASIC]
    kinds = ", ".join(sorted({sheet.title.lower() for sheet in other_kinds}))
    names = ", ".join(_name(sheet, sheets) for sheet in unrelated if sheet.format != ASIC)
    yield Section(
        _("Passed over: no rule reads them ({count})", count=number(len(unrelated))),
        [Paragraph(names), Paragraph(kinds and _("ASIC's files of these kinds: {kinds}", kinds=kinds))],
    )
    yield Section(
        _("Passed over: no values ({count})", count=number(len(empty))),
        [Paragraph(", ".join(_name(sheet, sheets) for sheet in empty))],
    )


def _contents(group: Sequence[SheetReport], vocabulary: Vocabulary) -> list[str]:
    """A line for the quantities that share their dates."""
    by_quantity: dict[str, list[QuantityReport]] = defaultdict(list)
    for report in (report for sheet in group for report in sheet.quantities):
        by_quantity[report.quantity].append(report)
    by_period: dict[str, list[str]] = defaultdict(list)
    for name, reports in by_quantity.items():
        unit = "" if reports[0].unit in ("", "1") else f" ({reports[0].unit})"
        by_period[_period(reports)].append(_shown(vocabulary.quantities[name]) + unit)
    lines = [f"{some(names)}: {period}" for period, names in by_period.items()]
    if untried := sorted({name for sheet in group for name in sheet.by_catalogue}):
        shown = some(_shown(vocabulary.quantities[name]) for name in untried)
        lines.append(_("read by SIMEM's catalogue alone, never tried on real rows: {names}", names=shown))
    elif group[0].format == "simem":
        lines.append(_("this reading has been tried on real rows"))
    return lines or [_("daily totals, which are checked against the hours of the same day and version")]


def _period(reports: Sequence[QuantityReport]) -> str:
    days = sorted(day for report in reports for day in (report.first, report.last) if day)
    per = reports[0].per
    if not (days and per):
        return _("every day")
    months = " → ".join(dict.fromkeys(map(month, (days[0], days[-1]))))
    return _(_PERIODS[per], days=months if per == "month" else span(days[0], days[-1]))


def _remarks(inspection: Inspection) -> Iterator[str]:
    survey, vocabulary = inspection.survey, inspection.vocabulary
    yield from (str(notice) for notice in survey.facts.notices if notice.kind not in _LISTED)
    for sheet in survey.sheets:
        parts = []
        if sheet.blank and sheet.quantities:
            blank = ", ".join(_shown(vocabulary.quantities[name]) for name in sheet.blank)
            parts.append(_("it has no value of {quantities}", quantities=blank))
        if sheet.unused:
            parts.append(_("not used: {names}", names=some(sheet.unused, 10)))
        if sheet.total_rows:
            parts.append(_("total rows passed over: {count}", count=number(sheet.total_rows)))
        if parts:
            yield f"{_name(sheet, survey.sheets)}: {'; '.join(parts)}."
    for kind, unmatched in survey.unmatched.items():
        yield _(
            "{kind}: names that match no other file, each kept as its own (--aliases joins names): {names}.",
            kind=vocabulary.entities[kind].label,
            names=", ".join(unmatched),
        )


def _outlook(inspection: Inspection) -> Iterator[Block]:
    if problems := inspection.survey.problems:
        yield Section(
            _("To mend before anything can be settled"), [Paragraph(str(each)) for each in problems]
        )
        return
    nothing = Paragraph(_("Nothing: no payment arises from these files."))
    yield Section(_("What can be settled"), [_concepts(inspection) if inspection.outlooks else nothing])
    if inspection.lacking.is_empty():
        return
    columns: list[Column[Quantity]] = [
        Column(_("Quantity"), lambda quantity: quantity.local_name),
        Column(_("Meaning"), lambda quantity: str(quantity.label)),
        Column(_("Unit"), lambda quantity: str(quantity.type.unit or "")),
        Column(_("Supplied by"), lambda quantity: _supplied_by(quantity.name)),
    ]
    if language() == "es":
        del columns[0]  # a Spanish name is its label again, and tables accept either
    lacking = map(inspection.vocabulary.quantities.__getitem__, inspection.lacking["quantity"])
    yield Section(_("What is lacking"), [Table.of(columns, lacking)])
    if inspection.templates:
        yield listed(_("Blank tables to fill in"), map(str, inspection.templates))
    else:
        yield Paragraph(_("--templates DIR writes blank tables for these."))


def _supplied_by(quantity: str) -> str:
    if sets := related_sets(quantity):
        return _("a plain table, which SIMEM's {sets} may help to fill in", sets=listing(sets))
    return "; ".join(suppliers(quantity)) or _("a plain table")


def _concepts(inspection: Inspection) -> Table:
    quantities = inspection.vocabulary.quantities

    def wanting(outlook: Outlook) -> str:
        lacks = (_shown(quantities[name]) for name in sorted(outlook.lacks))
        others = (written_mark(mark, inspection.rulebook) for mark in sorted(outlook.other_gaps))
        return some([*lacks, *others], _LACKS_NAMED)

    columns: list[Column[tuple[str, Outlook]]] = [
        Column(_("Concept"), lambda row: _shown(quantities[row[0]])),
        Column(_("Settles"), lambda row: _(_STATUSES[row[1].status])),
        Column(_("Lines"), lambda row: row[1].computed or "", "count"),
        Column(_("Missing"), lambda row: row[1].missing or "", "count"),
        Column(_("Days unsettled"), lambda row: row[1].unsettled_days or "", "count"),
        Column(_("For want of"), lambda row: wanting(row[1])),
    ]
    return Table.of(columns, inspection.outlooks.items())
