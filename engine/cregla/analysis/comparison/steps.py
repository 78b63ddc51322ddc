"""Put the changes in dependency order, and group those that cannot apply apart."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import permutations
from typing import get_args

from cregla.analysis.comparison.changes import OF_INPUTS, Change, Kind, State
from cregla.analysis.comparison.compared_sides import ComparedSides, ledger_inputs
from cregla.errors import CreglaError
from cregla.rulebook.model import Rule
from cregla.rulebook.ordering import reachable


@dataclass(frozen=True)
class Step:
    changes: tuple[Change, ...]
    before: State  # all earlier steps
    needs: State  # those of them that it cannot apply without

    @property
    def after(self) -> State:
        return self.before.union(self.changes)

    @property
    def alone(self) -> State:
        return self.needs.union(self.changes)

    @property
    def cause(self) -> str:
        causes = {"inputs" if change.kind in OF_INPUTS else "rules" for change in self.changes}
        return causes.pop() if len(causes) == 1 else "both"


class Plan:
    """Only the changes that can reach the payments take part."""

    def __init__(self, compared: ComparedSides, concepts: Sequence[str]) -> None:
        self.compared = compared
        self.wanted = ledger_inputs(compared.vocabulary, concepts)
        self.changes = sorted(compared.changes_behind(self.wanted), key=self._place)
        self._upstream = {change: reachable(compared.graph, change.quantities) for change in self.changes}
        self._needs: dict[Change, set[Change]] = {change: set() for change in self.changes}
        for change, other in permutations(self.changes, 2):
            if self._supplies(other, change.brought, 0) or self._supplies(change, other.dropped, 1):
                self._needs[change].add(other)
        self.steps = self._ordered()
        self._mend()

    def put_after(self, step: Step, other: Step) -> None:
        """If the other step already has to follow this one, the two become one."""
        self._needs[step.changes[0]].add(other.changes[0])
        self.steps = self._ordered()
        self._mend()

    def _place(self, change: Change) -> tuple[object, ...]:
        clause, clauses = change.clause, list(self.compared.rules.rulebook.clauses)
        written = (
            (clause.instrument.kind == "proposal", clause.start, clauses.index(clause.id)) if clause else ()
        )
        return get_args(Kind).index(change.kind), written, change.subject

    def _supplies(self, change: Change, rules: Iterable[Rule], end: int) -> bool:
        """Whether these rules read a quantity that the change defines, and that this end has no value for."""
        variant = self.compared.variant(self.compared.ends[end])
        read = {name for rule in rules for name in rule.same_day_inputs | rule.previous_day_inputs}
        quantities = self.compared.vocabulary.quantities
        if change.clause is None:  # a rule's own value will do, where there is one
            read -= self.compared.variant(self.compared.ends[1 - end]).graph.keys()
        return any(
            quantities[name].default is None and quantities[name].when_no_rule is None
            for name in (read & change.quantities).difference(
                variant.graph, variant.facts.quantities, variant.assumptions
            )
        )

    def _closure(self, change: Change) -> State:
        found, waiting = set(), [change]
        while waiting:
            if (needed := waiting.pop()) not in found:
                found.add(needed)
                waiting += self._needs[needed]
        return frozenset(found)

    def _ordered(self) -> list[Step]:
        # Changes that need each other have the same closure.
        groups: dict[State, list[Change]] = {}
        for change in self.changes:
            groups.setdefault(self._closure(change), []).append(change)
        steps: list[Step] = []
        done: State = frozenset()

        def waits_for(closure: State) -> tuple[bool, int]:
            upstream = set[str]().union(*(self._upstream[change] for change in groups[closure]))
            pending = (change for change in self.changes if change not in done and change not in closure)
            is_of_rules = all(change.kind not in OF_INPUTS for change in groups[closure])
            return is_of_rules, sum(bool(change.quantities & upstream) for change in pending)

        while groups:
            closure = min(
                (needs for needs, group in groups.items() if needs <= done.union(group)), key=waits_for
            )
            group = tuple(groups.pop(closure))
            steps.append(Step(group, done, closure.difference(group)))
            done = steps[-1].after
        return steps

    def _mend(self) -> None:
        while link := self._unworkable() or self._premature():
            self._needs[link[0].changes[0]].add(link[1].changes[0])
            self.steps = self._ordered()

    def _unworkable(self) -> tuple[Step, Step] | None:
        """Rules from both sides may read each other in a circle."""
        for step, following in zip(self.steps, self.steps[1:], strict=False):
            try:
                self.compared.variant(step.after)
            except CreglaError:
                return step, following
        return None

    def _premature(self) -> tuple[Step, Step] | None:
        """A step that no payment reads by itself would show a false zero. It needs its first reader."""
        for step in (step for step in self.steps if step.changes[0].kind != "inputs"):
            quantities = set[str]().union(*(change.quantities for change in step.changes))
            if not any(quantities & self._read(state) for state in (step.needs, step.alone)):
                reader = next((later for later in self.steps if quantities & self._read(later.after)), step)
                if reader.changes[0] not in step.alone:
                    return step, reader
        return None

    def _read(self, state: State) -> set[str]:
        """What the payments rest on. Nothing, in a state whose rules cannot work together."""
        try:
            return reachable(self.compared.variant(state).graph, self.wanted)
        except CreglaError:
            return set()
