"""The address of each view, and words for a run's parties and marks.

An address says all that its view shows, so it can be kept or sent.
"""

from collections.abc import Mapping
from typing import Any
from urllib.parse import quote, urlencode

from cregla.evaluation.grid import Key
from cregla.evaluation.ledger_schema import party_column
from cregla.facts.spelling import fold
from cregla.render.html.derivation import Drawing
from cregla.render.html.typesetting import MathTypesetter
from cregla.reports.explanation import assumption, clause_of_line, narrator_of
from cregla.reports.marks import written_mark
from cregla.rulebook.model import Clause
from cregla.runs.run import Run
from cregla.trace.locating import address_of_line
from cregla.web.law import Law
from cregla.web.serve.narrowing import Narrowing
from cregla.wording import language


class ServedLaw(Law):
    def __init__(self, run: Run, root: str = "") -> None:
        super().__init__(run.rulebook)
        self.run = run
        self.root = root
        self.narrator = narrator_of(run)
        self.drawing = Drawing(self, MathTypesetter())

    def party(self, kind: str, code: str) -> str:
        name = self.run.manifest.names.get(kind, {}).get(code, code)
        return code if name == code else f"{name} ({code})"

    def choices(self) -> dict[str, list[tuple[str, str]]]:
        """What the ledger can be narrowed to: each value, with its words."""
        manifest = self.run.manifest
        found = {"concept": [(total.concept, self.label(total.concept)) for total in manifest.summary.totals]}
        for kind in ("agent", "plant"):
            named = ((code, self.party(kind, code)) for code in manifest.entities.get(kind, ()))
            found[kind] = sorted(named, key=lambda choice: fold(choice[1]))
        return found

    def reasons(self, state: str, listed: str) -> str:
        """In words, from a ledger line's `lacks`, `assumed` or `flags`."""
        return "; ".join(
            assumption(mark, self.run) if state == "assumed" else written_mark(mark, self.rulebook)
            for mark in listed.split(", ")
        )

    def cited_in(self, line: Mapping[str, Any]) -> Clause | None:
        return clause_of_line(line, self.rulebook)

    def href(self, view: str, narrowing: Narrowing | None = None, **options: object) -> str:
        """`view` is within this language, unless it starts with a slash."""
        parameters = (narrowing.parameters() if narrowing else {}) | options
        query = urlencode({name: value for name, value in parameters.items() if value}, safe="/:")
        path = view if view.startswith("/") else f"/{language()}/{view}"
        return quote(self.root + path) + (f"?{query}" if query else "")

    def clause_href(self, clause: Clause) -> str:
        return self.href(f"clause/{clause.id}")

    def value_href(self, name: str, key: Key, view: str = "value", **options: object) -> str:
        party = {party_column(self.quantities[name].grain.entity): key.entity}
        return self.href(f"{view}/{name}", None, **party, date=key.date, hour=key.hour, **options)

    def line_href(self, line: Mapping[str, Any], view: str = "value") -> str:
        return self.value_href(*address_of_line(line, self.rulebook.vocabulary), view)
