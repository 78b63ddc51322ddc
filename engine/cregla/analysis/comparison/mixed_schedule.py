"""The base side's rules with some of the other side's clauses in place."""

from collections.abc import Collection
from dataclasses import replace
from datetime import date
from itertools import chain

from cregla.analysis.comparison.changes import RuleChanges, Rules, State, Succession
from cregla.rulebook.model import Clause, Rule
from cregla.rulebook.ordering import dependency_order, recurrences
from cregla.rulebook.schedule import Schedule


class MixedSchedule(Schedule):
    """With no change it has the base's rules, and with all of them the other side's."""

    def __init__(self, changes: RuleChanges, state: State) -> None:
        self.changes = changes
        is_other = bool(changes.by_clause) and state.issuperset(changes.by_clause.values())
        self.selection = (changes.other if is_other else changes.base).schedule.selection
        self.rulebook = changes.rulebook
        if redefined := [change.subject for change in state if change.kind == "definition"]:
            ours, theirs = self.rulebook.vocabulary, changes.other.schedule.rulebook.vocabulary
            quantities = {**ours.quantities, **{name: theirs.quantities[name] for name in redefined}}
            self.rulebook = replace(self.rulebook, vocabulary=replace(ours, quantities=quantities))
        self._stands_in: set[tuple[Rule, Rule]] = set()
        applied = {change.subject for change in state if change.kind == "clause"}
        self._chosen = {
            key: self._mix(succession, applied) for key, succession in changes.successions.items()
        }
        self._versions = {
            name: tuple(self._chosen[name, day] for day in changes.days)
            for name in self.rulebook.vocabulary.quantities
        }
        self._rules_of = {name: frozenset(chain(*versions)) for name, versions in self._versions.items()}
        self.rules = list(dict.fromkeys(rule for rules in self._chosen.values() for rule in rules))
        self.order = dependency_order(self.rules)
        self.recurrences = recurrences(self.rules)

    def rules_for(self, quantity: str, day: date) -> Rules:
        return self._chosen[quantity, self.changes.like(day)]

    def versions(self, quantity: str) -> tuple[Rules, ...]:
        """Its rules in each stretch of the period."""
        return self._versions[quantity]

    def rules_of(self, quantity: str) -> frozenset[Rule]:
        return self._rules_of[quantity]

    def outranks(self, rule: Rule, other: Rule) -> bool:
        return (rule, other) in self._stands_in or self.changes.outranks(rule, other)

    def doubts(self, quantity: str, day: date) -> list[tuple[str, Clause]]:
        """None: values are shared between sides whose doubts differ, so doubts are gathered apart."""
        return []

    def _mix(self, succession: Succession, applied: Collection[str]) -> Rules:
        base, other = succession.base, succession.other
        brought = [rule for rule in other if rule not in base and rule.clause.id in applied]
        dropped = [
            old
            for old, successors in succession.successors.items()
            if all(rule.clause.id in applied for rule in successors or [old])
        ]
        rules = [*brought, *(rule for rule in base if rule not in dropped)]
        for whole in (base, other):
            if set(rules) == set(whole):
                return whole
        # An old rule that is only partly replaced so far keeps the rows that the new ones leave.
        self._stands_in |= {
            (new, old) for new in brought for old in succession.successors if not self.outranks(old, new)
        }
        return tuple(sorted(rules, key=lambda rule: -sum(self.outranks(rule, lower) for lower in rules)))
