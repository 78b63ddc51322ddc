"""Draw a report as a workbook. Its first sheet holds all but the sections that name a sheet of their own."""

from collections.abc import Iterable, Iterator, Sequence
from math import ceil
from pathlib import Path
from typing import assert_never

from cregla.render.excel.book import Book, Heading, Value, new_book
from cregla.reports import blocks
from cregla.reports.blocks import Block, Report, Section, Table, Tone, shown_in, written
from cregla.wording import _

_WIDTHS = {"date": 12, "count": 10, "number": 18, "rate": 18, "pesos": 22}
_TONES: dict[Tone, str] = {
    "plain": "wrapped",
    "answer": "answer",
    "muted": "muted",
    "caution": "caution",
    "bad": "caution",
}
_WIDEST_TEXT = 60
_SHEET_WIDTH = 120  # characters, for a sheet whose tables are narrower
_LINE_HEIGHT = 15  # points


def write_workbook(report: Report, path: Path) -> None:
    with new_book(path) as book:
        subtitle = blocks.Paragraph(report.subtitle, "muted")
        _Sheet(book, _("Summary"), report.title, [subtitle, *report.blocks]).write()
        for section in filter(_has_own_sheet, _flattened(report.blocks, with_sheets=True)):
            assert isinstance(section, Section) and section.sheet
            *notes, last = shown_in("workbook", section.blocks)
            texts = [str(note.text) for note in notes if isinstance(note, blocks.Paragraph)]
            if isinstance(last, Table) and len(texts) == len(notes):
                # With no row of totals, which a filter or a pivot table would count twice.
                rows = _rows(last)
                book.table(section.sheet, _headings(last), rows, [section.title, *texts])
            else:
                _Sheet(book, section.sheet, section.title, section.blocks).write()


def _has_own_sheet(block: Block) -> bool:
    return isinstance(block, Section) and block.sheet is not None


def _flattened(parts: Iterable[Block], *, with_sheets: bool = False) -> Iterator[Block]:
    """Each block, and after a section its own."""
    for block in shown_in("workbook", parts):
        if with_sheets or not _has_own_sheet(block):
            yield block
            if isinstance(block, Section):
                yield from _flattened(block.blocks, with_sheets=with_sheets)


def _cell(value: blocks.Value, style: blocks.Style) -> Value:
    return written(value, style) if value is None or isinstance(value, blocks.Link | bool) else value


def _cells(row: Sequence[blocks.Value], table: Table) -> list[Value]:
    return [_cell(value, heading.style) for value, heading in zip(row, table.headings, strict=True)]


def _rows(table: Table) -> Iterator[list[Value]]:
    for at, row in enumerate(table.rows):
        indent = "  " * (at in table.details)
        yield [indent + cell if cell and isinstance(cell, str) else cell for cell in _cells(row, table)]


def _headings(table: Table) -> list[Heading]:
    known = table.rows[:500] if isinstance(table.rows, Sequence) else ()

    def text_width(at: int) -> int:
        return min(max((len(str(row[at] or "")) + 3 for row in known), default=24), _WIDEST_TEXT)

    return [
        Heading(heading.title, heading.style, _WIDTHS.get(heading.style) or text_width(at))
        for at, heading in enumerate(table.headings)
    ]


class _Sheet:
    """Blocks one beneath another, to be read or printed as a page."""

    def __init__(self, book: Book, name: str, title: str, parts: Iterable[Block]) -> None:
        self.book, self.title, self.row = book, title, 0
        self.parts = list(_flattened(parts))
        self.widths = self._widths()
        self.sheet = book.sheet(name, self.widths)

    def _widths(self) -> list[int]:
        wanted = [
            [heading.width for heading in _headings(part)] for part in self.parts if isinstance(part, Table)
        ]
        wanted += [
            [min(len(fact.label) + 3, _WIDEST_TEXT), _WIDTHS["pesos"]]
            for part in self.parts
            if isinstance(part, blocks.Facts)
            for fact in part.facts
        ]
        widths = [
            max(each[at] for each in wanted if at < len(each))
            for at in range(max(map(len, wanted), default=0))
        ]
        return [*widths, max(_SHEET_WIDTH - sum(widths), 1)]

    def write(self) -> None:
        self.sheet.hide_gridlines(2)
        self.sheet.set_row(0, 22)
        self._line([self.title], ["title"])
        for block in self.parts:
            self._draw(block)
        if self.row <= 70:
            if sum(self.widths) <= _SHEET_WIDTH + 1:
                self.sheet.set_portrait()
            self.sheet.fit_to_pages(1, 1)

    def _draw(self, block: Block) -> None:
        match block:
            case blocks.Paragraph(text, tone):
                self._prose(str(text), _TONES[tone])
            case blocks.Bullets(items):
                for item in items:
                    self._prose(f"• {item}", "wrapped")
            case blocks.Facts(facts):
                for fact in facts:
                    if fact.style == "text":
                        self._prose(written(fact.value), "wrapped", label=fact.label)
                    else:
                        self._line([fact.label, _cell(fact.value, fact.style)], ["strong", fact.style])
            case Table():
                self._table(block)
            case blocks.Code(text):
                for line in text.splitlines():
                    self._prose(line, "wrapped")
            case blocks.SideBySide(labels, panes):
                for label, pane in zip(labels, panes, strict=True):
                    self._line([label], ["strong"])
                    for part in _flattened(pane):
                        self._draw(part)
            case Section():
                self.row += 1
                self._line([block.title], ["section"])
            case blocks.BarChart() | blocks.LineChart():
                pass
            case _:
                assert_never(block)

    def _table(self, table: Table) -> None:
        styles = ["wrapped" if heading.style == "text" else heading.style for heading in table.headings]
        self._fit([heading.title for heading in table.headings], self.widths)
        self.book.header(self.sheet, self.row, _headings(table))
        self.row += 1
        for cells in _rows(table):
            self._fit(cells, self.widths)
            self._line(cells, styles)
        if table.total:
            self._line(
                _cells(table.total, table),
                [
                    "total" if style == "pesos" else "strong" if style == "wrapped" else style
                    for style in styles
                ],
            )

    def _line(self, cells: Sequence[Value], styles: Sequence[str]) -> None:
        for at, (value, style) in enumerate(zip(cells, styles, strict=True)):
            self.book.put(self.sheet, self.row, at, value, style)
        self.row += 1

    def _prose(self, text: str, style: str, label: str | None = None) -> None:
        first, last = int(label is not None), len(self.widths) - 1
        self._fit([text], [sum(self.widths[first:])])
        self.book.put(self.sheet, self.row, 0, label, "strong")
        if first < last:
            self.sheet.merge_range(self.row, first, self.row, last, "", self.book.styles[style])
        self.book.put(self.sheet, self.row, first, text, style)
        self.row += 1

    def _fit(self, cells: Sequence[Value], widths: Sequence[int]) -> None:
        """Excel does not grow a row to fit merged cells."""
        lines = [
            ceil(len(cell) * 1.1 / width)
            for cell, width in zip(cells, widths, strict=False)
            if isinstance(cell, str)
        ]
        self.sheet.set_row(self.row, _LINE_HEIGHT * max([1, *lines]))
