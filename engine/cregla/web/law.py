"""What the macros of law.html need in order to show clauses and rules, wherever the page lives."""

from datetime import date

from cregla.language.grain import SYSTEM, Grain
from cregla.language.tree import Scalar
from cregla.render.html.rule_text import RuleText, rule_text
from cregla.reports.grounds import amount, evidence
from cregla.rulebook.model import Clause, Rule, Rulebook
from cregla.wording import _, language


class Law:
    """It gives no addresses: the site and the run browser each supply their own."""

    evidence = staticmethod(evidence)

    def __init__(self, rulebook: Rulebook) -> None:
        self.rulebook = rulebook
        self.quantities = rulebook.vocabulary.quantities
        self._texts: dict[tuple[Rule, str], RuleText] = {}

    def label(self, quantity: str) -> str:
        return str(self.quantities[quantity].label)

    def unit(self, quantity: str) -> str:
        """Blank for a pure number, a condition or a text."""
        unit = str(self.quantities[quantity].type.unit or "1")
        return "" if unit == "1" else unit

    def grain(self, grain: Grain) -> str:
        period = {"hour": _("hour"), "day": _("day"), "month": _("month")}[grain.time]
        if grain.entity == SYSTEM:
            return _("for the system, per {period}", period=period)
        entity = str(self.rulebook.vocabulary.entities[grain.entity].label)
        return _("per {entity} and {period}", entity=entity[:1].lower() + entity[1:], period=period)

    def constant(self, value: Scalar) -> str:
        if isinstance(value, str):
            return _("“{text}”", text=self.rulebook.vocabulary.labels.get(value, value))
        return amount(value)

    def text(self, rule: Rule) -> RuleText:
        if (key := (rule, language())) not in self._texts:
            self._texts[key] = rule_text(rule, self.rulebook)
        return self._texts[key]

    def last_day(self, rule: Rule) -> date | None:
        day = self.rulebook.last_day(rule)
        return None if day == date.max else day

    def relations(self, rule: Rule) -> list[tuple[str, Rule, tuple[Rule, Rule] | None]]:
        """How it stands to other rules: in words, the other rule, and the older and newer version."""
        book = self.rulebook
        replaces = _("Would replace") if rule.is_proposal else _("Replaces")
        found: list[tuple[str, Rule, tuple[Rule, Rule] | None]] = []
        found += [(replaces, book.rules[older], (book.rules[older], rule)) for older in rule.replaces]
        for newer in book.replaced_by(rule):
            proposed = _("Would be replaced by")
            how = proposed if newer.is_proposal else _("Replaced by")
            found.append((how, newer, (rule, newer)))
        found += [(_("Exception to"), book.rules[name], None) for name in rule.exception_to]
        for other in book.by_quantity[rule.quantity]:
            if rule.id in other.exception_to:
                how = _("Would yield to") if other.is_proposal else _("Yields to")
                found.append((how, other, None))
        return found

    def clause_href(self, clause: Clause) -> str | None:
        return None

    def rule_href(self, rule: Rule) -> str | None:
        return self.clause_href(rule.clause)

    def quantity_href(self, name: str) -> str | None:
        return None

    def redline_href(self, older: Rule, newer: Rule) -> str | None:
        return None
