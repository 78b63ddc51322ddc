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
from cregla.wording import _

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


def describe(sheet: Sheet, layout: Layout | None, status: Status, **details: Any) -> SheetReport:
    format_, title = (layout.format, layout.title) if layout else (None, "")
    return SheetReport(
        sheet.file.name, sheet.name, status, format_, title, separator=sheet.separator, **details
    )


def report_notices(sheets: Sequence[SheetReport]) -> Iterator[Notice]:
    for status, en, es in (
        ("unrelated", "that no rule reads", "que ninguna regla lee"),
        ("empty", "with no values", "sin valores"),
    ):
        if found := [sheet.file for sheet in sheets if sheet.status == status and sheet.format != ASIC]:
            names = f": {some(found)}" if len(found) <= 5 else " (cregla inspect)"
            yield Notice(
                f"{status}_files",
                f"Passed over {len(found)} file(s) or sheet(s) {en}{names}.",
                f"Se omiten {len(found)} archivo(s) u hoja(s) {es}{names}.",
            )
    others = {sheet.title.lower() for sheet in sheets if (sheet.format, sheet.status) == (ASIC, "unrelated")}
    if others:
        yield Notice.of(
            "other_asic_kinds",
            lambda: _(
                "Passed over kinds of ASIC file that no rule reads: {kinds}.", kinds=some(sorted(others), 20)
            ),
        )
    for sheet in sheets:
        if sheet.format == "plain" and sheet.unused:
            yield Notice(
                "unused_columns",
                f"{sheet.file}: columns that name no quantity are not read: {some(sheet.unused)}.",
                f"{sheet.file}: no se leen las columnas que no nombran una magnitud: {some(sheet.unused)}.",
            )
    if listings := some(sheet.file for sheet in sheets if sheet.format == "listing"):
        yield Notice(
            "undated_listing",
            f"Owners and types are as on the day of the download ({listings}), unless given elsewhere.",
            f"Agentes y tipos son los del día de la descarga ({listings}), salvo que otro archivo los dé.",
        )
