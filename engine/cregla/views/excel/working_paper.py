"""One value's derivation as a workbook that recomputes it."""

import re
from collections.abc import Iterator, Sequence
from decimal import Decimal
from pathlib import Path

from cregla.trace.deriver import Deriver
from cregla.trace.steps import Explanation
from cregla.views import phrases
from cregla.views.excel.book import Book, Heading, Live, Value, new_book
from cregla.views.excel.cells import MAX_CELLS, Cell, Cells
from cregla.views.excel.formulas import COMPARED_PLACES, MISSING
from cregla.views.wording import Voice

VALUE_COLUMN = "D"
_REFERENCE = re.compile(r"\0(\d+)\0(?::\0(\d+)\0)?")


def write_working_paper(explanation: Explanation, path: Path, voice: Voice) -> None:
    cells = Cells(Deriver(explanation.run.record()), explanation.root.derivation)
    with new_book(path) as book:
        _Paper(explanation, cells, book, voice).write()


def _outline(root: Cell) -> dict[Cell, int]:
    """The cells reached without passing through an aggregate's rows, in reading order, with their depth."""
    depths: dict[Cell, int] = {}
    waiting = [(root, 0)]
    while waiting:
        cell, depth = waiting.pop()
        if cell not in depths:
            depths[cell] = depth
            waiting += [(inner, depth + 1) for inner in reversed(cell.uses)]
    return depths


class _Paper:
    def __init__(self, explanation: Explanation, cells: Cells, book: Book, voice: Voice) -> None:
        self.explanation = explanation
        self.rulebook = explanation.run.rulebook
        self.cells = cells
        self.book = book
        self.voice = voice
        self.depths = _outline(cells.root)
        self.notes = list(self._notes())
        say = voice.say
        rest = [cell for cell in cells.all if cell not in self.depths]
        # Each sheet's cells, with the row of its header.
        self.sheets: dict[str, tuple[list[Cell], int]] = {
            say("Derivation", "Derivación"): (list(self.depths), len(self.notes) + 5),
            say("Rows", "Filas"): ([cell for cell in rest if cell.is_row], 0),
            say("Others", "Otros"): ([cell for cell in rest if not cell.is_row], 0),
        }
        self.places = {
            cell.number: (name, f"{VALUE_COLUMN}{top + 2 + at}")
            for name, (own, top) in self.sheets.items()
            for at, cell in enumerate(own)
        }

    def write(self) -> None:
        say, book = self.voice.say, self.book
        headings = [
            Heading(say("Quantity", "Magnitud"), width=52),
            Heading(say("Symbol", "Símbolo"), width=22),
            Heading(say("Whose and when", "De quién y cuándo"), width=28),
            Heading(say("Value", "Valor"), "number", 22),
            Heading(say("In the run", "En la liquidación"), "number", 22),
            Heading(say("Unit", "Unidad"), width=11),
            Heading(say("Source or clause", "Fuente o cláusula"), width=58),
            Heading(say("Formula of the case taken", "Fórmula del caso aplicado"), width=70),
        ]
        for name, (own, top) in ((name, own) for name, own in self.sheets.items() if own[0]):
            sheet = book.sheet(name, [heading.width for heading in headings])
            if top:
                self._opening(sheet, name)
            else:
                sheet.freeze_panes(1, 0)
            book.header(sheet, top, headings)
            for row, cell in enumerate(own, top + 1):
                for column, (value, style) in enumerate(self._row(cell, name)):
                    book.put(sheet, row, column, value, style)
        self._clauses()

    def _notes(self) -> Iterator[str]:
        say = self.voice.say
        yield f"{say('Run', 'Liquidación')} SHA-256 {self.explanation.run.sha256}"
        yield say(
            "Change an input (blue; yellow if assumed) in the Value column, and what rests on it follows. "
            "#N/A is a missing value, which does no harm under a case that is not taken.",
            "Cambie un dato (azul; amarillo si es supuesto) en la columna Valor y lo que depende de él se "
            "recalcula. #N/D es un valor faltante, que no afecta si su caso no se aplica.",
        )
        yield say(
            f"Comparisons are made at {COMPARED_PLACES} decimal places. Dates, owners and what a procedure "
            "decided stay as in the run.",
            f"Las comparaciones se hacen con {COMPARED_PLACES} decimales. Las fechas, los propietarios y lo "
            "que decidió un procedimiento quedan como en la liquidación.",
        )
        if frozen := sum(cell.is_frozen for cell in self.cells.all):
            count, limit = self.voice.number(frozen), self.voice.number(MAX_CELLS)
            yield say(
                f"Values marked FIXED do not recompute: {count}. They come from a procedure, or lie beyond "
                f"the first {limit} cells.",
                f"Los valores marcados FIJO no se recalculan: {count}. Vienen de un procedimiento o quedan "
                f"más allá de las primeras {limit} celdas.",
            )

    def _opening(self, sheet: object, name: str) -> None:
        say, root, put = self.voice.say, self.cells.root, self.book.put
        style = "total" if self.explanation.root.derivation.quantity.ledger else "number"
        put(sheet, 0, 0, f"{self._title(root)}, {self._where(root)}", "title")
        put(sheet, 1, 0, say("In the run", "En la liquidación"), "strong")
        put(sheet, 1, 1, *self._stored(root, style))
        put(sheet, 2, 0, say("Recomputed here", "Recalculado aquí"), "strong")
        put(sheet, 2, 1, self._live(str(root), root, name), style)
        for row, note in enumerate(self.notes, 4):
            put(sheet, row, 0, note)

    def _live(self, formula: str, cell: Cell, sheet: str) -> Live:
        def address(match: re.Match[str]) -> str:
            name, first = self.places[int(match[1])]
            last = f":{self.places[int(match[2])][1]}" if match[2] else ""
            return f"{first}{last}" if name == sheet else f"'{name}'!{first}{last}"

        return Live(f"={_REFERENCE.sub(address, formula)}", "#N/A" if cell.value is None else cell.value)

    def _stored(self, cell: Cell, style: str) -> tuple[Value, str]:
        return (self.voice.value(None), "missing") if cell.value is None else (cell.value, style)

    def _title(self, cell: Cell) -> str:
        if cell.derivation:
            return self.voice.text(cell.derivation.quantity.label)
        assert cell.aggregate is not None
        return phrases.in_symbols(cell.aggregate, self.rulebook.vocabulary)

    def _where(self, cell: Cell) -> str:
        return ", ".join(
            filter(None, (cell.key.entity, phrases.period(cell.key, cell.grain.time, self.voice)))
        )

    def _row(self, cell: Cell, sheet: str) -> Sequence[tuple[Value, str]]:
        own, voice = cell.derivation, self.voice
        style = "pesos" if own and own.quantity.ledger else "number"
        value: Value = cell.value
        if cell.formula or cell.value is None:
            value = self._live(cell.formula or MISSING, cell, sheet)
        look = (
            style
            if cell.formula or cell.is_frozen
            else "assumed"
            if own and own.status == "assumed"
            else "input"
        )
        source = [voice.say("FIXED", "FIJO")] if cell.is_frozen else []
        if own and own.rule and own.clause:
            case = (
                f", {voice.say('case', 'caso')} {own.case.id}" if own.case and len(own.rule.cases) > 1 else ""
            )
            source += [f"{own.clause.citation}{case} [{voice.evidence(own.clause.spec.evidence)}]"]
        elif own:
            source += [phrases.origin_in_words(own, voice)]
        reason = own and own.case and (own.case.label or own.case.not_covered)
        working = (
            phrases.in_symbols(own.working.formula, self.rulebook.vocabulary) if own and own.working else None
        )
        return [
            ("  " * min(self.depths.get(cell, 0), 12) + self._title(cell), "text"),
            (own.quantity.symbol if own else None, "text"),
            (self._where(cell), "text"),
            (value, look),
            self._stored(cell, style),
            (str(own.quantity.type.unit) if own and isinstance(own.value, Decimal) else None, "text"),
            (": ".join(filter(None, source)), "text"),
            (voice.text(reason) if reason else working, "text"),
        ]

    def _clauses(self) -> None:
        say, voice = self.voice.say, self.voice
        ruled = [cell.derivation for cell in self.cells.all if cell.derivation]
        rows = {
            (
                phrases.grounds(own.clause, own.rule, self.rulebook, voice),
                voice.text(own.clause.spec.restatement),
            ): None
            for own in ruled
            if own.rule and own.clause
        }
        rows |= {
            (
                f"{say('Reading', 'Interpretación')}: {voice.text(own.question)}",
                voice.text(own.decision),
            ): None
            for derivation in ruled
            for own in derivation.readings
        }
        headings = [
            Heading(say("Clause", "Cláusula"), "wrapped", 70),
            Heading(say("In our own words", "En nuestras palabras"), "wrapped", 110),
        ]
        self.book.table(say("Clauses", "Cláusulas"), headings, rows)
