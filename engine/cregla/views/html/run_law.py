"""What the pages of a run need in order to show its lines and values."""

from collections.abc import Mapping
from typing import Any

from markupsafe import Markup

from cregla.evaluation.grid import Key
from cregla.language.grain import Grain
from cregla.render.html.derivation import Drawing
from cregla.render.html.report import drawn
from cregla.reports import explanation, explanation_notes
from cregla.reports.marks import written_mark
from cregla.rulebook.model import Clause
from cregla.runs.run import Run
from cregla.trace.steps import Explanation
from cregla.views.html.law import Law
from cregla.views.html.typesetting import MathTypesetter
from cregla.views.wording import Voice


class RunLaw(Law):
    def __init__(self, run: Run, voice: Voice) -> None:
        super().__init__(run.rulebook, voice)
        self.run = run
        self.narrator = explanation.narrator_of(run)
        self.drawing = Drawing(self, MathTypesetter())

    def party(self, kind: str, code: str) -> str:
        name = self.run.manifest.names.get(kind, {}).get(code, code)
        return code if name == code else f"{name} ({code})"

    def where(self, key: Key, grain: Grain) -> str:
        return self.narrator.where(key, grain)

    def mark(self, text: str) -> str:
        return written_mark(text, self.rulebook)

    def marks_of(self, line: Mapping[str, Any] | None, column: str) -> list[str]:
        """A ledger line's `lacks`, `assumed` or `flags`, in words."""
        listed = line[column].split(", ") if line and line[column] else []
        return list(map(self.assumed if column == "assumed" else self.mark, listed))

    def assumed(self, name: str) -> str:
        return explanation.assumption(name, self.run)

    def cited_in(self, line: Mapping[str, Any]) -> Clause | None:
        return explanation.clause_of_line(line, self.rulebook)

    def heading(self, explained: Explanation) -> Markup:
        return self.drawing.heading(explanation.explained(explained))

    def selection(self) -> Markup:
        return drawn(explanation.what_if(self.run))

    def identity(self) -> Markup:
        return Markup('<div class="annex">{}</div>').format(drawn([explanation_notes.identity(self.run)]))

    def hashes(self, caption: str, by_name: dict[str, str]) -> Markup:
        return drawn([explanation_notes.hashes(caption, by_name)])

    def value_href(self, name: str, key: Key, view: str = "value", **options: object) -> str | None:
        return None
