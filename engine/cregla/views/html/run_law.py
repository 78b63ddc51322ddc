"""What the macros of derivation.html need in order to show the values of a run."""

from collections.abc import Mapping
from dataclasses import replace
from decimal import Decimal
from typing import Any

from markupsafe import Markup

from cregla.evaluation.grid import Key
from cregla.language import tree
from cregla.language.grain import Grain
from cregla.rulebook.model import Clause, Rule
from cregla.runs.run import Run
from cregla.trace.derivation import Derivation, Working
from cregla.trace.scalar_groups import combine
from cregla.trace.steps import Across
from cregla.views import phrases
from cregla.views.html.conditions import in_words
from cregla.views.html.law import Law
from cregla.views.html.notation import Notation, WorkedNotation
from cregla.views.html.rule_text import names_of
from cregla.views.wording import Voice


class RunLaw(Law):
    """The run's own copy of the rules, and words for what was derived from it."""

    def __init__(self, run: Run, voice: Voice) -> None:
        super().__init__(run.rulebook, voice)
        self.run = run

    def party(self, kind: str, code: str) -> str:
        name = self.run.manifest.names.get(kind, {}).get(code, code)
        return code if name == code else f"{name} ({code})"

    def where(self, key: Key, grain: Grain, parent: Key | None = None) -> str:
        """Whose value it is and when, but only where that differs from the step above."""
        parts = []
        if key.entity and (parent is None or key.entity != parent.entity):
            parts.append(self.party(grain.entity, key.entity))
        if parent is None or key.at(grain.time, None) != parent.at(grain.time, None):
            parts.append(phrases.period(key, grain.time, self.voice))
        return ", ".join(parts)

    def amount(self, own: Derivation) -> str:
        if own.quantity.ledger and isinstance(own.value, Decimal):
            return f"{self.voice.pesos(own.value)} COP"
        if isinstance(own.value, str):
            kind = own.quantity.type.refers_to
            return self.party(kind, own.value) if kind else self.phrases.constant(own.value)
        return phrases.amount(own.value, own.quantity.type.unit, self.voice)

    def origin(self, own: Derivation) -> str:
        return phrases.origin_in_words(own, self.voice)

    def mark(self, text: str) -> str:
        """In words, from the way that the ledger writes it."""
        kind, _, subject = text.partition(":")
        if not subject:
            return self.phrases.label(text)
        return phrases.mark_in_words(kind, subject, self.rulebook, self.voice)

    def marks_of(self, line: Mapping[str, Any] | None, column: str) -> list[str]:
        """A ledger line's `lacks`, `assumed` or `flags`, in words."""
        listed = line[column].split(", ") if line and line[column] else []
        return list(map(self.assumed if column == "assumed" else self.mark, listed))

    def assumed(self, name: str) -> str:
        """A quantity with the value that stood in for it."""
        value = self.run.assumptions.get(name, self.quantities[name].default)
        shown = "" if value is None else f" = {self.phrases.constant(value)} {self.phrases.unit(name)}"
        return f"{self.phrases.label(name)}{shown}".strip()

    def cited_in(self, line: Mapping[str, Any]) -> Clause | None:
        """A line cites the rule that set its price, which need not be the rule that multiplies by it."""
        if line["rule"] is None:
            return None
        rule = self.rulebook.rules[line["rule"]]
        return next((case.clause for case in rule.cases if case.id == line["case"]), rule.clause)

    def in_symbols(self, node: tree.Node, rule: Rule) -> Markup:
        return Markup().join(self._notation(rule).pieces(node))

    def in_words(self, node: tree.Node, rule: Rule) -> Markup:
        return Markup().join(in_words(node, self._notation(rule)))

    def in_numbers(self, working: Working, rule: Rule) -> Markup:
        """Blank where it would only repeat the formula or its result."""
        node, terms = working.formula.node, working.notes.terms
        notation = WorkedNotation(self.voice, self.rulebook.vocabulary, names_of(rule), working.notes)
        if share := notation.pro_rata(node):
            return Markup().join(notation.pieces(share))
        return Markup().join(notation.pieces(node) if terms and node not in terms else ())

    def across(self, across: Across) -> tuple[tree.Node, tree.Scalar | None]:
        """What its rows come to. Those of a share are its weights."""
        node = across.node
        if node.function != "allocate":
            return node, across.group.value
        weights = combine("sum", across.group.members) if across.group.members else None
        return replace(node, function="sum", argument=None), weights

    def step_id(self, own: Derivation) -> str | None:
        entity = (own.key.entity or "").encode().hex()
        return f"step-{own.quantity.name}-{entity}-{own.key.date}-{own.key.hour or 0}"

    def value_href(self, name: str, key: Key, view: str = "value", **options: object) -> str | None:
        return None

    def _notation(self, rule: Rule) -> Notation:
        return Notation(self.voice, self.rulebook.vocabulary, names_of(rule))
