"""Which rules apply on each operating day."""

from collections.abc import Iterable, Sequence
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
    """The rules in force on each day or, with `as_of`, one day's rules on all; plus any proposals."""

    as_of: date | None = None
    proposals: tuple[str, ...] = ()

    def __str__(self) -> str:
        return "+".join([str(self.as_of or "in-force"), *self.proposals])


class Schedule:
    def __init__(self, rulebook: Rulebook, selection: Selection) -> None:
        self.rulebook = rulebook
        self.selection = selection
        proposals = [key for key, spec in rulebook.instruments.items() if spec.kind == "proposal"]
        for name in selection.proposals:
            if name not in proposals:
                cause = (
                    _("{name} is a resolution, which applies by its dates", name=name)
                    if name in rulebook.instruments
                    else _("{name} is no known proposal", name=name)
                )
                raise refusal("--with", cause, suggest(name, proposals))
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
        """Why a result of that day deserves a flag: an `uncertain-date`, or an amendment `not-encoded`."""
        key = (quantity, self.selection.as_of or day)
        if key not in self._doubts:
            self._doubts[key] = self._find_doubts(*key)
        return self._doubts[key]

    def _find_doubts(self, quantity: str, day: date) -> tuple[tuple[str, Clause], ...]:
        versions: Iterable[Clause] = dict.fromkeys(r.clause for r in self.rulebook.by_quantity[quantity])
        found = [
            ("uncertain-date", c) for c in versions if self.is_selected(c) and c.start_is_in_doubt_on(day)
        ]
        for clause in self._not_encoded.get(quantity, ()):
            if clause.start <= day <= clause.until or clause.start_is_in_doubt_on(day):
                found.append(("not-encoded", clause))
        return tuple(found)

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


@lru_cache(maxsize=32)
def schedule_of(rulebook: Rulebook, selection: Selection) -> Schedule:
    return Schedule(rulebook, selection)
