"""What the macros of law.html need in order to show clauses and rules, wherever the page lives."""

from datetime import date

from cregla.reports.grounds import evidence
from cregla.rulebook.model import Clause, Rule, Rulebook
from cregla.views.html.phrases import Phrases
from cregla.views.html.rule_text import RuleText, rule_text
from cregla.views.wording import Voice
from cregla.wording import _, language


class Law:
    """It gives no addresses, as suits a page that stands alone; a site or a server overrides those."""

    evidence = staticmethod(evidence)

    def __init__(self, rulebook: Rulebook, voice: Voice | None = None) -> None:
        self.rulebook = rulebook
        self.quantities = rulebook.vocabulary.quantities
        self.phrases = Phrases(voice, rulebook.vocabulary)
        self._texts: dict[tuple[Rule, str], RuleText] = {}

    @property
    def voice(self) -> Voice:
        return self.phrases.voice or Voice(language())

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
