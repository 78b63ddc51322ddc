"""A grid of cells that is read in batches."""

import hashlib
import os
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from datetime import date
from functools import cached_property
from pathlib import Path

import polars as pl

from cregla.facts import limits
from cregla.facts.model import Answer, cell_name
from cregla.wording import _

# In a sheet with typed cells, this marks text that looks like a number, as a spreadsheet does.
TEXT_MARK = "'"
PADDING = " \t\r\n\f\v\0\u00a0\u2007\u2009\u202f\u200b\u3000\ufeff"

ShownUnit = tuple[int, int, str, bool]  # row, column, unit, and whether the cell is shown a hundredfold


@dataclass(frozen=True)
class InputFile:
    path: Path
    name: str  # as runs and messages show it
    packed_in: Sequence[str] = ()  # for a file out of a zip, what `folders` gives

    @property
    def folders(self) -> Sequence[str]:
        """The names of the folders and zips that hold it, nearest first."""
        return self.packed_in or [
            folder.name for folder in Path(os.path.normpath(self.path.absolute())).parents
        ]

    @cached_property
    def sha256(self) -> str:
        with self.path.open("rb") as stream:
            return hashlib.file_digest(stream, "sha256").hexdigest()


@dataclass(frozen=True)
class Sheet:
    file: InputFile
    name: str | None
    head: Sequence[Sequence[str]]  # the first rows, trimmed, with "" for a blank
    # Given how many columns to keep: `row`, `fields` (cells written), `overflows` (whether a cell
    # beyond them has content), and the columns "1", "2"... with null for a blank.
    batches: Callable[[int], Iterator[pl.DataFrame]]
    separator: str | None = None  # None where cells are typed
    named_columns: bool = False  # the header is not a row: Parquet and JSON
    errors: Sequence[tuple[int, int]] = ()  # row and column of each cell such as #DIV/0!
    shown_units: Callable[[], Sequence[ShownUnit] | None] = tuple  # None where formats cannot be read
    comments: Callable[[], Sequence[tuple[int, int, str]]] = tuple  # row, column and text
    answer: Answer | None = None
    span: tuple[date, date] | None = None  # the days that an answer was asked for

    @property
    def place(self) -> str:
        return sheet_place(self.file.name, self.name) if self.name else self.file.name

    def at(self, row: int, column: int) -> str:
        cell = self.answer.cell(row, column) if self.answer else cell_name(self.name, row, column)
        return cell_place(self.file.name, cell)

    def at_row(self, row: int) -> str:
        return self.place if self.answer else row_place(self.place, row)


def sheet_place(file: str, sheet: str) -> str:
    return _("{file}, sheet {sheet}", file=file, sheet=sheet)


def row_place(file: str, row: int) -> str:
    return _("{file}, row {row}", file=file, row=row)


def cell_place(file: str, cell: str) -> str:
    return _("{file}, cell {cell}", file=file, cell=cell)


def batch_rows(width: int) -> int:
    return max(limits.BATCH_CELLS // max(width, 4), 1)


def trimmed(text: pl.Expr) -> pl.Expr:
    stripped = text.str.strip_chars(PADDING)
    return pl.when(stripped != "").then(stripped)


def from_lists(cells: pl.Series, first_row: int, width: int) -> pl.DataFrame:
    """A batch from one list of texts for each row."""
    lists = pl.col("cells").list
    frame = cells.to_frame("cells").with_row_index("row", first_row)
    beyond = pl.lit(False)
    if frame.select((lists.len() > width).any()).item():
        beyond = lists.slice(width).list.join("").str.strip_chars(PADDING) != ""
    frame = frame.select(
        "row",
        *(lists.get(index, null_on_oob=True).alias(str(index + 1)) for index in range(width)),
        fields=lists.len(),
        overflows=beyond,
    )
    return frame.with_columns(trimmed(pl.col(pl.String)).name.keep())


def from_columns(
    columns: Sequence[pl.Series], first_row: int, width: int, *, trim: bool = True
) -> pl.DataFrame:
    frame = pl.DataFrame([column.alias(str(index + 1)) for index, column in enumerate(columns)])
    if trim:
        frame = frame.with_columns(trimmed(pl.col(pl.String)).name.keep())
    extra = frame.columns[width:]
    beyond = pl.any_horizontal(pl.col(extra).is_not_null()) if extra else pl.lit(False)
    frame = frame.with_columns(fields=pl.lit(width, pl.UInt32), overflows=beyond)
    return frame.drop(extra).with_row_index("row", first_row)
