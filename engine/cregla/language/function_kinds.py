"""What an entry of the table of functions must say. The table itself is in `functions`."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from enum import Enum, auto
from typing import TYPE_CHECKING, Any, Literal, NamedTuple, Protocol

from cregla.language.tree import Node, Scalar
from cregla.wording import language

if TYPE_CHECKING:
    import polars as pl


class Words(NamedTuple):
    """Kept beside the function and not in the catalogue, so that a new function is one edit."""

    en: str
    es: str

    def __str__(self) -> str:
        return {"en": self.en, "es": self.es}[language()]


class Units(Enum):
    """What the checker does to the arguments, so that the result does not depend on their units."""

    COMMON = auto()  # brought to one unit, which the result keeps: for what never rounds, such as max
    BASE = auto()  # brought to base units (COP, kWh, kW, h, 1), which the result keeps: for floor
    PRECISE = auto()  # brought to the unit in which a quotient rounds at 12 places: for mean
    NONE = auto()  # brought to one unit, and the result has none: for count


@dataclass(frozen=True, kw_only=True)
class Entry:
    usage: Words  # shown when the arguments are wrong


@dataclass(frozen=True, kw_only=True)
class Calculation(Entry):
    on_page: Words  # its name in a typeset formula
    units: Units
    takes: str | None = "number"  # the kind of its arguments; None for any
    gives: str = "number"
    mistaken_for: str | None = None  # what mutation puts in its place


@dataclass(frozen=True, kw_only=True)
class RowFunction(Calculation):
    """Works on each row alone. Where an argument is missing, the evaluators make the result missing."""

    on_columns: Callable[..., "pl.Series"]  # of a Series for each argument
    on_values: Callable[..., Scalar]  # of a Decimal for each argument; at most 12 places
    # With {0}, {1}... for each argument, {arguments} for all, and {steadied} for the first less binary noise.
    excel: str
    arguments: int = 1
    takes_more: bool = False  # any number of further arguments
    takes_places: bool = False  # its last argument is a whole number of places, from 0 to 12
    sees_missing: bool = False  # it is given missing arguments too, and always has a value
    fences: str | None = None  # two signs that stand around its argument on a page, in place of its name
    may_be_forgotten: bool = False  # mutation drops it


class GroupedColumn(Protocol):
    """The values that count in each group. Every method gives one value for each group."""

    def total(self) -> "pl.Series": ...
    def size(self) -> "pl.Series": ...
    def reduce(self, how: Callable[["pl.Expr"], "pl.Expr"]) -> "pl.Series": ...


@dataclass(frozen=True, kw_only=True)
class Reduction(Calculation):
    """Makes one value of the rows of a group. A row that equals `of_no_rows` is left out."""

    on_columns: Callable[[GroupedColumn], "pl.Series"]
    on_values: Callable[[Sequence[Any]], Scalar]  # of one value or more
    excel: str  # with {rows} for the range of cells; a condition is 1 or 0 there
    of_no_rows: Scalar | None = None  # None is missing
    of_last_day: bool = False  # it reads only the group's last day, so a month needs no other


@dataclass(frozen=True, kw_only=True)
class Distribution(Calculation):
    """Gives each row of a group a value that depends on the others.

    Its evaluations decide which gaps reach which rows, so they are in the evaluators, by `method`.
    """

    method: Literal["running total", "pro rata"]


@dataclass(frozen=True, kw_only=True)
class Lookup(Entry):
    """Reads a value and computes nothing."""

    node: Callable[[Sequence[Node]], Node | None]  # of its arguments; None when they are wrong


Function = RowFunction | Reduction | Distribution | Lookup
