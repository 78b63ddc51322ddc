"""One rule tried on typed inputs, for one party of each kind, and that trial as a scenario."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from datetime import date
from decimal import Decimal
from functools import cached_property

from cregla.evaluation.evaluation import Evaluation
from cregla.evaluation.grid import Key
from cregla.facts.model import TYPED, Source
from cregla.language.grain import SYSTEM
from cregla.language.tree import Scalar
from cregla.language.writer import write_scalar
from cregla.rulebook.model import Rule, Rulebook
from cregla.rulebook.schedule import Schedule, Selection, schedule_of
from cregla.rulebook.vocabulary import Quantity
from cregla.scenarios.facts import Subject, stated_facts
from cregla.scenarios.findings import shown
from cregla.trace.deriver import Deriver
from cregla.trace.steps import Step, build_trace
from cregla.wording import _, language

PARTY = "A"


@dataclass(frozen=True)
class Trial:
    rulebook: Rulebook
    rule: Rule
    day: date

    @cached_property
    def schedule(self) -> Schedule:
        instrument = self.rule.clause.instrument.id
        # An alternative reading of a proposal needs that proposal too.
        chosen = dict.fromkeys(
            name for name in (instrument.partition("/")[0], instrument) if self._is_optional(name)
        )
        return schedule_of(self.rulebook, Selection(None, tuple(chosen)))

    def _is_optional(self, instrument: str) -> bool:
        spec = self.rulebook.instruments.get(instrument)
        return spec is None or spec.kind == "proposal"

    @cached_property
    def inputs(self) -> list[Quantity]:
        """Those of the rule and of its exceptions. A payment cannot be stated, so its own stand for it."""
        quantities, found = self.rulebook.vocabulary.quantities, dict[str, None]()

        def gather(rules: tuple[Rule, ...]) -> None:
            for name in (
                name for rule in rules for name in sorted(rule.same_day_inputs) if name not in found
            ):
                found[name] = None
                if quantities[name].published:
                    gather(self.schedule.rules_for(name, self.day))

        others = self.schedule.rules_for(self.rule.quantity, self.day)
        gather((self.rule,))
        for exception in (other for other in others if self.schedule.outranks(other, self.rule)):
            found |= dict.fromkeys(
                sorted(exception.applies_to.same_day_inputs if exception.applies_to else ())
            )
        return [
            quantities[name]
            for name in found
            if not quantities[name].published and not quantities[name].type.refers_to
        ]

    @property
    def result(self) -> Quantity:
        return self.rulebook.vocabulary.quantities[self.rule.quantity]

    def _statements(self, values: Mapping[str, Scalar]) -> Iterator[tuple[Subject, Scalar]]:
        """With the links that make every party's owner the one party of its kind."""
        quantities, parents = (
            self.rulebook.vocabulary.quantities,
            self.rulebook.vocabulary.scope.hierarchy.parents,
        )
        kinds = {quantity.grain.entity for quantity in (self.result, *self.inputs)}
        links = [link for kind, (_parent, link) in parents.items() if kind in kinds]
        links += [name for name in sorted(self.rule.same_day_inputs) if quantities[name].type.refers_to]
        for name, value in {**dict.fromkeys(links, PARTY), **values}.items():
            yield Subject(quantities[name], _party(quantities[name])), value

    def trace(self, values: Mapping[str, Scalar]) -> Step | None:
        """None if nothing typed names a party of the result's kind."""
        facts = stated_facts(list(self._statements(values)), [self.day])
        facts = replace(facts, sources=[Source(_("Typed here"), "", TYPED)])
        grain = self.result.grain
        if grain.entity != SYSTEM and grain.entity not in facts.entities:
            return None
        key = Key(None, self.day, 1).at(grain.time, _party(self.result))
        return build_trace(Deriver(Evaluation(facts, self.schedule).record()), self.result.name, key, depth=3)

    def feature(self, title: str, values: Mapping[str, Scalar], expected: Scalar, clause: str) -> str:
        """In Gherkin, in the reader's language."""
        title = " ".join(title.split())
        steps = [_("Given the operating day is {day}", day=self.day.isoformat())]
        steps += [_("And the proposal {id}", id=name) for name in self.schedule.selection.proposals]
        steps += [
            _("And {subject} is {value}", subject=_subject(subject.quantity), value=_written(value))
            for subject, value in self._statements(values)
        ]
        steps += [
            _("Then {subject} is {value}", subject=_subject(self.result), value=_written(expected)),
            _("And this follows {clause}", clause=clause),
        ]
        heading = [
            f"# language: {language()}",
            _("Feature: {title}", title=title),
            "",
            "  " + _("Scenario: {title}", title=title),
        ]
        return "\n".join([*heading, *(f"    {step}" for step in steps), ""])


def _party(quantity: Quantity) -> str | None:
    return None if quantity.grain.entity == SYSTEM else PARTY


def _subject(quantity: Quantity) -> str:
    return (
        _("{quantity} of {party}", quantity=quantity.local_name, party=PARTY)
        if _party(quantity)
        else quantity.local_name
    )


def _written(value: Scalar) -> str:
    if isinstance(value, bool):
        return shown(value)
    text = write_scalar(value)
    if not isinstance(value, Decimal):
        return text
    # Three decimals could be read as thousands.
    text += "0" * (len(text.partition(".")[2]) == 3)
    return text.replace(".", ",") if language() == "es" else text
