"""A comparison as an Excel workbook."""

from pathlib import Path

from cregla.analysis.comparison.result import Comparison
from cregla.analysis.comparison.tally import LARGEST
from cregla.views.comparison import words
from cregla.views.comparison.notes import comparison_notes
from cregla.views.comparison.tables import Table, Tables
from cregla.views.excel.book import Book, Heading, new_book
from cregla.views.wording import Voice

_WIDTHS = {"pesos": 24, "count": 12, "number": 16}
_WIDEST = 70


def write_workbook(comparison: Comparison, path: Path, voice: Voice) -> None:
    tables, say = Tables(comparison, voice), voice.say
    with new_book(path) as book:
        _summary(book, comparison, voice)
        _sheet(book, tables.totals("concept"), voice)
        _sheet(book, tables.attribution(), voice, *tables.idle_steps())
        for by in ("agent", "plant", "month"):
            _sheet(book, tables.totals(by), voice)
            _sheet(book, tables.attribution_by(by), voice)
        _sheet(book, tables.totals("group"), voice)
        _sheet(
            book, tables.totals("month", "concept", "agent", "plant"), voice, name=say("Detail", "Detalle")
        )
        _sheet(
            book, tables.largest(LARGEST), voice, say("All are in lines.csv.", "Todas están en lines.csv.")
        )


def _summary(book: Book, comparison: Comparison, voice: Voice) -> None:
    compared, sheet = comparison.compared, book.sheet(voice.say("Summary", "Resumen"), [130])
    lines = [(words.title(compared, voice), "title"), (words.span(compared, voice), "text"), ("", "text")]
    lines += [(line, "wrapped") for line in (*words.findings(comparison, voice), *words.legend(voice))]
    for title, notes in comparison_notes(comparison, voice).items():
        lines += [("", "text"), (title, "strong"), *((note, "wrapped") for note in notes)]
    for row, (line, style) in enumerate(lines):
        book.put(sheet, row, 0, line, style)


def _sheet(book: Book, table: Table, voice: Voice, *notes: str, name: str | None = None) -> None:
    """With no row of totals, which a filter or a pivot table would count twice."""
    headings = [
        Heading(title, style, _WIDTHS.get(style) or _text_width(table, at))
        for at, (title, style) in enumerate(table.columns)
    ]
    unknown = voice.say("unknown", "se ignora")
    rows = (
        [
            unknown if value is None and own.style != "text" else value
            for value, own in zip(row, headings, strict=True)
        ]
        for row in table.rows
    )
    book.table(name or table.title, headings, rows, [table.title, *notes])


def _text_width(table: Table, at: int) -> int:
    longest = max(len(str(value or "")) for value in (table.columns[at][0], *(row[at] for row in table.rows)))
    return min(longest + 4, _WIDEST)
