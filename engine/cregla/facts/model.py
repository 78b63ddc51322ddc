"""What the engine is given: values, each with the file and cell that it came from."""

from bisect import bisect_right
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date

import polars as pl

from cregla.language.numbers import DIGITS, PLACES
from cregla.wording import language, speaking

TYPED = "typed"  # the format of values that were typed in a form, and have no cell
NUMBER = pl.Decimal(DIGITS, PLACES)
DTYPES: Mapping[str, pl.DataType] = {"number": NUMBER, "boolean": pl.Boolean(), "text": pl.String()}


def row_schema(kind: str) -> pl.Schema:
    """The columns of `Given.rows` for a quantity of this kind."""
    return pl.Schema(
        {
            "entity": pl.String(),  # or an Enum; null for the system
            "date": pl.Date(),  # the 1st for a monthly quantity
            "hour": pl.UInt8(),  # 1 to 24; null unless the quantity is hourly
            "value": DTYPES[kind],  # in the vocabulary's unit; null only to exempt a key from `zero_days`
            "source": pl.UInt32(),  # position in `Facts.sources`
            "row": pl.UInt32(),  # from 1, as a spreadsheet or an editor numbers it
            "column": pl.UInt16(),  # from 1
        }
    )


def cell_name(sheet: str | None, row: int, column: int) -> str:
    letters = ""
    while column:
        column, remainder = divmod(column - 1, 26)
        letters = chr(ord("A") + remainder) + letters
    return f"{sheet}!{letters}{row}" if sheet else f"{letters}{row}"


@dataclass(frozen=True)
class Answer:
    """Where an answer of one of XM's services holds each value.

    >>> answer = Answer("CERE_Sistema", "Items[{group}].MonthlyEntities[{record}]", ("Id", "Value"), (1, 2))
    >>> answer.cell(2, 2)
    'Items[1].MonthlyEntities[0].Value'
    """

    series: str  # the metric and entity, or the data set; empty where nothing names it
    path: str
    fields: tuple[str, ...]  # by column
    starts: tuple[int, ...] = (1,)  # the first row of each group of records

    def cell(self, row: int, column: int) -> str:
        group = bisect_right(self.starts, row) - 1
        record = self.path.replace("{group}", str(group)).replace("{record}", str(row - self.starts[group]))
        return ".".join([record, *self.fields[column - 1 : column]])


@dataclass(frozen=True)
class Source:
    """A file, or one sheet of it, in one settlement version."""

    file: str  # relative to the path that the user named, so that a run holds no local path
    sha256: str
    format: str
    sheet: str | None = None
    version: str | None = None
    answer: Answer | None = None
    is_sum: bool = False  # each value adds its cell to those of the agent's other markets

    def cell(self, row: int, column: int) -> str:
        name = self.answer.cell(row, column) if self.answer else cell_name(self.sheet, row, column)
        return f"{name} + …" if self.is_sum else name


@dataclass(frozen=True)
class Given:
    """One month of one quantity, at the quantity's own grain, with one row at most for each key."""

    rows: pl.DataFrame
    # Days on which a blank cell or an absent row means zero, each with the source that covers it.
    zero_days: Mapping[date, int] = field(default_factory=dict)
    # A yes-or-no quantity. Where it is true or unknown, an absent row is unknown after all.
    zero_unless: str | None = None


@dataclass(frozen=True)
class Notice:
    """Something about the files that the user should know, and that does not stop a run."""

    kind: str
    en: str
    es: str

    @classmethod
    def of(cls, kind: str, words: Callable[[], str]) -> "Notice":
        """Worded in both languages now, since a run keeps it."""
        with speaking("en"):
            english = words()
        with speaking("es"):
            return cls(kind, english, words())

    def __str__(self) -> str:
        return self.es if language() == "es" else self.en


@dataclass(frozen=True)
class Facts:
    """Everything known about a period. Values load a month at a time, so memory does not grow with it."""

    days: Sequence[date]  # sorted; those that an hourly or daily table covers
    entities: Mapping[str, Sequence[str]]  # by kind, sorted; those with a dated value, and their owners
    quantities: frozenset[str]
    load: Callable[[str, date], Given | None]  # by quantity and first day of the month
    sources: Sequence[Source] = ()
    names: Mapping[str, Mapping[str, str]] = field(default_factory=dict)  # by kind, then code
    notices: Sequence[Notice] = ()
    # Parties that a listing describes and that have no dated value, by the quantity and its value there.
    left_out: Mapping[str, Mapping[str, Sequence[str]]] = field(default_factory=dict)

    @property
    def months(self) -> list[date]:
        return sorted({day.replace(day=1) for day in self.days})
