"""Excel workbooks, old and new."""

import io
import re
import zipfile
import zlib
from collections.abc import Iterator, Sequence
from datetime import date, time, timedelta
from functools import partial
from xml.etree import ElementTree

import polars as pl

from cregla.errors import CreglaError, refusal
from cregla.facts import limits
from cregla.facts.sheets.comments import comments_in_xlsx
from cregla.facts.sheets.number_formats import column_number, shown_in_xls, shown_in_xlsx
from cregla.facts.sheets.sheet import (
    PADDING,
    TEXT_MARK,
    InputFile,
    Sheet,
    ShownUnit,
    batch_rows,
    from_columns,
    sheet_place,
)
from cregla.wording import _

_NUMBER_AS_TEXT = re.compile(r"[\s$+−-]*[\d\s'’]*[.,][\d\s.,'’]*")
_ERROR_CELL = re.compile(rb'<(?:\w+:)?c r="([A-Z]+)(\d+)"[^>]* t="e"')
# Written by a program, and never computed. A formula that gave "" is marked as text instead.
_BARE_FORMULA = re.compile(
    rb'<c r="([A-Z]+)(\d+)"(?: s="\d+")?(?: t="n")?><f[^>]*>[^<]*</f>(?:<v ?/>|<v></v>)?</c>'
)
_FAR_COLUMN = re.compile(rb'c r="[A-Z]{3}\d+"[^>/]*>')
_FILLED_CELL = re.compile(rb'c r="([A-Z]+)(\d+)"[^>/]*>')


def open_workbook(file: InputFile) -> Iterator[Sheet]:
    from python_calamine import CalamineError, CalamineWorkbook, SheetTypeEnum

    limits.check_size(file.name, file.path.stat().st_size, limits.WHOLE_FILE_BYTES)
    try:
        errors, parts = _survey_package(file) if zipfile.is_zipfile(file.path) else ({}, {})
        with _repacked(file) if zipfile.is_zipfile(file.path) else file.path.open("rb") as stream:
            book = CalamineWorkbook.from_filelike(stream)
        for about in book.sheets_metadata:
            if about.typ == SheetTypeEnum.WorkSheet:
                rows = book.get_sheet_by_name(about.name).to_python(skip_empty_area=False)
                head = [
                    [_text(cell).strip(PADDING) for cell in row] for row in rows[: 2 * limits.HEADER_ROWS]
                ]
                yield Sheet(
                    file,
                    about.name,
                    head,
                    partial(_batches, rows),
                    errors=errors.get(about.name, ()),
                    shown_units=partial(_shown_units, file, about.name, parts.get(about.name)),
                    comments=partial(_comments, file, parts.get(about.name)),
                )
    except (
        CalamineError,
        zipfile.BadZipFile,
        zlib.error,
        ElementTree.ParseError,
        KeyError,
        EOFError,
        RuntimeError,
    ):
        raise _damaged(file) from None
    except BaseException as error:
        # A fault in the Rust reader arrives as a class that cannot be imported.
        if type(error).__name__ == "PanicException":
            raise _damaged(file) from None
        raise


def _repacked(file: InputFile) -> io.BytesIO:
    """The reader refuses a zip whose two lists of times differ, as Sinergox's may. Checksums still count."""
    stream = io.BytesIO()
    with zipfile.ZipFile(file.path) as package, zipfile.ZipFile(stream, "w") as copy:
        for name in dict.fromkeys(package.namelist()):
            copy.writestr(name, package.read(name))
    stream.seek(0)
    return stream


def _shown_units(file: InputFile, sheet: str, part: str | None) -> list[ShownUnit] | None:
    try:
        if part:
            return shown_in_xlsx(file.path, part)
    except (zipfile.BadZipFile, zlib.error, ElementTree.ParseError, ValueError):
        raise _damaged(file) from None
    return None if zipfile.is_zipfile(file.path) else shown_in_xls(file.path, sheet)


def _comments(file: InputFile, part: str | None) -> list[tuple[int, int, str]]:
    try:
        return comments_in_xlsx(file.path, part) if part else []
    except (zipfile.BadZipFile, zlib.error, ElementTree.ParseError, KeyError, ValueError):
        raise _damaged(file) from None


def _damaged(file: InputFile) -> CreglaError:
    remedy = _("Download it again, or open it in a spreadsheet and save it with no password.")
    return refusal(file.name, _("the workbook is damaged or locked"), remedy)


def _text(cell: object) -> str:
    if type(cell) is float:
        return f"{cell:.15g}"  # the digits that a spreadsheet keeps
    if type(cell) is str:
        return TEXT_MARK + cell if cell and _NUMBER_AS_TEXT.fullmatch(cell) else cell
    return str(cell) if isinstance(cell, int | date | time | timedelta) else ""


def _batches(rows: Sequence[Sequence[object]], width: int) -> Iterator[pl.DataFrame]:
    step = batch_rows(width)
    for start in range(0, len(rows), step):
        columns = zip(*rows[start : start + step], strict=True)
        yield from_columns(list(map(_texts, columns)), start + 1, width)


def _texts(cells: Sequence[object]) -> pl.Series:
    # The commonest cells are spared a call.
    texts = [f"{cell:.15g}" if type(cell) is float else "" if cell == "" else _text(cell) for cell in cells]
    return pl.Series(texts, dtype=pl.String)


def _survey_package(file: InputFile) -> tuple[dict[str, list[tuple[int, int]]], dict[str, str]]:
    """Refuse what would not fit in memory, and find error cells, which the reader gives as blanks.

    Gives those cells, and the part of the package that holds each sheet.
    """
    with zipfile.ZipFile(file.path) as package:
        limits.check_size(
            file.name, sum(part.file_size for part in package.infolist()), limits.WHOLE_FILE_BYTES
        )
        if "xl/workbook.xml" not in package.namelist():
            return {}, {}
        links = ElementTree.fromstring(package.read("xl/_rels/workbook.xml.rels"))
        targets = {link.attrib["Id"]: link.attrib["Target"] for link in links}
        errors, parts = {}, {}
        for sheet in ElementTree.fromstring(package.read("xl/workbook.xml")).iterfind(".//{*}sheet"):
            target = next((targets[link] for key, link in sheet.items() if key.endswith("}id")), "")
            name = sheet.attrib["name"]
            parts[name] = target[1:] if target.startswith("/") else f"xl/{target}"
            content = package.read(parts[name])
            _check_extent(sheet_place(file.name, name), content)
            found = _ERROR_CELL.findall(content) if b' t="e"' in content else []
            found += _BARE_FORMULA.findall(content) if b"</f>" in content else []
            errors[name] = [(int(row), column_number(letters.decode())) for letters, row in found]
        return errors, parts


def _check_extent(place: str, content: bytes) -> None:
    """The reader fills the whole rectangle, so one stray cell far away can ask for terabytes."""
    if _FAR_COLUMN.search(content):
        raise limits.too_large(place, "columns", limits.COLUMNS)
    if re.search(rb'row r="(?:\d{6}|[5-9]\d{4})', content):
        height = width = 0
        for cell in _FILLED_CELL.finditer(content):
            height, width = max(height, int(cell[2])), max(width, column_number(cell[1].decode()))
        if height * width > limits.SHEET_CELLS:
            raise limits.too_large(place, "cells", limits.SHEET_CELLS)
