"""Read one sheet's cells as dates, hours and words, and remember what is wrong with them."""

import re
from collections.abc import Callable
from typing import TypeVar

import polars as pl

from cregla.errors import CreglaError, Problem, suggest
from cregla.facts import limits
from cregla.facts.catalogue import words
from cregla.facts.dates import CellError
from cregla.facts.sheets.sheet import TEXT_MARK, Sheet
from cregla.facts.spelling import fold, quoted
from cregla.rulebook.vocabulary import Quantity, Vocabulary
from cregla.wording import _, ngettext

Value = TypeVar("Value")
# Control characters, and what accented letters become when DOS or Mac text is read as Windows-1252.
_GARBLED = re.compile(r"[\x00-\x08\x0e-\x1f\x7f-\x9f\ufffd¢£¤¥¦¨¬¯±µ¶¸¼½¾÷‚ƒ„†‡ˆ‰‹›˜Ž]|Ã[©¡³º‘“]")


class Faults:
    """The first problems of a sheet, and a count of the rest."""

    def __init__(self, sheet: Sheet) -> None:
        self._sheet = sheet
        self._found: dict[tuple[int, int], CellError] = {}
        self._unlisted = 0
        self._options_named: set[str] = set()

    def __bool__(self) -> bool:
        return bool(self._found)

    def add(self, row: int, column: int, fault: CellError) -> None:
        # One option settles every cell that needs it, so it is named once.
        if fault.remedy not in self._options_named:
            self._found.setdefault((row, column), fault)
        if fault.needs_option:
            self._options_named.add(fault.remedy)

    def add_all(self, cells: pl.DataFrame, explain: CellError | Callable[[object], CellError]) -> None:
        """`cells` has the columns row, column and cell."""
        first = cells.select("row", "column", "cell").sort("row", "column").head(limits.PROBLEMS_PER_FILE)
        for row, column, cell in first.iter_rows():
            self.add(row, column, explain if isinstance(explain, CellError) else explain(cell))
        if not self._options_named:
            self._unlisted += cells.height - first.height

    def raise_any(self) -> None:
        listed = sorted(self._found.items())[: limits.PROBLEMS_PER_FILE]
        problems = [Problem(self._sheet.at(*cell), fault.cause, fault.remedy) for cell, fault in listed]
        if rest := len(self._found) - len(listed) + self._unlisted:
            problems.append(
                Problem(
                    self._sheet.place,
                    ngettext("{count} more cell has a problem", "{count} more cells have problems", rest),
                )
            )
        if problems:
            raise CreglaError(*problems)

    def convert(
        self, cells: pl.DataFrame, read: Callable[[str], Value], dtype: pl.DataType | type[pl.DataType]
    ) -> pl.Series:
        """Read each distinct cell once. A cell that is blank or at fault gives null."""
        return self._convert(cells, read, dtype)[0]

    def names(self, cells: pl.DataFrame) -> pl.Series:
        """Names of entities, as an Enum."""
        converted, distinct = self._convert(cells, read_name, pl.String)
        return converted.cast(pl.Enum(distinct.drop_nulls().unique().sort()))

    def _convert(
        self, cells: pl.DataFrame, read: Callable[[str], Value], dtype: pl.DataType | type[pl.DataType]
    ) -> tuple[pl.Series, pl.Series]:
        column = cells["cell"]
        distinct = column.drop_nulls().unique()
        written = distinct.to_list()
        values: list[Value | None] = []
        faults: dict[object, CellError] = {}
        for cell in written:
            try:
                values.append(read(as_text(cell)))
            except CellError as fault:
                values.append(None)
                faults[cell] = fault
        read_values = pl.Series(values, dtype=dtype)
        if not written:
            return pl.repeat(None, len(column), dtype=dtype, eager=True), read_values
        if values == written:
            return column.cast(dtype), read_values
        if faults:
            wrong = pl.Series([cell in faults for cell in written])
            self.add_all(cells.filter(column.is_in(distinct.filter(wrong).implode())), faults.__getitem__)
        return column.replace_strict(distinct, read_values, default=None, return_dtype=dtype), read_values


def as_text(cell: object) -> str:
    if isinstance(cell, float) and cell.is_integer():
        return str(int(cell))
    return str(cell).removeprefix(TEXT_MARK).strip()


def read_name(text: str) -> str:
    if not fold(text) or _GARBLED.search(text):
        remedy = _("Retype it; or, if its accents are garbled, name the file's encoding with --encoding.")
        raise CellError(_("{cell} is not a readable name", cell=quoted(text)), remedy)
    return text


def read_word(vocabulary: Vocabulary, quantity: Quantity, text: str) -> str | bool:
    """A value of a yes-or-no or text quantity, in the vocabulary's words or in XM's."""
    known = words(quantity.name)
    if quantity.type.kind == "boolean":
        answer = known.get(fold(text)) or words("").get(fold(text))
        if answer is None:
            raise CellError(
                _("{cell} is neither true nor false", cell=quoted(text)),
                _("Write true or false, sí or no, 1 or 0."),
            )
        return answer == "true"
    allowed = quantity.type.values
    if allowed is None:
        return read_name(text)
    value = {fold(value): value for value in allowed}.get(fold(text)) or known.get(fold(text))
    value = value or vocabulary.value_named(text, allowed)
    if value is None or value not in allowed:
        raise CellError(
            _("{cell} is not a value of {quantity}", cell=quoted(text), quantity=quantity.local_name),
            suggest(text[:80], allowed),
        )
    return value


def is_word(vocabulary: Vocabulary, quantity: Quantity, cell: object) -> bool:
    try:
        read_word(vocabulary, quantity, as_text(cell))
    except CellError:
        return False
    return True
