"""The parts that a report is made of. Its words are final; its numbers and dates wait for a medium."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from typing import Generic, Literal, TypeVar

from cregla import wording

Record = TypeVar("Record")
Medium = Literal["terminal", "page", "workbook"]
Tone = Literal["plain", "answer", "muted", "caution", "bad"]
Style = Literal["text", "date", "count", "number", "pesos"]
EVERY_MEDIUM: tuple[Medium, ...] = ("terminal", "page", "workbook")
_PLACES = {"count": 0, "pesos": 2}


@dataclass(frozen=True)
class Link:
    """Plain text wherever links cannot be followed."""

    text: str
    href: str

    def __str__(self) -> str:
        return self.text


Value = str | Link | Decimal | int | bool | date | None


def written(value: Value, style: Style = "text") -> str:
    """A value as text. An unknown number is a dash, never a blank that could pass for zero."""
    if value is None:
        return "" if style in ("text", "date") else "—"
    if isinstance(value, bool):
        return wording._("yes") if value else wording._("no")
    if isinstance(value, Decimal | int):
        return wording.number(value, _PLACES.get(style))
    return wording.day(value) if isinstance(value, date) else str(value)


@dataclass(frozen=True)
class Paragraph:
    text: str | Link
    tone: Tone = "plain"


@dataclass(frozen=True)
class Bullets:
    items: Sequence[str | Link]


@dataclass(frozen=True)
class Fact:
    label: str
    value: Value
    style: Style = "text"


@dataclass(frozen=True)
class Facts:
    facts: Sequence[Fact]
    are_headlines: bool = False


@dataclass(frozen=True)
class Heading:
    title: str
    style: Style = "text"

    @property
    def is_numeric(self) -> bool:
        return self.style not in ("text", "date")


@dataclass(frozen=True)
class Column(Generic[Record]):
    """A heading, and how to read its cell from a record."""

    title: str
    read: Callable[[Record], Value]
    style: Style = "text"


@dataclass(frozen=True)
class Table:
    headings: Sequence[Heading]
    rows: Iterable[Sequence[Value]]  # may be a generator, if the report is drawn once
    total: Sequence[Value] | None = None

    @classmethod
    def of(
        cls, columns: Sequence[Column[Record]], records: Iterable[Record], total: Record | None = None
    ) -> "Table":
        return cls(
            [Heading(column.title, column.style) for column in columns],
            [[column.read(record) for column in columns] for record in records],
            None if total is None else [column.read(total) for column in columns],
        )


@dataclass(frozen=True)
class Bar:
    label: str
    value: Decimal | None  # None is missing
    text: str  # the value, as it is to be printed
    href: str | None = None


@dataclass(frozen=True)
class BarChart:
    """Drawn on pages only, as is a line chart."""

    title: str
    bars: Sequence[Bar]


@dataclass(frozen=True)
class LineChart:
    title: str
    labels: Sequence[str]
    series: Mapping[str, Sequence[Decimal | None]]


@dataclass(frozen=True)
class Section:
    """Left out where it has nothing to show."""

    title: str
    blocks: Sequence["Block"]
    media: Sequence[Medium] = EVERY_MEDIUM
    sheet: str | None = None  # in a workbook, it has a sheet of this name
    starts_page: bool = False  # when printed
    anchor: str | None = None


Block = Paragraph | Bullets | Facts | Table | BarChart | LineChart | Section


@dataclass(frozen=True)
class Report:
    title: str
    blocks: Sequence[Block]
    subtitle: str = ""


def listed(title: str, items: Iterable[str | Link]) -> Section:
    return Section(title, [Bullets(list(items))])


def shown_in(medium: Medium, blocks: Iterable[Block]) -> list[Block]:
    """Those that have something to show there."""

    def is_shown(block: Block) -> bool:
        if isinstance(block, Section):
            return medium in block.media and bool(shown_in(medium, block.blocks))
        if isinstance(block, BarChart | LineChart):
            return medium == "page" and bool(block.bars if isinstance(block, BarChart) else block.series)
        if isinstance(block, Table):
            return bool(block.rows)
        return bool(
            block.items
            if isinstance(block, Bullets)
            else block.facts
            if isinstance(block, Facts)
            else block.text
        )

    return list(filter(is_shown, blocks))
