"""The parts that a report is made of. Its words are final; its numbers and dates wait for a medium."""

import re
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from difflib import SequenceMatcher
from typing import Generic, Literal, TypeVar

from cregla import wording

Record = TypeVar("Record")
Medium = Literal["terminal", "page", "workbook"]
Tone = Literal["plain", "answer", "muted", "caution", "bad"]
Style = Literal["text", "date", "count", "number", "rate", "pesos"]
Look = Literal["plain", "card", "folded"]
EVERY_MEDIUM: tuple[Medium, ...] = ("terminal", "page", "workbook")
_PLACES = {"count": 0, "rate": 4, "pesos": 2}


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
    details: Collection[int] = ()  # the places of the rows that break down the one above

    @classmethod
    def of(
        cls,
        columns: Sequence[Column[Record]],
        records: Iterable[Record],
        total: Record | None = None,
        *,
        is_detail: Callable[[Record], bool] | None = None,
    ) -> "Table":
        records = list(records)
        return cls(
            [Heading(column.title, column.style) for column in columns],
            [[column.read(record) for column in columns] for record in records],
            None if total is None else [column.read(total) for column in columns],
            {at for at, record in enumerate(records) if is_detail(record)} if is_detail else (),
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
class Code:
    """A formula, with its line breaks kept."""

    text: str
    against: str | None = None  # another, whose differences from this one are picked out

    def pieces(self) -> list[tuple[str, bool]]:
        """The text in order, and whether each piece is one that the other formula lacks."""
        if self.against is None:
            return [(self.text, False)]
        ours, theirs = (re.findall(r"\w+|\s+|.", text) for text in (self.text, self.against))
        changes = SequenceMatcher(None, ours, theirs, autojunk=False).get_opcodes()
        return [
            ("".join(ours[start:end]), how != "equal") for how, start, end, *_rest in changes if end > start
        ]


@dataclass(frozen=True)
class SideBySide:
    """Panes under their labels. A workbook has them one beneath another."""

    labels: Sequence[str]
    panes: Sequence[Sequence["Block"]]


@dataclass(frozen=True)
class Section:
    """Left out where it has nothing to show."""

    title: str
    blocks: Sequence["Block"]
    media: Sequence[Medium] = EVERY_MEDIUM
    sheet: str | None = None  # in a workbook, it has a sheet of this name
    starts_page: bool = False  # when printed
    anchor: str | None = None  # a page's masthead links to those of its outermost sections
    look: Look = "plain"  # on a page


Block = Paragraph | Bullets | Facts | Table | BarChart | LineChart | Code | SideBySide | Section


@dataclass(frozen=True)
class Report:
    title: str
    blocks: Sequence[Block]
    subtitle: str = ""


def listed(title: str, items: Iterable[str | Link]) -> Section:
    return Section(title, [Bullets(list(items))])


def streamed(columns: Sequence[Column[Record]], records: Iterable[Record]) -> Table:
    """A long table, whose rows are made as they are drawn, and only once."""
    rows = ([column.read(record) for column in columns] for record in records)
    return Table([Heading(column.title, column.style) for column in columns], rows)


def shown_in(medium: Medium, blocks: Iterable[Block]) -> list[Block]:
    """Those that have something to show there."""

    def is_shown(block: Block) -> bool:
        if isinstance(block, Section):
            return medium in block.media and bool(shown_in(medium, block.blocks))
        if isinstance(block, BarChart | LineChart):
            return medium == "page" and bool(block.bars if isinstance(block, BarChart) else block.series)
        if isinstance(block, Table):
            return bool(block.rows)
        if isinstance(block, SideBySide):
            return bool(block.panes)
        return bool(
            block.items
            if isinstance(block, Bullets)
            else block.facts
            if isinstance(block, Facts)
            else block.text
        )

    return list(filter(is_shown, blocks))
