"""The meaning of a sheet's columns. Rows and columns are numbered from 1."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from functools import cached_property

import polars as pl

from cregla.errors import refusal
from cregla.facts import limits
from cregla.facts.catalogue import Entry, entries
from cregla.facts.options import ReadOptions
from cregla.facts.sheets.sheet import Sheet
from cregla.facts.spelling import heading, quoted
from cregla.rulebook.vocabulary import Quantity, Vocabulary
from cregla.wording import _

HOURS = range(1, 25)


@dataclass(frozen=True)
class Field:
    """Where one quantity's values are."""

    quantity: Quantity
    columns: Sequence[int]  # one, or one for each hour
    per: str | None  # what a value holds for: hour, day, month, or None for every day
    entity: int | None = None
    unit: str | None = None  # where the file states none; None for the vocabulary's
    absent: str = ""  # as in the catalogue
    where: Mapping[int, str] = field(default_factory=dict)  # only the rows with these words
    takes: str = ""  # as in the catalogue
    ends_row: bool = False  # nothing may follow the last column
    stated_unit: str | None = None  # by its heading
    market: int | None = None  # a column that splits each value into rows to be added up
    skips_zeros: bool = False  # a zero says nothing, since another table may have the value
    skips_strange_words: bool = False  # they are reported, and their values are unknown
    met_real_rows: bool = True  # as in the catalogue

    @property
    def selection(self) -> object:
        """Equal for fields that read the same rows of the same entities."""
        return self.entity, tuple(self.where.items()), self.takes, self.ends_row and tuple(self.columns)


@dataclass(frozen=True)
class UnitColumn:
    column: int
    quantity: str | None  # None for all of the sheet's
    is_shared: bool  # it need fit only some of them


@dataclass(frozen=True)
class Layout:
    format: str
    title: str
    header_row: int  # 0 where every row may be data
    width: int
    fields: Sequence[Field]  # empty for a table of XM's that no rule reads
    dates: Sequence[int] = ()  # a date; or year and month; or year, month and day
    day: date | None = None  # of the whole sheet
    hour: int | None = None
    hour_in_date: bool = False
    version: int | None = None
    units: Sequence[UnitColumn] = ()
    selector: int | None = None  # the column that says what each row is about
    names: tuple[str, int, int] | None = None  # a kind, with its columns of codes and of names
    unused: Sequence[str] = ()  # headings that mean nothing here
    has_notes: bool = True  # a cell alone on its row is a remark, to be passed over
    # Reworks each batch of data rows. It may add `malformed`, for faults that only this layout knows.
    prepare: Callable[[pl.DataFrame], pl.DataFrame] | None = None


@dataclass(frozen=True)
class Header:
    """A row that may be a sheet's header."""

    sheet: Sheet
    row: int
    cells: Sequence[str]
    keys: Sequence[str]  # the cells, as `heading` folds them

    @property
    def last_row(self) -> int:
        """The row after which data begins."""
        return 0 if self.sheet.named_columns else self.row

    @property
    def width(self) -> int:
        return max(column for column, cell in enumerate(self.cells, 1) if cell)

    def sample(self, column: int) -> list[str]:
        """A column's first cells below the header, but for the blank ones."""
        if self.sheet.named_columns:
            cells = self._first_batch[str(column)].drop_nulls().head(limits.HEADER_ROWS)
            return list(map(str, cells))
        below = (cell for row in self.sheet.head[self.row :] for cell in row[column - 1 : column])
        return [cell for cell in below if cell and cell != self.cells[column - 1]]

    @cached_property
    def _first_batch(self) -> pl.DataFrame:
        blank = pl.DataFrame(schema=[str(column) for column in range(1, self.width + 1)])
        return next(self.sheet.batches(self.width), blank)

    def has(self, *names: str) -> bool:
        return any(heading(name) in self.keys for name in names)

    def find(self, *names: str) -> int | None:
        """The column with the first of these names that is there."""
        for key in map(heading, names):
            found = [column for column, other in enumerate(self.keys, 1) if other == key]
            if len(found) > 1:
                cause = _("a second column is named {name}", name=quoted(self.cells[found[1] - 1]))
                raise refusal(self.sheet.at(self.row, found[1]), cause, _("Remove or rename one."))
            if found:
                return found[0]
        return None

    def need(self, *names: str) -> int:
        if column := self.find(*names):
            return column
        cause = _("the header has no column {name}", name=names[0])
        raise refusal(self.sheet.at_row(self.row), cause, _("Add it."))


@dataclass(frozen=True)
class Shape:
    """A kind of table, known by a row that may be its header or, if it has none, by its whole sheet."""

    labels: Mapping[str, str]  # by each `Layout.format` that it gives, as a message for `_`
    by_header: Callable[[Header, Vocabulary], Layout | None] | None = None
    by_sheet: Callable[[Sheet, Vocabulary, ReadOptions], Layout | None] | None = None
    is_last_resort: bool = False  # it would also accept the tables of other shapes


def headers(sheet: Sheet) -> Iterator[Header]:
    for row, cells in enumerate(sheet.head[: limits.HEADER_ROWS], 1):
        if any(cells):
            yield Header(sheet, row, cells, [heading(cell[:200]) for cell in cells[: limits.COLUMNS + 1]])


def known_entries(format_: str, vocabulary: Vocabulary) -> list[tuple[Entry, Quantity]]:
    known = vocabulary.quantities
    return [(e, known[e.quantity]) for e in entries() if e.format == format_ and e.quantity in known]
