"""Which rules apply on each operating day."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from functools import lru_cache

from cregla.errors import refusal, suggest
from cregla.rulebook.model import Clause, Rule, Rulebook
from cregla.rulebook.ordering import dependency_order, outranked, recurrences
from cregla.rulebook.rivalry import refuse_rivals
from cregla.wording import _


@dataclass(frozen=True)
class Selection:
    """The rules in force on each day or, with `as_of`, one day's rules on all; plus what is chosen."""

    as_of: date | None = None
    proposals: tuple[str, ...] = ()  # and alternative readings

    def __str__(self) -> str:
        return "+".join([str(self.as_of or "in-force"), *self.proposals])


class Schedule:
    def __init__(self, rulebook: Rulebook, selection: Selection) -> None:
        self.rulebook = rulebook
        self.selection = selection
        for name in selection.proposals:
            _require_choosable(rulebook, name)
        refuse_rivals(rulebook, selection.proposals)
        self._outranked: dict[Rule, set[Rule]] = {}
        self._chosen: dict[tuple[str, date], tuple[Rule, ...]] = {}
        self._doubts: dict[tuple[str, date], tuple[tuple[str, Clause], ...]] = {}
        self._not_encoded: dict[str, list[Clause]] = {}
        for clause in filter(self.is_selected, rulebook.clauses.values()):
            for name in clause.spec.may_affect:
                self._not_encoded.setdefault(name, []).append(clause)
        # Every rule that the selection may apply on some day.
        self.rules = [rule for rule in rulebook.rules.values() if self.is_selected(rule.clause)]
        dependency_order(self.rules)
        self.recurrences = recurrences(self.rules)

    def is_selected(self, clause: Clause) -> bool:
        return clause.instrument.kind == "resolution" or clause.instrument.id in self.selection.proposals

    def rules_for(self, quantity: str, day: date) -> tuple[Rule, ...]:
        """The rules for a quantity on a day, each exception before the rules that yield to it."""
        key = (quantity, self.selection.as_of or day)
        if key not in self._chosen:
            self._chosen[key] = self._choose(*key)
        return self._chosen[key]

    def outranks(self, rule: Rule, other: Rule) -> bool:
        return other in self._yielding_to(rule)

    def doubts(self, quantity: str, day: date) -> Sequence[tuple[str, Clause]]:
        """Why a result of that day deserves a flag: `uncertain-date`, `not-encoded` or `not-searched`."""
        key = (quantity, self.selection.as_of or day)
        if key not in self._doubts:
            self._doubts[key] = self._find_doubts(*key)
        return self._doubts[key]

    def _find_doubts(self, quantity: str, day: date) -> tuple[tuple[str, Clause], ...]:
        versions = (rule.clause for rule in self.rulebook.by_quantity[quantity])
        in_doubt = (c for c in versions if self.is_selected(c) and c.start_is_in_doubt_on(day))
        found = [("uncertain-date", self._source_of(clause)) for clause in in_doubt]
        for clause in self._not_encoded.get(quantity, ()):
            if clause.start <= day <= clause.until or clause.start_is_in_doubt_on(day):
                found.append(("not-encoded", clause))
        for rule in self.rules_for(quantity, day):
            search = self.rulebook.amendment_searches.get(rule.clause.spec.topic)
            if search and day > search.until and self._source_of(rule.clause).is_bundled_law:
                found.append(("not-searched", search.latest_clause))
        return tuple(dict.fromkeys(found))

    def _source_of(self, clause: Clause) -> Clause:
        return self.rulebook.clauses.get(clause.source_id, clause)

    def _yielding_to(self, rule: Rule) -> set[Rule]:
        if rule not in self._outranked:
            self._outranked[rule] = outranked(self.rulebook, rule)
        return self._outranked[rule]

    def _choose(self, quantity: str, day: date) -> tuple[Rule, ...]:
        book = self.rulebook
        current = [
            rule
            for rule in book.by_quantity[quantity]
            if self.is_selected(rule.clause) and book.applies_on(rule, day)
        ]
        displaced: set[Rule] = set()
        for target in (book.rules[name] for rule in current if rule.is_proposal for name in rule.replaces):
            displaced |= {target, *(rule for rule in book.later_versions(target) if not rule.is_proposal)}
        kept = [rule for rule in current if rule not in displaced]
        return tuple(sorted(kept, key=lambda rule: -sum(self.outranks(rule, other) for other in kept)))


def selection_with(rulebook: Rulebook, name: str) -> Selection:
    """The least that applies one proposal or alternative reading."""
    source = rulebook.instruments[name].source_instrument
    return Selection(
        proposals=(source.id, name) if source.kind == "proposal" and source.id != name else (name,)
    )


def _require_choosable(rulebook: Rulebook, name: str) -> None:
    spec = rulebook.instruments.get(name)
    if spec is None:
        raise refusal("--with", *_unknown_choice(rulebook, name))
    if spec.kind == "resolution":
        cause = _("{name} is a resolution, which applies by its dates", name=name)
        raise refusal("--with", cause, suggest(name, _proposals(rulebook)))


def _unknown_choice(rulebook: Rulebook, name: str) -> tuple[str, str]:
    """The cause and the remedy."""
    instrument, is_reading, reading = name.partition("/")
    if not is_reading:
        return _("{name} is no known proposal", name=name), suggest(name, _proposals(rulebook))
    spec = rulebook.instruments.get(instrument)
    if spec and any(recorded.id == reading for recorded in spec.readings):
        remedy = _("Write them in a rule file with `alternative`, and give its folder with --rules.")
        return _("the reading {name} has no alternative rules", name=name), remedy
    return _("{name} is no known alternative reading", name=name), suggest(name, rulebook.alternatives)


def _proposals(rulebook: Rulebook) -> list[str]:
    specs = rulebook.instruments.values()
    return [spec.id for spec in specs if spec.kind == "proposal" and not spec.is_alternative]


@lru_cache(maxsize=32)
def schedule_of(rulebook: Rulebook, selection: Selection) -> Schedule:
    schedule = Schedule(rulebook, selection)
    for name in selection.proposals:
        source = rulebook.instruments[name].source_instrument
        if source.kind == "proposal" and source.id not in selection.proposals:
            cause = _("{name} is a reading of a proposal that is not applied", name=name)
            raise refusal("--with", cause, _("Choose {proposal} too.", proposal=source.id))
    return schedule
