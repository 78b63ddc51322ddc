"""A workbook in which users' text stays text, and a long table goes on in further sheets."""

import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from datetime import date
from decimal import Decimal
from pathlib import Path
from typing import Any, NamedTuple

import xlsxwriter
from xlsxwriter.exceptions import FileCreateError

from cregla.wording import language

MAX_ROWS = 1_048_576
MAX_NAME = 31
_RIGHT = {"align": "right", "indent": 1}
_STYLES: dict[str, dict[str, Any]] = {
    "text": {},
    "wrapped": {"text_wrap": True},
    "title": {"bold": True, "font_size": 14},
    "section": {"bold": True, "font_size": 12},
    "strong": {"bold": True},
    "answer": {"bold": True, "text_wrap": True},
    "muted": {"font_color": "#56636E", "text_wrap": True},
    "caution": {"bg_color": "#FFF2C4", "text_wrap": True},
    "header": {"bold": True, "bg_color": "#E8ECEF", "bottom": 1, "text_wrap": True},
    "header-right": {
        "bold": True,
        "bg_color": "#E8ECEF",
        "bottom": 1,
        "align": "right",
        "indent": 2,
        "text_wrap": True,
    },
    "date": {"num_format": "yyyy-mm-dd", "align": "left"},
    "count": {"num_format": "#,##0", **_RIGHT},
    "number": {"num_format": "#,##0.00####", **_RIGHT},
    "rate": {"num_format": "#,##0.0000", **_RIGHT},
    "pesos": {"num_format": "#,##0.00", **_RIGHT},
    "total": {"num_format": "#,##0.00", "bold": True, **_RIGHT},
    "input": {"num_format": "#,##0.00##########", "font_color": "#0B4FA8", **_RIGHT},
    "assumed": {"num_format": "#,##0.00##########", "bg_color": "#FFF2C4", **_RIGHT},
    "missing": {"font_color": "#A32020", "bold": True, **_RIGHT},
}


class Live(NamedTuple):
    """A formula of ours, with the result to show until the workbook is recalculated."""

    formula: str
    result: Decimal | bool | str


Value = Decimal | int | bool | str | date | Live | None


class Heading(NamedTuple):
    title: str
    style: str = "text"
    width: int = 14

    @property
    def fitted(self) -> int:
        """Wide enough for the title and its filter button."""
        return max(self.width, len(self.title) + 5)


class Book:
    """Rows go to disk as they are written, so each sheet must be written from top to bottom."""

    def __init__(self, workbook: Any) -> None:
        self.workbook = workbook
        self.styles = {name: workbook.add_format({"valign": "top", **look}) for name, look in _STYLES.items()}
        if language() == "es":
            self.styles["date"].set_num_format("dd/mm/yyyy")
        # A number format would show yes and no as 1.00 and 0.00.
        self.flags = {
            name: workbook.add_format({"valign": "top", **look, "num_format": "General"})
            for name, look in _STYLES.items()
        }
        self._names = {"history"}  # Excel keeps that one for itself

    def sheet(self, name: str, widths: Sequence[int] = ()) -> Any:
        """Named as nearly as Excel allows."""
        stem = re.sub(r"[\[\]:*?/\\'\x00-\x1f]", "_", name).strip() or "_"
        name, copy = stem[:MAX_NAME], 1
        while name.casefold() in self._names:
            copy += 1
            name = f"{stem[: MAX_NAME - len(str(copy)) - 3]} ({copy})"
        self._names.add(name.casefold())
        sheet = self.workbook.add_worksheet(name)
        sheet.set_landscape()
        sheet.fit_to_pages(1, 0)
        for at, width in enumerate(widths):
            sheet.set_column(at, at, width)
        return sheet

    def put(self, sheet: Any, row: int, column: int, value: Value, style: str = "text") -> None:
        is_flag = isinstance(value.result if isinstance(value, Live) else value, bool)
        place, look = (row, column), (self.flags if is_flag else self.styles)[style]
        if isinstance(value, str):
            sheet.write_string(*place, value, look)
        elif isinstance(value, Live):
            result = float(value.result) if isinstance(value.result, Decimal) else value.result
            sheet.write_formula(*place, value.formula, look, result)
        elif isinstance(value, bool):
            sheet.write_boolean(*place, value, look)
        elif isinstance(value, date):
            sheet.write_datetime(*place, value, self.styles["date"])
        elif value is not None:
            sheet.write_number(*place, float(value), look)

    def header(self, sheet: Any, row: int, headings: Sequence[Heading]) -> None:
        for at, heading in enumerate(headings):
            self.put(
                sheet,
                row,
                at,
                heading.title,
                "header-right" if "indent" in _STYLES[heading.style] else "header",
            )

    def table(
        self,
        name: str,
        headings: Sequence[Heading],
        rows: Iterable[Sequence[Value]],
        notes: Sequence[str] = (),
    ) -> list[str]:
        """Write the rows beneath the notes, the first of which is a title. Gives the sheets' names."""
        waiting, names = iter(rows), list[str]()
        top = len(notes) + bool(notes)
        pending = next(waiting, None)
        while pending is not None or not names:
            sheet, row = self.sheet(name, [heading.fitted for heading in headings]), top
            names.append(sheet.name)
            for at, note in enumerate(notes):
                self.put(sheet, at, 0, note, "text" if at else "title")
            self.header(sheet, top, headings)
            while pending is not None and row + 1 < MAX_ROWS:
                row += 1
                for at, (value, heading) in enumerate(zip(pending, headings, strict=True)):
                    self.put(sheet, row, at, value, heading.style)
                pending = next(waiting, None)
            sheet.freeze_panes(top + 1, 0)
            sheet.repeat_rows(top)
            sheet.autofilter(top, 0, row, len(headings) - 1)
        return names


@contextmanager
def new_book(path: Path) -> Iterator[Book]:
    workbook = xlsxwriter.Workbook(path, {"constant_memory": True, "use_zip64": True})
    yield Book(workbook)
    try:
        workbook.close()
    except FileCreateError as error:
        raise error.args[0] from None
