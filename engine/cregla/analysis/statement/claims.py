"""Differences from XM whose inputs are all known, each derived again by the scalar evaluator."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from typing import Any

import polars as pl

from cregla.errors import CheckError, Problem
from cregla.evaluation.evaluation import Month
from cregla.evaluation.grid import Key
from cregla.language.types import Formula
from cregla.rulebook.audits import AuditCheck
from cregla.rulebook.model import Clause, Rule
from cregla.rulebook.vocabulary import Quantity, Vocabulary
from cregla.trace.derivation import Derivation
from cregla.trace.deriver import Deriver
from cregla.wording import _


@dataclass(frozen=True)
class ClaimedHour:
    line: Mapping[str, Any]  # of the statement
    vocabulary: Vocabulary
    derivation: Derivation
    inputs: Sequence[Derivation]  # of its formula
    explainable_cop: Decimal  # the part of the difference that an unknown input could still account for


@dataclass(frozen=True)
class Claim:
    """One day's differences in one payment of one party, all in one direction."""

    payment: Quantity
    day: date
    plant: str | None
    hours: Sequence[ClaimedHour]
    grounds: Mapping[Clause, Rule]

    def total(self, column: str) -> Decimal:
        return sum((hour.line[column] for hour in self.hours), Decimal(0))

    @property
    def difference_cop(self) -> Decimal:
        return abs(self.total("difference_cop"))

    @property
    def favours_company(self) -> bool:
        """Whether putting it right would leave the company with more."""
        return self.total("difference_cop") < 0

    @property
    def explainable_cop(self) -> Decimal:
        return sum((hour.explainable_cop for hour in self.hours), Decimal(0))


def month_claims(month: Month, lines: pl.DataFrame) -> Iterator[Claim]:
    """`month` is the audited one from which these lines came."""
    disputed = lines.filter(verdict="differs").sort("hour")
    if disputed.is_empty():
        return
    checks = {check.spec.id: check for check in month.evaluation.schedule.rulebook.audits}
    deriver = Deriver(month.evaluation.record({month.grid.month: month}))
    is_short = (pl.col("difference_cop") < 0).alias("is_short")
    for _key, group in disputed.group_by("check", "date", "entity", is_short, maintain_order=True):
        first = group.row(0, named=True)
        check = checks[first["check"]]
        assert check.payment is not None
        hours = [_hour(deriver, check, line) for line in group.iter_rows(named=True)]
        yield Claim(check.payment, first["date"], first["plant"], hours, _grounds(hours))


def _hour(deriver: Deriver, check: AuditCheck, line: Mapping[str, Any]) -> ClaimedHour:
    key = Key(line["entity"], line["date"], line["hour"])
    derivation = deriver.by_rules(line["quantity"], key)
    if derivation.value != line["computed"]:
        cause = _("the two evaluators disagree on this amount, so no claim is made")
        raise CheckError(Problem(f"{line['quantity']} {key}", cause))
    read = derivation.working.notes.inputs if derivation.working else {}
    inputs = [deriver.derive_input(node, address) for node, address in read.items()]
    return ClaimedHour(
        line,
        deriver.vocabulary,
        derivation,
        inputs,
        _explainable(deriver, check, derivation, line["difference"]),
    )


def _explainable(deriver: Deriver, check: AuditCheck, derivation: Derivation, difference: Decimal) -> Decimal:
    """How far towards XM's figure the unknown inputs that can move one line alone could take ours."""

    def value(formula: Formula | None) -> object:
        return formula and deriver.formulas.work(formula, derivation.quantity.grain, derivation.key).value

    assert isinstance(derivation.value, Decimal)
    bounds = [
        value(unknown.at_most if difference > 0 else unknown.at_least)
        for unknown in check.unknowns
        if not unknown.spec.moves_whole and value(unknown.applies_to) is not False
    ]
    reach = [
        (bound - derivation.value) * (1 if difference > 0 else -1)
        for bound in bounds
        if isinstance(bound, Decimal)
    ]
    return round(max([Decimal(0), *reach]), 2)


def _grounds(hours: Sequence[ClaimedHour]) -> dict[Clause, Rule]:
    """The clauses of the amounts themselves, then of the inputs that a rule worked out."""
    steps = [*(hour.derivation for hour in hours), *(step for hour in hours for step in hour.inputs)]
    return {step.clause: step.rule for step in steps if step.clause and step.rule}
