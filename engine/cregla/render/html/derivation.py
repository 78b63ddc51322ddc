"""Draw a derivation as part of a page."""

from dataclasses import dataclass, field
from typing import Protocol

from markupsafe import Markup, escape

from cregla.evaluation.grid import Key
from cregla.render.html.environment import environment
from cregla.render.html.report import drawn
from cregla.reports.derivation import Arithmetic, Entry
from cregla.reports.explanation import Explained
from cregla.rulebook.model import Clause

ALL_LEVELS = 1000


class Links(Protocol):
    def clause_href(self, clause: Clause) -> str | None: ...
    def value_href(self, name: str, key: Key, view: str = "value", **options: object) -> str | None: ...


@dataclass(frozen=True)
class WithinPage:
    """The links of a page that stands alone, and has a section for each of these clauses."""

    clauses: frozenset[Clause] = frozenset()

    def clause_href(self, clause: Clause) -> str | None:
        return f"#{clause.id}" if clause in self.clauses else None

    def value_href(self, name: str, key: Key, view: str = "value", **options: object) -> None:
        return None


class Typesetter:
    """Sets formulas as plain text."""

    def symbols(self, arithmetic: Arithmetic) -> Markup:
        return escape(arithmetic.symbols)

    def words(self, arithmetic: Arithmetic) -> Markup:
        return escape(arithmetic.symbols)

    def numbers(self, arithmetic: Arithmetic) -> Markup:
        return escape(arithmetic.numbers)


@dataclass(frozen=True)
class Drawing:
    """A page that uses it needs the styles of derivation.css."""

    links: Links = field(default_factory=WithinPage)
    typeset: Typesetter = field(default_factory=Typesetter)

    def heading(self, said: Explained) -> Markup:
        return self._macro("heading", said)

    def tree(self, entry: Entry, levels: int = ALL_LEVELS) -> Markup:
        """`levels` start unfolded."""
        return self._macro("tree", entry, levels, True)

    def beneath(self, entry: Entry) -> Markup:
        """What a folded entry opens to."""
        return self._macro("beneath", entry, 0, False)

    def anchor(self, entry: Entry) -> str | None:
        """None on a served page, into which a step may be fetched more than once."""
        if entry.address is None or self.links.value_href(*entry.address):
            return None
        name, key = entry.address
        return f"step-{name}-{(key.entity or '').encode().hex()}-{key.date}-{key.hour or 0}"

    def _macro(self, name: str, *arguments: object) -> Markup:
        template = environment().get_template("entries.html")
        macros = template.make_module({"drawing": self, "drawn": drawn})
        return Markup(getattr(macros, name)(*arguments))
