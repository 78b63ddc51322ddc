"""Instruments, clauses and rules, as loaded and checked."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from datetime import date, timedelta
from functools import cached_property

from cregla.language.types import Formula
from cregla.rulebook.audits import AuditCheck
from cregla.rulebook.checks import MarketCheck
from cregla.rulebook.fields import Text
from cregla.rulebook.schema import ClauseSpec, Effective, InstrumentSpec, Reading, RuleSpec
from cregla.rulebook.vocabulary import Vocabulary


@dataclass(frozen=True, eq=False)
class Clause:
    instrument: InstrumentSpec
    spec: ClauseSpec
    place: str

    @property
    def id(self) -> str:
        return f"{self.instrument.id}/{self.spec.id}"

    @property
    def citation(self) -> str:
        return f"{self.instrument.name} {self.spec.locator}"

    @property
    def effective(self) -> Effective | None:
        return self.spec.effective or self.instrument.effective

    @property
    def start(self) -> date:
        return self.effective.start if self.effective else date.min

    @property
    def until(self) -> date:
        return self.spec.until or self.instrument.until or date.max

    def start_is_in_doubt_on(self, day: date) -> bool:
        window = self.effective.window if self.effective else None
        return window is not None and window[0] <= day < window[1]


@dataclass(frozen=True, eq=False)
class Case:
    """One branch of a rule. A plain formula is a rule with one case; a procedure's cases are its reasons."""

    id: str
    clause: Clause
    readings: tuple[Reading, ...] = ()
    when: Formula | None = None
    then: Formula | None = None
    not_covered: Text | None = None
    label: Text | None = None


@dataclass(frozen=True, eq=False)
class Rule:
    id: str  # instrument/rule
    spec: RuleSpec
    clause: Clause
    readings: tuple[Reading, ...]
    applies_to: Formula | None
    cases: tuple[Case, ...]
    inputs: Mapping[str, Formula]  # of a procedure, by role
    replaces: tuple[str, ...]
    exception_to: tuple[str, ...]
    place: str

    @property
    def quantity(self) -> str:
        return self.spec.defines

    @property
    def is_proposal(self) -> bool:
        return self.clause.instrument.kind == "proposal"

    @property
    def clauses(self) -> list[Clause]:
        return list(dict.fromkeys([self.clause, *(case.clause for case in self.cases)]))

    @property
    def all_readings(self) -> list[Reading]:
        return list(dict.fromkeys([*self.readings, *(own for case in self.cases for own in case.readings)]))

    def formulas(self) -> Iterator[Formula]:
        branches = (part for case in self.cases for part in (case.when, case.then))
        return (formula for formula in (self.applies_to, *branches, *self.inputs.values()) if formula)

    @cached_property
    def same_day_inputs(self) -> frozenset[str]:
        return frozenset[str]().union(*(formula.same_day_inputs for formula in self.formulas()))

    @cached_property
    def previous_day_inputs(self) -> frozenset[str]:
        return frozenset[str]().union(*(formula.previous_day_inputs for formula in self.formulas()))


@dataclass(frozen=True, eq=False)
class Rulebook:
    vocabulary: Vocabulary
    instruments: Mapping[str, InstrumentSpec]
    clauses: Mapping[str, Clause]
    rules: Mapping[str, Rule]
    audits: tuple[AuditCheck, ...]
    files: Mapping[str, bytes]  # what it was loaded from, for a run to keep
    checks: tuple[MarketCheck, ...] = ()

    @cached_property
    def by_quantity(self) -> Mapping[str, tuple[Rule, ...]]:
        """Every version of each quantity's rule, oldest first and proposals last."""
        found: dict[str, list[Rule]] = {name: [] for name in self.vocabulary.quantities}
        for rule in sorted(self.rules.values(), key=lambda r: (r.is_proposal, r.clause.start, r.id)):
            found[rule.quantity].append(rule)
        return {name: tuple(rules) for name, rules in found.items()}

    @cached_property
    def by_clause(self) -> Mapping[Clause, list[Rule]]:
        """The rules that cite each clause, as a whole or in one case."""
        found: dict[Clause, list[Rule]] = {clause: [] for clause in self.clauses.values()}
        for rule in self.rules.values():
            for clause in rule.clauses:
                found[clause].append(rule)
        return found

    def replaced_by(self, rule: Rule) -> list[Rule]:
        return [other for other in self.by_quantity[rule.quantity] if rule.id in other.replaces]

    def last_day(self, rule: Rule) -> date:
        """The day before its replacement starts, or its own end; `date.max` while it stands."""
        starts = [other.clause.start for other in self.replaced_by(rule) if not other.is_proposal]
        return min([rule.clause.until, *(start - timedelta(days=1) for start in starts)])

    def earlier_versions(self, rule: Rule) -> set[Rule]:
        direct = {self.rules[older] for older in rule.replaces}
        return direct.union(*(self.earlier_versions(older) for older in direct))

    def later_versions(self, rule: Rule) -> set[Rule]:
        direct = set(self.replaced_by(rule))
        return direct.union(*(self.later_versions(newer) for newer in direct))
