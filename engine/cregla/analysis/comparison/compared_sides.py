"""Two sides with their facts, and the evaluation of any state between them."""

from collections.abc import Hashable, Iterable, Mapping, Sequence
from dataclasses import replace
from datetime import date
from functools import cached_property

import polars as pl

from cregla.analysis.comparison.changes import Change, Kind, RuleChanges, State, value_changes
from cregla.analysis.comparison.mixed_schedule import MixedSchedule
from cregla.analysis.comparison.side import Side
from cregla.analysis.comparison.solver_memory import SolverMemory
from cregla.evaluation.calls import Solve, run_procedure
from cregla.facts.model import Facts, Given
from cregla.language import tree
from cregla.language.tree import Scalar
from cregla.rulebook.model import Rule
from cregla.rulebook.ordering import dependency_graph, reachable
from cregla.rulebook.vocabulary import Vocabulary


class ComparedSides:
    """`facts` are the base's and the other side's. Only two stored runs have `input_changes` between them."""

    def __init__(
        self,
        base: Side,
        other: Side,
        facts: tuple[Facts, Facts],
        input_changes: Sequence[Change] = (),
        solve: Solve | None = None,
        first_day: date = date.min,
    ) -> None:
        self.sides, self.facts = (base, other), facts
        self.are_runs = facts[0] is not facts[1]
        # Those before `first_day` are worked out only for what they carry forward.
        self.shared_days = set(facts[0].days) & set(facts[1].days)
        self.days = sorted(day for day in self.shared_days if day >= first_day)
        self.months = sorted({day.replace(day=1) for day in self.days})
        self.rules = RuleChanges(base, other, sorted({*facts[0].days, *facts[1].days}))
        self.vocabulary = self.rules.rulebook.vocabulary
        self.changes = [*input_changes, *self.rules.by_clause.values(), *value_changes(base, other)]
        self.ends: tuple[State, State] = frozenset(), frozenset(self.changes)
        self.solve = solve or SolverMemory(run_procedure).solve
        # By month and quantity: the days on which every state passes over the files' values.
        self.withheld: dict[date, dict[str, frozenset[date]]] = {}
        self._variants: dict[State, Variant] = {}

    def variant(self, state: State) -> "Variant":
        if state not in self._variants:
            self._variants[state] = Variant(self, state)
        return self._variants[state]

    @cached_property
    def parties(self) -> Facts:
        """The days compared, with the entities and names of both sides."""
        base, other = self.facts
        kinds = {*base.entities, *other.entities}
        entities = {
            kind: sorted({*base.entities.get(kind, ()), *other.entities.get(kind, ())}) for kind in kinds
        }
        names = {kind: {**base.names.get(kind, {}), **other.names.get(kind, {})} for kind in kinds}
        return replace(base, days=self.days, entities=entities, names=names)

    @cached_property
    def graph(self) -> Mapping[str, set[str]]:
        """What each quantity reads on either side, the files' values included."""
        rules = [rule for end in self.ends for rule in self.variant(end).schedule.rules]
        graph = {name: set(inputs) for name, inputs in dependency_graph(rules).items()}
        for rule in rules:
            graph[rule.quantity] |= rule.given_inputs
        return graph

    def changes_behind(self, names: Iterable[str]) -> list[Change]:
        upstream = reachable(self.graph, names)
        return [change for change in self.changes if change.kind == "inputs" or change.quantities & upstream]

    @cached_property
    def amending(self) -> frozenset[Rule]:
        """Rules that one side alone applies in place of a published value, which the other side keeps.

        Either the rule starts from that value, or it is a proposal's for what is otherwise a plain input.
        """
        if self.are_runs:
            return frozenset()
        found = set()
        for (name, _), rules in self.rules.successions.items():
            for ours, theirs, at in ((rules.base, rules.other, 1), (rules.other, rules.base, 0)):
                if name not in self.facts[0].quantities or any(name in rule.given_inputs for rule in theirs):
                    continue
                is_input = not theirs and name in self.variant(self.ends[at]).read
                found |= {
                    rule
                    for rule in ours
                    if rule not in theirs and ((is_input and rule.is_proposal) or _starts_from_files(rule))
                }
        return frozenset(found)


class Variant:
    """The rules, facts and assumptions of one state."""

    def __init__(self, compared: ComparedSides, state: State) -> None:
        self.compared = compared
        self.schedule = MixedSchedule(compared.rules, state)
        self.graph = dependency_graph(self.schedule.rules)
        self.read = {name for inputs in self.graph.values() for name in inputs}
        self._applied = {(change.kind, change.subject) for change in state}
        self.has_other_inputs = any(change.kind == "inputs" for change in state)
        base, other = compared.sides
        self.settings = self._values("setting", base.settings, other.settings)
        self.assumptions = self._values("assumption", base.assumptions, other.assumptions) | self.settings
        starting = compared.facts[self.has_other_inputs or state == compared.ends[1]]
        self._is_whole = starting is not compared.facts[0]
        names = {name for facts in compared.facts for name in facts.quantities}
        given = frozenset(name for name in names if name in self._facts_of(name).quantities)
        self.facts = replace(starting, quantities=given.difference(self.settings), load=self._load)

    def identity(self, name: str) -> Hashable:
        """All that sets a quantity's values in this state, but for its rules and their inputs."""
        kinds: tuple[Kind, ...] = ("input", "definition")
        applied = tuple((kind, name) in self._applied for kind in kinds)
        return name, self.has_other_inputs, applied, name in self.settings, self.assumptions.get(name)

    def _values(self, kind: Kind, old: Mapping[str, Scalar], new: Mapping[str, Scalar]) -> dict[str, Scalar]:
        kept = {name: value for name, value in old.items() if (kind, name) not in self._applied}
        return kept | {name: value for name, value in new.items() if (kind, name) in self._applied}

    def _facts_of(self, name: str) -> Facts:
        return self.compared.facts[self._is_whole or ("input", name) in self._applied]

    def _load(self, name: str, month: date) -> Given | None:
        given = self._facts_of(name).load(name, month)
        days = self.compared.withheld.get(month, {}).get(name)
        if given is None or not days:
            return given
        if self.compared.vocabulary.quantities[name].grain.time == "month":
            return None
        blanks = {day: source for day, source in given.zero_days.items() if day not in days}
        return Given(given.rows.filter(~pl.col("date").is_in(sorted(days))), blanks)


def ledger_inputs(vocabulary: Vocabulary, concepts: Iterable[str]) -> list[str]:
    """These payments, with the quantities that say which lines they have and whose."""
    ledgers = {name: vocabulary.quantities[name].ledger for name in concepts}
    sizes = [ledger.quantity for ledger in ledgers.values() if ledger and ledger.quantity]
    owners = [entity.belongs_to for entity in vocabulary.entities.values() if entity.belongs_to]
    return [*ledgers, *sizes, *owners]


def _starts_from_files(rule: Rule) -> bool:
    results = (node for case in rule.cases if case.then for node in tree.walk(case.then.node))
    return tree.Given(rule.quantity) in results
