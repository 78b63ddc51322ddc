"""The state of one scenario, and what its steps can do and check."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import date
from functools import cached_property

import polars as pl

from cregla.errors import suggest
from cregla.evaluation import marks
from cregla.evaluation.evaluation import Evaluation, Month
from cregla.evaluation.grid import Key
from cregla.evaluation.ledger import concept_lines
from cregla.evaluation.ledger_schema import party_column
from cregla.language.grain import SYSTEM
from cregla.language.tree import Scalar
from cregla.rulebook.model import Case, Rule, Rulebook
from cregla.rulebook.schedule import Selection, schedule_of
from cregla.scenarios.facts import Subject, stated_facts
from cregla.scenarios.findings import Finding, shown
from cregla.scenarios.step_error import StepError, require
from cregla.trace.deriver import Deriver
from cregla.wording import _


class World:
    def __init__(self, rulebook: Rulebook, language: str = "en", *, every_step: bool = True) -> None:
        self.rulebook = rulebook
        self.every_step = every_step  # whether the evaluators are also compared beneath a checked value
        self.in_spanish = language == "es"
        self.days: list[date] = []
        self.selection = Selection()
        self.statements: list[tuple[Subject, Scalar]] = []
        self.cautions: list[str] = []
        self.this: list[Finding] = []
        self.clauses: list[str] = []  # those that the scenario names
        self.reached: set[tuple[Rule, Case]] = set()
        self.consulted: set[tuple[str, date, Selection]] = set()  # quantities, as its checks needed them

    def forget_results(self) -> None:
        """A Given step after a Then step starts a new evaluation."""
        for month in self.__dict__.get("months", {}).values():
            selection = month.evaluation.schedule.selection
            self.consulted |= {(name, day, selection) for name in month.resolved for day in self.days}
        for name in ("months", "_deriver"):
            self.__dict__.pop(name, None)

    @cached_property
    def months(self) -> dict[date, Month]:
        require(self.days, _("say first which the operating day is"))
        for subject, _value in self.statements:
            if subject.day and subject.quantity.grain.time != "month":
                self._require_operating(subject.day)
        facts = stated_facts(self.statements, self.days)
        evaluation = Evaluation(facts, schedule_of(self.rulebook, self.selection))
        return {first: Month(evaluation, first) for first in facts.months}

    @cached_property
    def _deriver(self) -> Deriver:
        return Deriver(next(iter(self.months.values())).evaluation.record(self.months))

    def find(self, subject: Subject) -> Finding:
        quantity, months = subject.quantity, self.months
        day = subject.day or self.days[-1]
        self._require_operating(day)
        require(len(subject.hours or ()) <= 1, _("a Then step takes one hour"))
        month = months[day.replace(day=1)]
        members = month.grid.members(quantity.grain.entity)
        kind = self.rulebook.vocabulary.entity_names.local(quantity.grain.entity)
        if not subject.entity and len(members) != 1:
            raise StepError(_("say of which {kind}: {name} of ...", kind=kind, name=quantity.local_name))
        entity = subject.entity or members[0]
        key = Key(entity, day, subject.hours[0] if subject.hours else 1).at(quantity.grain.time, entity)
        position = month.grid.position(quantity.grain, key)
        if position is None:
            raise StepError(_("no Given step names the {kind} {entity}", kind=kind, entity=entity))
        found = frozenset(mark for mark, mask in month.column(quantity.name).marks.items() if mask[position])
        steps = self._deriver.derive_all(quantity.name, key) if self.every_step else ()
        self.reached |= {(step.rule, step.case) for step in steps if step.rule and step.case}
        derivation = self._deriver.derive(quantity.name, key)
        self.this = [Finding(derivation, found, derivation, self.rulebook.vocabulary)]
        return self.this[0]

    def expect_values(self, expected: Sequence[tuple[Subject, Scalar]]) -> None:
        require(expected, _("the table holds no value to check"))
        findings = [self.find(subject) for subject, _value in expected]
        wrong = [
            _("expected {value}, but {finding}", value=shown(value), finding=finding)
            for finding, (_subject, value) in zip(findings, expected, strict=True)
            if finding.derivation.value != value
        ]
        require(not wrong, "\n".join(wrong))
        self.this = findings

    def expect_lack(self, subject: Subject, names: Sequence[str]) -> None:
        finding = self.find(subject)
        gaps = {mark.subject for mark in finding.marks if mark.is_gap}
        if not gaps.issuperset(map(self.rulebook.vocabulary.quantity_names.resolved, names)):
            raise StepError(
                _("expected it to lack {names}, but {finding}", names=", ".join(names), finding=finding)
            )

    def expect_not_covered(self, subject: Subject) -> None:
        finding = self.find(subject)
        if not any(mark.kind == marks.NOT_COVERED for mark in finding.marks):
            raise StepError(_("it is covered: {finding}", finding=finding))

    def expect_line(self, subject: Subject, amount: Scalar | None) -> None:
        """The ledger's amount or, with None, that it has no such line."""
        require(subject.quantity.ledger, _("{name} is not a payment", name=subject.quantity.local_name))
        finding = self.find(subject)
        key, rule, kind = finding.derivation.key, finding.derivation.rule, subject.quantity.grain.entity
        lines = concept_lines(self.months[key.date.replace(day=1)], subject.quantity.name)
        if lines.not_settled:
            raise StepError(_("it is not settled: {finding}", finding=finding))
        line = lines.table.filter(
            pl.col("date") == key.date,
            pl.col("hour").eq_missing(key.hour),
            kind == SYSTEM or pl.col(party_column(kind)) == key.entity,
        )
        if line.is_empty():
            if amount is not None:
                raise StepError(_("the ledger has no line: {finding}", finding=finding))
        elif amount is None or line["amount_cop"].item() != amount:
            booked = shown(line["amount_cop"].item())
            raise StepError(_("the ledger has {amount}: {finding}", amount=booked, finding=finding))
        elif rule and rule.spec.cites and line["rule"].item() != rule.id:
            self.this = [replace(finding, cited=self._deriver.derive(rule.spec.cites, key))]

    def expect_clause(self, clause: str, case: str | None) -> None:
        self._name(clause)
        followed: set[tuple[str, str | None]] = set()
        for cited in (finding.cited for finding in self._findings()):
            # Where no rule applied, the value follows from those that were tried.
            clauses = [cited.clause] if cited.clause else [test.rule.clause for test in cited.tests]
            ids = (c.source_id if c.source_id == clause else c.id for c in clauses)
            followed |= {(id_, cited.case.id if cited.case and case else None) for id_ in ids}
        if (clause, case) not in followed:
            found = sorted(_("{rule}, case {case}", rule=id_, case=by) if by else id_ for id_, by in followed)
            raise StepError(
                _("it follows {clauses}", clauses="; ".join(found)) if found else _("it follows no clause")
            )

    def expect_flag(self, clause: str, *, flagged: bool) -> None:
        self._name(clause)
        flags = self._subjects_marked(marks.UNCERTAIN_DATE, marks.NOT_ENCODED)
        if (clause in flags) != flagged:
            raise StepError(
                _("it is flagged for {clauses}", clauses=", ".join(flags))
                if flags
                else _("it is flagged for nothing")
            )

    def expect_assumption(self, name: str) -> None:
        names, assumed = self.rulebook.vocabulary.quantity_names, self._subjects_marked(marks.ASSUMED)
        if names.resolved(name) not in assumed:
            listed = ", ".join(map(names.local, assumed))
            raise StepError(_("it assumes {names}", names=listed) if assumed else _("it assumes nothing"))

    def expect_reason(self, text: str) -> None:
        derivations = [finding.derivation for finding in self._findings()]
        labels = [
            label
            for step in derivations
            if (label := step.case and (step.case.label or step.case.not_covered))
        ]
        details = [f"{name}: {value}" for step in derivations for name, value in step.details.items()]
        in_either_language = [words for label in labels for words in (label.en, label.es)]
        if not any(text in sentence for sentence in (*in_either_language, *details)):
            said = "; ".join([*map(str, labels), *details])
            raise StepError(_("the reason is: {reason}", reason=said) if said else _("it gives no reason"))

    def _require_operating(self, day: date) -> None:
        if day not in self.days:
            raise StepError(_("{day} is not an operating day", day=day))

    def _findings(self) -> list[Finding]:
        require(self.this, _("`this` needs a step before it that checks a value"))
        return self.this

    def _subjects_marked(self, *kinds: str) -> list[str]:
        return sorted(
            {mark.subject for finding in self._findings() for mark in finding.marks if mark.kind in kinds}
        )

    def _name(self, clause: str) -> None:
        if clause not in self.rulebook.clauses:
            cause = _("unknown clause {name}", name=clause)
            raise StepError(f"{cause}. {suggest(clause, self.rulebook.clauses)}")
        self.clauses.append(clause)
