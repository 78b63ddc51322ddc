"""Draw a derivation as a workbook that recomputes it."""

from collections.abc import Sequence
from decimal import Decimal
from functools import partial
from pathlib import Path
from typing import Any

from cregla.render.excel.book import Book, Heading, Live, Value, new_book
from cregla.render.excel.formulas import COMPARED_PLACES, MISSING
from cregla.render.excel.term_formulas import TermFormulas
from cregla.reports.explanation import explained, narrator_of
from cregla.reports.explanation_notes import clause_notes, reading_notes
from cregla.reports.working_paper import instructions, term_words
from cregla.trace.steps import Explanation
from cregla.trace.terms import Term, Terms
from cregla.wording import _

_VALUE_COLUMN = "D"
_FIRST_NOTE = 4  # rows count from 0
_NOTE_COLUMNS, _NOTE_WIDTH, _LINE_HEIGHT = 5, 150, 15
_DEEPEST_INDENT = 12


def write_working_paper(explanation: Explanation, path: Path) -> None:
    with new_book(path) as book:
        _Paper(explanation, book).write()


def _outline(root: Term) -> dict[Term, int]:
    """The terms reached without passing through an aggregate's rows, in reading order, with their depth."""
    depths: dict[Term, int] = {}
    waiting = [(root, 0)]
    while waiting:
        term, depth = waiting.pop()
        if term not in depths:
            depths[term] = depth
            waiting += [(inner, depth + 1) for inner in reversed(term.uses)]
    return depths


class _Paper:
    def __init__(self, explanation: Explanation, book: Book) -> None:
        self.explanation, self.book = explanation, book
        self.said, self.narrator = explained(explanation), narrator_of(explanation.run)
        terms = self.terms = Terms(explanation.deriver, explanation.root.ruled.derivation)
        self.depths = _outline(terms.root)
        blocks = (part for block in terms.blocks.values() for part in (block.rows, block.orders))
        self.notes = [*filter(None, [self.said.answer]), *(str(note.text) for note in self.said.notes)]
        # Each sheet's terms, with the row of its header. The first leaves room for every note.
        top = _FIRST_NOTE + len(self.notes) + len(instructions(COMPARED_PLACES, fixed=1)) + 2
        self.sheets: dict[str, tuple[list[Term], int]] = {
            _("Derivation"): (list(self.depths), top),
            _("Rows"): ([row for block in blocks for row in terms.in_order(block)], 0),
            _("Others"): ([term for term in terms.all if term not in self.depths and not term.is_row], 0),
        }
        self.places = {
            term: (sheet, f"{_VALUE_COLUMN}{header + 2 + at}")
            for sheet, (listed, header) in self.sheets.items()
            for at, term in enumerate(listed)
        }
        self.formulas = {
            term: TermFormulas(terms, partial(self._cells, sheet)).of(term)
            for term, (sheet, _cell) in self.places.items()
        }

    def write(self) -> None:
        headings = [
            Heading(_("Quantity"), width=52),
            Heading(_("Symbol"), width=22),
            Heading(_("Whose and when"), width=42),
            Heading(_("Value"), "number", 22),
            Heading(_("In the run"), "number", 22),
            Heading(_("Unit"), width=11),
            Heading(_("Source or clause"), width=70),
            Heading(_("Formula of the case taken"), width=70),
        ]
        for name, (listed, header) in self.sheets.items():
            if not listed:
                continue
            sheet = self.book.sheet(name, [heading.width for heading in headings])
            if header:
                self._opening(sheet, name)
            else:
                sheet.freeze_panes(1, 0)
            self.book.header(sheet, header, headings)
            for row, term in enumerate(listed, header + 1):
                for column, (value, style) in enumerate(self._row(term)):
                    self.book.put(sheet, row, column, value, style)
        derivations = [term.derivation for term in self.terms.all if term.derivation]
        cited = clause_notes(derivations, self.narrator) | reading_notes(derivations)
        titles = [Heading(_("Clause"), "wrapped", 70), Heading(_("In our own words"), "wrapped", 110)]
        self.book.table(_("Clauses"), titles, cited.items())

    def _cells(self, seen_from: str, terms: Sequence[Term]) -> str:
        (sheet, first), last = self.places[terms[0]], self.places[terms[-1]][1]
        cells = first if first == last else f"{first}:{last}"
        return cells if sheet == seen_from else f"'{sheet}'!{cells}"

    def _is_fixed(self, term: Term) -> bool:
        is_input = term.derivation and not (term.derivation.rule or term.derivation.tests)
        return not is_input and self.formulas[term] is None

    def _opening(self, sheet: Any, name: str) -> None:
        root, put, asked = self.terms.root, self.book.put, self.explanation.root
        style = "total" if asked.derivation.quantity.ledger else "number"
        put(sheet, 0, 0, f"{self.said.title}, {self.said.subtitle}", "title")
        put(sheet, 1, 0, _("In the run"), "strong")
        put(sheet, 1, 1, *_stored(asked.derivation.value, style))
        put(sheet, 2, 0, _("By the rules") if asked.by_rules else _("Recomputed here"), "strong")
        put(sheet, 2, 1, _live(self._cells(name, [root]), root), style)
        help_ = instructions(COMPARED_PLACES, sum(map(self._is_fixed, self.terms.all)))
        identity = f"{_('Run')} SHA-256 {self.explanation.run.sha256}"
        notes = [(note, "wrapped") for note in self.notes] + [(note, "muted") for note in (*help_, identity)]
        for row, (note, look) in enumerate(notes, _FIRST_NOTE):
            sheet.set_row(row, _LINE_HEIGHT * (len(note) // _NOTE_WIDTH + 1))
            sheet.merge_range(row, 0, row, _NOTE_COLUMNS - 1, "", self.book.styles[look])
            put(sheet, row, 0, note, look)

    def _row(self, term: Term) -> Sequence[tuple[Value, str]]:
        words, formula, derivation = term_words(term, self.narrator), self.formulas[term], term.derivation
        style = look = "pesos" if derivation and derivation.quantity.ledger else "number"
        source = words.source
        if self._is_fixed(term):
            source = ": ".join(filter(None, [_("FIXED"), source]))
        elif derivation and derivation.status in ("assumed", "published"):
            look = "assumed"
        elif formula is None:
            look = "input"
        return [
            ("  " * min(self.depths.get(term, 0), _DEEPEST_INDENT) + words.label, "text"),
            (words.symbol or None, "text"),
            (words.where, "text"),
            (_live(formula or MISSING, term) if formula or term.value is None else term.value, look),
            _stored(term.value, style),
            (words.unit or None, "text"),
            (source or None, "text"),
            (words.formula or None, "text"),
        ]


def _live(formula: str, term: Term) -> Live:
    return Live(f"={formula}", "#N/A" if term.value is None else term.value)


def _stored(value: Decimal | bool | str | None, style: str) -> tuple[Value, str]:
    return (_("missing"), "missing") if value is None else (value, style)
