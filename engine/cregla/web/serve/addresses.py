"""The address of each view. It says all that the view shows, so it can be kept or sent."""

from collections.abc import Mapping
from functools import cached_property
from typing import Any
from urllib.parse import quote, urlencode

from cregla.evaluation import marks
from cregla.evaluation.grid import Key
from cregla.evaluation.ledger_schema import party_column
from cregla.facts.spelling import fold
from cregla.language.grain import SYSTEM
from cregla.rulebook.model import Clause
from cregla.trace.derivation import Derivation
from cregla.views.html.run_law import RunLaw
from cregla.web.serve.narrowing import Narrowing
from cregla.wording import _, language


class ServedLaw(RunLaw):
    @cached_property
    def choices(self) -> dict[str, list[tuple[str, str]]]:
        """What the ledger can be narrowed to: each value, with its words."""
        manifest = self.run.manifest
        found = {
            "concept": [
                (total.concept, self.phrases.label(total.concept)) for total in manifest.summary.totals
            ]
        }
        for kind in ("agent", "plant"):
            named = ((code, self.party(kind, code)) for code in manifest.entities.get(kind, ()))
            found[kind] = sorted(named, key=lambda choice: fold(choice[1]))
        return found

    def href(self, view: str, narrowing: Narrowing | None = None, **options: object) -> str:
        """`view` is within this language, unless it starts with a slash."""
        parameters = (narrowing.parameters() if narrowing else {}) | options
        query = urlencode({name: value for name, value in parameters.items() if value}, safe="/:")
        path = view if view.startswith("/") else f"/{language()}/{view}"
        return quote(path) + (f"?{query}" if query else "")

    def mark(self, text: str) -> str:
        kind, _colon, subject = text.partition(":")
        if kind == marks.PUBLISHED:
            return _(
                "Computed from XM's figure, taken unchecked: {quantity}", quantity=self.phrases.label(subject)
            )
        return super().mark(text)

    def clause_href(self, clause: Clause) -> str:
        return self.href(f"clause/{clause.id}")

    def value_href(self, name: str, key: Key, view: str = "value", **options: object) -> str:
        party = {party_column(self.quantities[name].grain.entity): key.entity}
        return self.href(f"{view}/{name}", None, **party, date=key.date, hour=key.hour, **options)

    def line_href(self, line: Mapping[str, Any], view: str = "value") -> str | None:
        """None for an agent's total by XM, which stands in for its plants' lines and has no derivation."""
        kind = self.quantities[line["concept"]].grain.entity
        entity = line[party_column(kind)]
        if entity is None and kind != SYSTEM:
            return None
        return self.value_href(line["concept"], Key(entity, line["date"], line["hour"]), view)

    def step_id(self, derivation: Derivation) -> None:
        """A step may be fetched more than once into one page."""
