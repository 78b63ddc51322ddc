"""Units that a workbook shows through a cell's format: the cell that shows 50% holds 0.5."""

import io
import re
import zipfile
from collections.abc import Iterator
from pathlib import Path
from typing import IO
from xml.etree import ElementTree

from cregla.facts.sheets.sheet import ShownUnit
from cregla.facts.units import looks_like_unit

_BUILT_IN_PERCENTAGES = {"9": "0%", "10": "0.00%"}
_LITERAL = re.compile(r'"([^"]*)"|\\(.)|\[[^\]]*\]|[_*].')
_NAMES_UNIT = re.compile(r"[A-Za-z%]")
_CURRENCY = re.compile(r"\[\$([^\]-]+)(?:-([^\]]*))?\]")  # a symbol, and the country whose it is
_OTHER_SYMBOL = re.compile("[€£¥]")
_COLOMBIA = re.compile(r"(?i)(?:[0-9a-f]*240a|.*-co)?")
_UNITED_STATES = re.compile(r"(?i)0*409|540a|.*-us")


def unit_of_format(code: str) -> tuple[str, bool] | None:
    """The unit, and whether the cell holds a fraction that is shown a hundredfold.

    >>> unit_of_format("0.0%"), unit_of_format('#,##0 "MWh"'), unit_of_format('"$" #,##0')
    (('%', True), ('MWh', False), None)
    """
    if "%" in _LITERAL.sub("", code):
        return "%", True
    positive = code.partition(";")[0]
    currencies = [_currency(*found) for found in _CURRENCY.findall(positive)]
    literals = [text or letter for text, letter in _LITERAL.findall(positive)]
    written = "".join([*currencies, *literals]).strip()
    if any(currency != "$" for currency in currencies):
        return written, False
    if symbol := _OTHER_SYMBOL.search(re.sub(r"[_*].", "", positive)):
        return symbol[0], False
    # A format in pesos is put on prices and amounts alike, so it states no unit.
    is_currency = written.strip("$ ").upper() in ("", "COP")
    return (
        (written, False)
        if _NAMES_UNIT.search(written) and looks_like_unit(written) and not is_currency
        else None
    )


def _currency(symbol: str, country: str) -> str:
    """`$` for Colombian pesos alone."""
    symbol = symbol.strip()
    if symbol != "$":
        return "$" if symbol.upper().strip("$ ") in ("COP", "COL", "CO") else symbol
    if _COLOMBIA.fullmatch(country):
        return "$"
    return "USD" if _UNITED_STATES.fullmatch(country) else f"[$$-{country}]"


def shown_in_xlsx(path: Path, part: str) -> list[ShownUnit]:
    with zipfile.ZipFile(path) as package:
        if "xl/styles.xml" not in package.namelist():
            return []
        styles = ElementTree.fromstring(package.read("xl/styles.xml"))
        codes = _BUILT_IN_PERCENTAGES | {
            each.get("numFmtId", ""): each.get("formatCode", "") for each in styles.iterfind("{*}numFmts/*")
        }
        units = {
            str(index): unit
            for index, style in enumerate(styles.iterfind("{*}cellXfs/*"))
            if (unit := unit_of_format(codes.get(style.get("numFmtId", ""), "")))
        }
        if not units:
            return []
        with package.open(part) as stream:
            return [(row, column, *units[style]) for row, column, style in _numbers(stream) if style in units]


def _numbers(stream: IO[bytes]) -> Iterator[tuple[int, int, str]]:
    """Each number's row, column and style. A writer may leave out a place that follows from the last."""
    row = 0
    for _event, element in ElementTree.iterparse(stream):
        if element.tag.rpartition("}")[2] == "row":
            row, column = int(element.get("r", row + 1)), 0
            for cell in element.iterfind("{*}c"):
                column = column_number(cell.get("r", "").rstrip("0123456789")) or column + 1
                if cell.get("t", "n") == "n" and cell.findtext("{*}v"):
                    yield row, column, cell.get("s", "0")
            element.clear()


def column_number(letters: str) -> int:
    number = 0
    for letter in letters:
        number = number * 26 + ord(letter) - ord("A") + 1
    return number


def shown_in_xls(path: Path, sheet_name: str) -> list[ShownUnit] | None:
    import xlrd

    try:
        book = xlrd.open_workbook(
            file_contents=path.read_bytes(), formatting_info=True, logfile=io.StringIO()
        )
        sheet = book.sheet_by_name(sheet_name)
    except Exception:  # it raises many kinds on a file that the other reader accepts
        return None
    codes = {key: each.format_str or "" for key, each in book.format_map.items()}
    units = [unit_of_format(codes.get(style.format_key, "")) for style in book.xf_list]
    return [
        (row + 1, column + 1, unit[0], unit[1])
        for row in range(sheet.nrows)
        for column, cell in enumerate(sheet.row(row))
        if cell.ctype == xlrd.XL_CELL_NUMBER and (unit := units[cell.xf_index])
    ]
