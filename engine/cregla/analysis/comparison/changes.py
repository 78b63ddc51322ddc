"""What differs between two sides, in pieces that can be applied one at a time."""

from bisect import bisect_right
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import date, timedelta
from typing import Literal

from cregla.analysis.comparison.side import Side
from cregla.errors import refusal
from cregla.rulebook.model import Clause, Rule, Rulebook
from cregla.rulebook.vocabulary import Quantity
from cregla.wording import _

# `inputs` stands for all of them at once, when two runs do not have the same parties and days.
Kind = Literal["inputs", "input", "assumption", "definition", "clause", "setting"]
OF_INPUTS: tuple[Kind, ...] = ("inputs", "input", "assumption")
Rules = tuple[Rule, ...]


@dataclass(eq=False, repr=False)
class Change:
    kind: Kind
    subject: str  # a clause's id, or a quantity
    quantities: set[str] = field(default_factory=set)
    clause: Clause | None = None
    brought: list[Rule] = field(default_factory=list)
    dropped: list[Rule] = field(default_factory=list)
    values: int = 0  # of an input: how many differ

    def __repr__(self) -> str:
        return f"Change({self.kind}, {self.subject})"


State = frozenset[Change]  # the base side with these changes applied


@dataclass(frozen=True)
class Succession:
    """One quantity's rules on each side, on some days."""

    base: Rules
    other: Rules
    # Each rule that only the base has, with the other side's versions of it. With none, it is withdrawn.
    successors: Mapping[Rule, Rules]


class RuleChanges:
    """The rules of both sides over some days, in one rulebook, and the clauses in which they differ."""

    def __init__(self, base: Side, other: Side, days: Sequence[date]) -> None:
        self.base, self.other = base, other
        books = base.schedule.rulebook, other.schedule.rulebook
        self._twins = _twins(*books)
        self.rulebook = _joined(*books, self._twins)
        self._edges = sorted({edge for book in books for edge in _edges(book)})
        self._periods = {bisect_right(self._edges, day): day for day in reversed(days)}
        # One day for each stretch in which no rule begins or ends.
        self.days = sorted(self._periods.values())
        self.successions = {
            (name, day): self._succession(name, day)
            for name in self.rulebook.vocabulary.quantities
            for day in self.days
        }
        self.by_clause: dict[str, Change] = {}
        for (name, _day), succession in self.successions.items():
            self._note(name, succession)

    def like(self, day: date) -> date:
        """The one of `days` that has the same rules as this day."""
        return self._periods[bisect_right(self._edges, day)]

    def outranks(self, rule: Rule, lower: Rule) -> bool:
        for schedule in (self.base.schedule, self.other.schedule):
            rules = schedule.rulebook.rules
            if rule.id in rules and lower.id in rules and schedule.outranks(rules[rule.id], rules[lower.id]):
                return True
        return False

    def _succession(self, name: str, day: date) -> Succession:
        base, other = (
            tuple(self._twins.get(rule, rule) for rule in side.schedule.rules_for(name, day))
            if name in side.schedule.rulebook.vocabulary.quantities
            else ()
            for side in (self.base, self.other)
        )
        brought = [rule for rule in other if rule not in base]
        successors = {
            old: tuple(new for new in brought if self._lineage(old) & self._lineage(new))
            for old in base
            if old not in other
        }
        return Succession(base, other, successors)

    def _lineage(self, rule: Rule) -> set[str]:
        older = (self.rulebook.rules[name] for name in rule.replaces)
        return {rule.id}.union(*map(self._lineage, older))

    def _note(self, name: str, succession: Succession) -> None:
        def change(rule: Rule) -> Change:
            clause = rule.clause
            found = self.by_clause.setdefault(clause.id, Change("clause", clause.id, clause=clause))
            found.quantities.add(name)
            return found

        for rule in succession.other:
            if rule not in succession.base and rule not in change(rule).brought:
                change(rule).brought.append(rule)
        for old, successors in succession.successors.items():
            for cause in map(change, successors or [old]):
                cause.dropped += [old] * (old not in cause.dropped)


def value_changes(base: Side, other: Side) -> Iterator[Change]:
    """Settings, assumptions, and what the vocabulary says of an absent value."""
    ours, theirs = (side.schedule.rulebook.vocabulary.quantities for side in (base, other))
    shared = ours.keys() & theirs.keys()
    pairs: dict[Kind, tuple[Mapping[str, object], ...]] = {
        "assumption": (base.assumptions, other.assumptions),
        "definition": tuple({name: _meaning(known[name]) for name in shared} for known in (ours, theirs)),
        "setting": (base.settings, other.settings),
    }
    for kind, (before, after) in pairs.items():
        names = sorted(name for name in {*before, *after} if before.get(name) != after.get(name))
        yield from (Change(kind, name, {name}) for name in names)


def _meaning(quantity: Quantity) -> object:
    return quantity.default, quantity.when_no_rule, quantity.ledger


def _edges(rulebook: Rulebook) -> Iterator[date]:
    for clause in rulebook.clauses.values():
        yield clause.start
        yield from [clause.until + timedelta(days=1)] if clause.until < date.max else []
        yield from (clause.effective and clause.effective.window) or ()


def _twins(base: Rulebook, other: Rulebook) -> dict[Rule, Rule]:
    """Two stored runs each hold a copy of a rule. This maps both to one."""
    twins = {}
    for old in base.rules.values():
        new = other.rules.get(old.id)
        if new is None or new is old:
            continue
        # The same text reads more quantities where the vocabulary adds parts to its total.
        narrow, wide = sorted((old, new), key=lambda rule: len(rule.same_day_inputs))
        is_wider = old.spec == new.spec and narrow.same_day_inputs < wide.same_day_inputs
        if is_wider or _substance(old) == _substance(new):
            twins[narrow] = wide
    return twins


def _substance(rule: Rule) -> object:
    cases = [(case.id, case.when and case.when.node, case.then and case.then.node) for case in rule.cases]
    procedure = rule.spec.procedure and (rule.spec.procedure.name, rule.spec.procedure.output)
    inputs = {role: formula.node for role, formula in rule.inputs.items()}
    return (
        rule.quantity,
        rule.applies_to and rule.applies_to.node,
        cases,
        procedure,
        inputs,
        rule.exception_to,
    )


def _joined(base: Rulebook, other: Rulebook, twins: Mapping[Rule, Rule]) -> Rulebook:
    ours, theirs = base.vocabulary, other.vocabulary
    for name in sorted(ours.quantities.keys() & theirs.quantities.keys()):
        old, new = (replace(side.quantities[name].type, values=None) for side in (ours, theirs))
        if old != new:
            remedy = _("Settle the older run again with the newer rules.")
            raise refusal(name, _("its unit or grain is not the same on both sides"), remedy)
    vocabulary = replace(
        ours,
        entities={**theirs.entities, **ours.entities},
        quantities={**theirs.quantities, **ours.quantities},
        labels={**theirs.labels, **ours.labels},
    )
    rules = {name: twins.get(rule, rule) for name, rule in base.rules.items()}
    for name, rule in other.rules.items():
        if rules.setdefault(name, kept := twins.get(rule, rule)) is not kept:
            rules[f"{name} (other)"] = kept
    instruments, clauses = {**base.instruments, **other.instruments}, {**base.clauses, **other.clauses}
    return replace(other, vocabulary=vocabulary, instruments=instruments, clauses=clauses, rules=rules)
