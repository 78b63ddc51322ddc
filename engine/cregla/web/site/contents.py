"""Everything that the site shows, in no language yet."""

from collections.abc import Iterable

from cregla.render.html.notation import names_in
from cregla.rulebook.model import Clause, Rule, Rulebook
from cregla.rulebook.schema import InstrumentSpec
from cregla.web.site.approvals import SUFFIX, Review, standing
from cregla.web.site.examples import Example, examples
from cregla.web.site.scenario_runs import Outcome
from cregla.web.site.texts.attach import Texts
from cregla.web.site.timeline import Timeline

Related = dict[str, dict[str, list[Rule]]]  # by quantity, then the other quantity: the rules that join them


class Site:
    approval_suffix = SUFFIX

    def __init__(
        self, rulebook: Rulebook, outcomes: Iterable[Outcome], texts: Texts, reviews: list[Review]
    ) -> None:
        self.rulebook = rulebook
        self.scenarios = examples(outcomes, rulebook)
        self.texts = texts
        self.timeline = Timeline(rulebook)
        self.standings = {rule: standing(rule, rulebook, reviews) for rule in rulebook.rules.values()}
        self.orphan_reviews = [review for review in reviews if review.rule not in rulebook.rules]
        self.instruments = sorted(
            rulebook.instruments.values(),
            key=lambda spec: (spec.kind == "proposal", str(spec.effective and spec.effective.start), spec.id),
        )
        self.clauses = [clause for spec in self.instruments for clause in self.clauses_of(spec)]
        self.topics: dict[str, list[Clause]] = {topic: [] for topic in rulebook.vocabulary.labels}
        enacted_or_proposed = (clause for clause in self.clauses if not clause.instrument.is_alternative)
        for clause in sorted(enacted_or_proposed, key=lambda c: (c.instrument.kind == "proposal", c.start)):
            self.topics.setdefault(clause.spec.topic, []).append(clause)
        self.topics = {topic: clauses for topic, clauses in self.topics.items() if clauses}
        self.depends_on: Related = {name: {} for name in rulebook.vocabulary.quantities}
        self.used_by: Related = {name: {} for name in rulebook.vocabulary.quantities}
        for rule in (rule for versions in rulebook.by_quantity.values() for rule in versions):
            shown = names_in(formula.node for formula in rule.formulas())
            for name in dict.fromkeys([*shown, *sorted(rule.same_day_inputs)]):
                self.depends_on[rule.quantity].setdefault(name, []).append(rule)
                self.used_by[name].setdefault(rule.quantity, []).append(rule)

    def clauses_of(self, instrument: InstrumentSpec) -> list[Clause]:
        return [self.rulebook.clauses[f"{instrument.id}/{spec.id}"] for spec in instrument.clauses]

    def rules_on(self, topic: str) -> list[Rule]:
        """Its rules, with the versions of each quantity together."""
        rules = [
            rule
            for rule in self.rulebook.rules.values()
            if rule.clause.spec.topic == topic and not rule.is_alternative
        ]
        names = dict.fromkeys(rule.quantity for rule in rules)
        return [rule for name in names for rule in self.rulebook.by_quantity[name] if rule in rules]

    def scenarios_on(self, clause: Clause) -> list[Example]:
        return [scenario for scenario in self.scenarios if clause.id in scenario.clauses]

    def scenarios_of(self, instrument: InstrumentSpec) -> list[Example]:
        return [scenario for scenario in self.scenarios if instrument.id in scenario.instruments]

    def approved(self, rules: Iterable[Rule]) -> list[Rule]:
        return [rule for rule in rules if self.standings[rule].is_approved]
