"""What each file or sheet was taken for."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date
from typing import Any, Literal

from cregla.errors import Problem
from cregla.facts.asic.codes import FORMAT as ASIC
from cregla.facts.layouts.layout import Layout
from cregla.facts.model import Notice
from cregla.facts.sheets.sheet import Sheet
from cregla.facts.spelling import some
from cregla.wording import _, ngettext

Status = Literal["read", "empty", "unrelated", "refused"]


@dataclass(frozen=True)
class QuantityReport:
    quantity: str
    unit: str  # the file's
    per: str | None  # hour, day or month; None where the values hold on every day
    first: date | None
    last: date | None
    values: int


@dataclass(frozen=True)
class SheetReport:
    file: str
    sheet: str | None
    status: Status
    format: str | None = None
    title: str = ""
    quantities: Sequence[QuantityReport] = ()
    versions: Sequence[str] = ()
    unused: Sequence[str] = ()  # columns, variables or types of record that no rule reads
    blank: Sequence[str] = ()  # quantities that a sheet of this shape gives, and this one does not
    total_rows: int = 0  # passed over
    separator: str | None = None  # of a text file
    decimal: str | None = None  # the mark, where the sheet needed one
    problems: Sequence[Problem] = ()
    by_catalogue: Sequence[str] = ()  # quantities whose mapping has never met real rows


def describe(sheet: Sheet, layout: Layout | None, status: Status, **details: Any) -> SheetReport:
    format_, title = (layout.format, layout.title) if layout else (None, "")
    return SheetReport(
        sheet.file.name, sheet.name, status, format_, title, separator=sheet.separator, **details
    )


def report_notices(sheets: Sequence[SheetReport]) -> Iterator[Notice]:
    unrelated, empty = (
        [sheet.file for sheet in sheets if sheet.status == status and sheet.format != ASIC]
        for status in ("unrelated", "empty")
    )
    if unrelated:
        yield Notice.of(
            "unrelated_files",
            lambda: ngettext(
                "Passed over {count} file or sheet that no rule reads{names}.",
                "Passed over {count} files or sheets that no rule reads{names}.",
                len(unrelated),
                names=_if_few(unrelated),
            ),
        )
    if empty:
        yield Notice.of(
            "empty_files",
            lambda: ngettext(
                "Passed over {count} file or sheet with no values{names}.",
                "Passed over {count} files or sheets with no values{names}.",
                len(empty),
                names=_if_few(empty),
            ),
        )
    others = {sheet.title.lower() for sheet in sheets if (sheet.format, sheet.status) == (ASIC, "unrelated")}
    if others:
        yield Notice.of(
            "other_asic_kinds",
            lambda: _(
                "Passed over kinds of ASIC file that no rule reads: {kinds}.", kinds=some(sorted(others), 20)
            ),
        )
    yield from (_unused_columns(sheet) for sheet in sheets if sheet.format == "plain" and sheet.unused)
    if untried := some(dict.fromkeys(sheet.title or sheet.file for sheet in sheets if sheet.by_catalogue)):
        yield Notice.of(
            "by_catalogue",
            lambda: _(
                "Read as SIMEM's catalogue describes them, and never tried on real rows: {sets}.",
                sets=untried,
            ),
        )
    if listings := some(sheet.file for sheet in sheets if sheet.format == "listing"):
        yield Notice.of(
            "undated_listing",
            lambda: _(
                "Owners and types are as on the day of the download ({files}), unless given elsewhere.",
                files=listings,
            ),
        )


def _if_few(files: Sequence[str]) -> str:
    return f": {some(files)}" if len(files) <= 5 else " (cregla inspect)"


def _unused_columns(sheet: SheetReport) -> Notice:
    return Notice.of(
        "unused_columns",
        lambda: _(
            "{file}: columns that name no quantity are not read: {columns}.",
            file=sheet.file,
            columns=some(sheet.unused),
        ),
    )
