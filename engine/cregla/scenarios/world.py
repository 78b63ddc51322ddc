"""The state of one scenario, and what its steps can do and check."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import date
from decimal import Decimal
from functools import cached_property

import polars as pl

from cregla.errors import suggest
from cregla.evaluation import marks
from cregla.evaluation.evaluation import Evaluation, Month
from cregla.evaluation.grid import Key
from cregla.evaluation.ledger import concept_lines, month_ledger
from cregla.evaluation.ledger_schema import party_column
from cregla.evaluation.marks import Mark
from cregla.language.grain import SYSTEM
from cregla.language.tree import Scalar
from cregla.language.writer import write_scalar
from cregla.rulebook.model import Case, Rule, Rulebook
from cregla.rulebook.schedule import Selection, schedule_of
from cregla.scenarios.facts import Subject, stated_facts
from cregla.trace.derivation import Derivation
from cregla.trace.deriver import Deriver


class StepError(AssertionError):
    """A step that does not hold, or cannot be understood."""


def require(condition: object, complaint: str) -> None:
    if not condition:
        raise StepError(complaint)


def _show(value: Scalar | None) -> str:
    return "missing" if value is None else write_scalar(value)


@dataclass(frozen=True)
class Finding:
    derivation: Derivation
    marks: frozenset[Mark]
    cited: Derivation  # the one whose clause it follows

    def __str__(self) -> str:
        gaps = ", ".join(sorted(str(mark) for mark in self.marks if mark.is_gap))
        own = self.derivation
        by = f" by {own.rule.id}, case {own.case.id}" if own.rule and own.case else f" ({own.origin})"
        return f"{own.quantity.name} {own.key} is {_show(own.value)}{by}{f', for {gaps}' if gaps else ''}"


class World:
    def __init__(self, rulebook: Rulebook) -> None:
        self.rulebook = rulebook
        self.days: list[date] = []
        self.selection = Selection()
        self.statements: list[tuple[Subject, Scalar]] = []
        self.this: list[Finding] = []
        self.clauses: list[str] = []  # those that the scenario names
        self.reached: set[tuple[Rule, Case]] = set()
        self.consulted: set[tuple[str, date, Selection]] = set()  # quantities, as its checks needed them

    def forget_results(self) -> None:
        """A Given step after a Then step starts a new evaluation."""
        for month in self.__dict__.get("_months", {}).values():
            selection = month.evaluation.schedule.selection
            self.consulted |= {(name, day, selection) for name in month.resolved for day in self.days}
        for name in ("_months", "_deriver"):
            self.__dict__.pop(name, None)

    @cached_property
    def _months(self) -> dict[date, Month]:
        require(self.days, "say first which the operating day is")
        for subject, _ in self.statements:
            is_monthly = subject.quantity.grain.time == "month"
            require(is_monthly or subject.day in (None, *self.days), f"{subject.day} is not an operating day")
        facts = stated_facts(self.statements, self.days)
        evaluation = Evaluation(facts, schedule_of(self.rulebook, self.selection))
        return {first: Month(evaluation, first) for first in facts.months}

    @cached_property
    def _deriver(self) -> Deriver:
        return Deriver(next(iter(self._months.values())).evaluation.record(self._months))

    def find(self, subject: Subject) -> Finding:
        quantity, kind = subject.quantity, subject.quantity.grain.entity
        day = subject.day or (self.days[-1] if self._months else None)
        require(day in self.days, f"{day} is not an operating day")
        assert day is not None
        require(len(subject.hours or ()) <= 1, "a Then step takes one hour")
        month = self._months[day.replace(day=1)]
        members = month.grid.members(kind)
        require(subject.entity or len(members) == 1, f"say of which {kind}: {quantity.name} of ...")
        entity = subject.entity or members[0]
        key = Key(entity, day, subject.hours[0] if subject.hours else 1).at(quantity.grain.time, entity)
        position = month.grid.position(quantity.grain, key)
        require(position is not None, f"no Given step names the {kind} {entity}")
        found = frozenset(mark for mark, mask in month.column(quantity.name).marks.items() if mask[position])
        steps = self._deriver.derive_all(quantity.name, key)
        self.reached |= {(step.rule, step.case) for step in steps if step.rule and step.case}
        derivation = self._deriver.derive(quantity.name, key)
        self.this = [Finding(derivation, found, derivation)]
        return self.this[0]

    def expect_values(self, expected: Sequence[tuple[Subject, Scalar]]) -> None:
        require(expected, "the table holds no value to check")
        findings = [self.find(subject) for subject, _ in expected]
        wrong = [
            f"expected {_show(value)}, but {finding}"
            for finding, (_, value) in zip(findings, expected, strict=True)
            if finding.derivation.value != value
        ]
        require(not wrong, "\n".join(wrong))
        self.this = findings

    def expect_lack(self, subject: Subject, names: Sequence[str]) -> None:
        finding = self.find(subject)
        gaps = {mark.subject for mark in finding.marks if mark.is_gap}
        require(gaps >= set(names), f"expected it to lack {', '.join(names)}, but {finding}")

    def expect_not_covered(self, subject: Subject) -> None:
        finding = self.find(subject)
        require(any(mark.kind == marks.NOT_COVERED for mark in finding.marks), f"it is covered: {finding}")

    def expect_line(self, subject: Subject, amount: Decimal | None) -> None:
        """The ledger's amount or, with None, that it has no such line."""
        require(subject.quantity.ledger, f"{subject.quantity.name} is not a payment")
        finding = self.find(subject)
        own, kind = finding.derivation, subject.quantity.grain.entity
        lines = concept_lines(self._months[own.key.date.replace(day=1)], own.quantity.name)
        require(not lines.not_settled, f"it is not settled: {finding}")
        line = lines.table.filter(
            pl.col("date") == own.key.date,
            pl.col("hour").eq_missing(own.key.hour),
            kind == SYSTEM or pl.col(party_column(kind)) == own.key.entity,
        )
        shown = _show(line["amount_cop"].item()) if len(line) else "no line"
        require(
            shown == ("no line" if amount is None else _show(amount)), f"the ledger has {shown}: {finding}"
        )
        if len(line) and own.rule and own.rule.spec.cites and line["rule"].item() != own.rule.id:
            self.this = [replace(finding, cited=self._deriver.derive(own.rule.spec.cites, own.key))]

    def expect_balance(self) -> None:
        concepts = self.rulebook.vocabulary.concepts
        lines = [concept_lines(month, concept) for month in self._months.values() for concept in concepts]
        lacking = {own.concept: [*own.not_settled, *(str(m) for m in own.marks if m.is_gap)] for own in lines}
        gaps = [f"{concept} lacks {', '.join(names)}" for concept, names in lacking.items() if names]
        require(not gaps, f"the ledger is incomplete: {'; '.join(gaps)}")
        ledger = month_ledger(lines)
        require(len(ledger), "the ledger is empty")
        for (day,), own in ledger.group_by("date", maintain_order=True):
            totals = own.group_by("concept", maintain_order=True).agg(pl.col("amount_cop").sum())
            listed = ", ".join(f"{concept} {total}" for concept, total in totals.iter_rows())
            require(own["amount_cop"].sum() == 0, f"{day} sums to {own['amount_cop'].sum()}: {listed}")

    def expect_clause(self, clause: str, case: str | None) -> None:
        self._name(clause)
        followed = set()
        for own in (finding.cited for finding in self._findings()):
            # Where no rule applied, the value follows from those that were tried.
            clauses = [own.clause] if own.clause else [test.rule.clause for test in own.tests]
            followed |= {(c.id, own.case.id if own.case and case else None) for c in clauses}
        found = "; ".join(sorted(f"{own}, case {by}" if by else own for own, by in followed)) or "no clause"
        require((clause, case) in followed, f"it follows {found}")

    def expect_flag(self, clause: str, *, flagged: bool) -> None:
        self._name(clause)
        flags = {mark.subject for own in self._findings() for mark in own.marks if mark.kind in marks.FLAGS}
        require((clause in flags) == flagged, f"it is flagged for {', '.join(sorted(flags)) or 'nothing'}")

    def expect_assumption(self, name: str) -> None:
        names = {mark.subject for own in self._findings() for mark in own.marks if mark.kind == marks.ASSUMED}
        require(name in names, f"it assumes {', '.join(sorted(names)) or 'nothing'}")

    def expect_reason(self, text: str) -> None:
        said: list[str] = []
        for own in (finding.derivation for finding in self._findings()):
            label = own.case and (own.case.label or own.case.not_covered)
            said += [label.en, label.es] if label else []
            said += [f"{name}: {value}" for name, value in own.details.items()]
        require(any(text in sentence for sentence in said), f"the reason is: {'; '.join(said) or 'none'}")

    def _findings(self) -> list[Finding]:
        require(self.this, "`this` needs a step before it that checks a value")
        return self.this

    def _name(self, clause: str) -> None:
        if clause not in self.rulebook.clauses:
            raise StepError(f"unknown clause {clause}. {suggest(clause, self.rulebook.clauses)}")
        self.clauses.append(clause)
