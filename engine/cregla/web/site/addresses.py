"""The site's file names and anchors. Both languages use the same ones."""

import unicodedata

from cregla.rulebook.model import Clause, Rule
from cregla.rulebook.vocabulary import Quantity
from cregla.web.law import Law


class SiteLaw(Law):
    @property
    def home(self) -> str | None:
        """The app's first page, when these pages are within it."""
        return None

    def workbench_href(self, rule: Rule) -> str | None:
        """The app's page for trying and reviewing a rule."""
        return None

    def translated(self, page: str, lang: str) -> str:
        return f"../{lang}/{page}"

    def instrument_href(self, instrument: str) -> str:
        return f"instrument-{instrument}.html".replace("/", ".")

    def topic_href(self, topic: str) -> str:
        return f"topic-{topic}.html"

    def quantity_href(self, name: str) -> str:
        return f"quantity-{name}.html"

    def redline_href(self, older: Rule, newer: Rule) -> str:
        return f"redline-{older.id}--{newer.id}.html".replace("/", ".")

    def anchor(self, target: Clause | Rule) -> str:
        return f"{'rule' if isinstance(target, Rule) else 'clause'}-{target.spec.id}"

    def clause_href(self, clause: Clause) -> str:
        return f"{self.instrument_href(clause.instrument.id)}#{self.anchor(clause)}"

    def rule_href(self, rule: Rule) -> str:
        return f"{self.instrument_href(rule.clause.instrument.id)}#{self.anchor(rule)}"

    def topic(self, topic: str) -> str:
        label = self.rulebook.vocabulary.labels.get(topic)
        return str(label) if label else topic.replace("-", " ").capitalize()

    def sorted_quantities(self) -> list[Quantity]:
        def alphabetical(quantity: Quantity) -> str:
            return unicodedata.normalize("NFD", str(quantity.label).casefold())

        return sorted(self.quantities.values(), key=alphabetical)
