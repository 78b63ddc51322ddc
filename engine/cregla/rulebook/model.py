"""Instruments, clauses and rules, as loaded and checked."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from datetime import date
from functools import cached_property

from cregla.language.types import Formula
from cregla.rulebook.audits import AuditCheck
from cregla.rulebook.checks import MarketCheck
from cregla.rulebook.fields import Text
from cregla.rulebook.schema import (
    AlternativeInstrument,
    ClauseSpec,
    Effective,
    InstrumentSpec,
    Precedence,
    Reading,
    RuleSpec,
)
from cregla.rulebook.spans import Span, shared_spans
from cregla.rulebook.vocabulary import Quantity, Vocabulary

BUNDLED_INSTRUMENTS = "resolutions/"  # how the names of their files begin; no user's folder is given it


@dataclass(frozen=True, eq=False)
class Clause:
    instrument: InstrumentSpec
    spec: ClauseSpec
    place: str

    @cached_property
    def id(self) -> str:
        return f"{self.instrument.id}/{self.spec.id}"

    @property
    def citation(self) -> str:
        return f"{self.instrument.name} {self.spec.locator}"

    @property
    def source_id(self) -> str:
        """Its id or, under an alternative reading, that of the clause that is read."""
        return f"{self.instrument.source_instrument.id}/{self.spec.id}"

    @property
    def is_bundled_law(self) -> bool:
        return self.instrument.kind == "resolution" and self.place.startswith(BUNDLED_INSTRUMENTS)

    @property
    def effective(self) -> Effective | None:
        return self.spec.effective or self.instrument.effective

    @property
    def start(self) -> date:
        return self.effective.start if self.effective else date.min

    @property
    def until(self) -> date:
        return self.spec.until or self.instrument.until or date.max

    @property
    def term(self) -> Span:
        return Span(self.start, self.until)

    def start_is_in_doubt_on(self, day: date) -> bool:
        window = self.effective.window if self.effective else None
        return window is not None and window[0] <= day < window[1]


@dataclass(frozen=True)
class AmendmentSearch:
    """How far the amendments of a topic were looked for."""

    until: date
    basis: Text
    latest_clause: Clause  # a flag names this one, so that a result is flagged once for each topic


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
    defined: Quantity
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
        """Whether it applies only when chosen, as those of an alternative reading also do."""
        return self.clause.instrument.kind == "proposal"

    @property
    def is_alternative(self) -> bool:
        return self.clause.instrument.is_alternative

    @property
    def clauses(self) -> list[Clause]:
        return list(dict.fromkeys([self.clause, *(case.clause for case in self.cases)]))

    @property
    def all_readings(self) -> list[Reading]:
        of_cases = (reading for case in self.cases for reading in case.readings)
        return list(dict.fromkeys([*self.readings, *of_cases]))

    def may_differ_in_rows_from(self, other: "Rule") -> bool:
        """Whether only data can tell if the two govern the same rows."""
        return bool(self.applies_to and other.applies_to and self.applies_to.node != other.applies_to.node)

    def formulas(self) -> Iterator[Formula]:
        branches = (part for case in self.cases for part in (case.when, case.then))
        return (formula for formula in (self.applies_to, *branches, *self.inputs.values()) if formula)

    @cached_property
    def same_day_inputs(self) -> frozenset[str]:
        return frozenset[str]().union(*(formula.same_day_inputs for formula in self.formulas()))

    @cached_property
    def previous_day_inputs(self) -> frozenset[str]:
        return frozenset[str]().union(*(formula.previous_day_inputs for formula in self.formulas()))

    @cached_property
    def given_inputs(self) -> frozenset[str]:
        return frozenset[str]().union(*(formula.given_inputs for formula in self.formulas()))


@dataclass(frozen=True, eq=False)
class Rulebook:
    vocabulary: Vocabulary
    instruments: Mapping[str, InstrumentSpec]
    clauses: Mapping[str, Clause]
    rules: Mapping[str, Rule]
    audits: tuple[AuditCheck, ...]
    files: Mapping[str, bytes]  # what it was loaded from, for a run to keep
    checks: tuple[MarketCheck, ...] = ()
    precedence: Precedence = field(default_factory=Precedence)
    amendment_searches: Mapping[str, AmendmentSearch] = field(default_factory=dict)  # by topic
    _spans: dict[Rule, tuple[Span, ...]] = field(default_factory=dict, init=False, repr=False)

    @cached_property
    def alternatives(self) -> Mapping[str, AlternativeInstrument]:
        """The readings that can be chosen. They are among `instruments` too."""
        specs = self.instruments.values()
        return {spec.id: spec for spec in specs if isinstance(spec, AlternativeInstrument)}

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

    def spans(self, rule: Rule) -> tuple[Span, ...]:
        """When it applies. More than one span means that it resumed when a replacement expired."""
        if rule not in self._spans:
            self._spans[rule] = self._find_spans(rule)
        return self._spans[rule]

    def applies_on(self, rule: Rule, day: date) -> bool:
        return any(span.holds(day) for span in self.spans(rule))

    def last_day(self, rule: Rule) -> date:
        """The last day on which it ever applies; `date.max` while it stands."""
        return max((span.last for span in self.spans(rule)), default=rule.clause.until)

    def _find_spans(self, rule: Rule) -> tuple[Span, ...]:
        if rule.is_alternative:
            return self._spans_of_alternative(rule)
        replaced = [newer.clause.term for newer in self._enacted_successors(rule)]
        spans = rule.clause.term.without(replaced)
        if not self.precedence.displaced_rules_resume:
            return spans[:1]
        if len(spans) < 2 or rule.exception_to:
            return spans
        # A rule that began after this one was displaced had no need to name it, and still takes its place.
        newcomers = [
            other.clause.term
            for other in self.by_quantity[rule.quantity]
            if not other.is_proposal
            and not other.exception_to
            and other.clause.start > spans[0].last
            and (other.applies_to is None or (rule.applies_to and not rule.may_differ_in_rows_from(other)))
        ]
        return rule.clause.term.without([*replaced, *newcomers])

    def _spans_of_alternative(self, rule: Rule) -> tuple[Span, ...]:
        """It lasts only as long as the rules that it names, and so never displaces a later amendment."""
        if named := [self.rules[name] for name in (*rule.replaces, *rule.exception_to)]:
            return shared_spans(rule.clause.term, (span for other in named for span in self.spans(other)))
        amendments = (
            other.clause.term
            for other in self.by_quantity[rule.quantity]
            if not other.is_proposal
            and other.clause.start > rule.clause.start
            and not rule.may_differ_in_rows_from(other)
        )
        return rule.clause.term.without(amendments)

    def _enacted_successors(self, rule: Rule) -> set[Rule]:
        direct = {newer for newer in self.replaced_by(rule) if not newer.is_proposal}
        return direct.union(*map(self._enacted_successors, direct))

    def earlier_versions(self, rule: Rule) -> set[Rule]:
        direct = {self.rules[older] for older in rule.replaces}
        return direct.union(*(self.earlier_versions(older) for older in direct))

    def later_versions(self, rule: Rule) -> set[Rule]:
        direct = set(self.replaced_by(rule))
        return direct.union(*(self.later_versions(newer) for newer in direct))
