"""Trace one value of a run, and hold it against the ledger and against the files' figure."""

from collections.abc import Mapping
from dataclasses import replace
from functools import partial
from typing import Any

import polars as pl

from cregla.errors import CheckError, Problem
from cregla.evaluation import marks
from cregla.evaluation.binding import Binding
from cregla.evaluation.evaluation import Evaluation
from cregla.evaluation.grid import Key
from cregla.evaluation.ledger_schema import party_column
from cregla.evaluation.marks import Mark
from cregla.procedures.contract import Day, Results
from cregla.rulebook.model import Rule
from cregla.rulebook.vocabulary import Quantity
from cregla.runs.manifest import SOLUTIONS, month_part
from cregla.runs.run import SETTLE_AGAIN, Run
from cregla.trace.derivation import Derivation
from cregla.trace.deriver import Deriver, NotStoredError, as_published, check_agreement, to_centavos
from cregla.trace.locating import payment_of
from cregla.trace.steps import ROWS, Explanation, Step, build_trace
from cregla.wording import _


def explain_value(run: Run, name: str, key: Key, *, days_back: int = 0, rows: int = ROWS) -> Explanation:
    trace = partial(build_trace, name=name, key=key, days_back=days_back, rows=rows)
    try:
        root = trace(deriver := Deriver(run.record()))
    except NotStoredError:
        root = trace(deriver := Deriver(_evaluation(run, key).record()))
    if root.derivation.origin in ("given", "blank") and _needs_procedure(deriver, name, key):
        evaluation = _evaluation(run, key)
        afresh = Deriver(replace(evaluation, recomputed=evaluation.passed_over | {name}).record())
        try:
            root, deriver = replace(root, by_rules=trace(afresh)), afresh
        except NotStoredError:
            return Explanation(run, None, root, deriver, needs_solver=True)
    return against_ledger(run, root, deriver)


def against_ledger(run: Run, root: Step, deriver: Deriver | None = None) -> Explanation:
    """Join a trace to its ledger line, and fail loudly if their amounts differ."""
    quantity, key = root.derivation.quantity, root.derivation.key
    payment = payment_of(quantity, run.rulebook.vocabulary)
    line = _line(run, payment.name, quantity, key) if payment else None
    if line and line["status"] == "published" and (figure := root.derivation.xm_figure):
        # A line by agent is XM's whatever the rules make of the agent's total.
        root = Step(as_published(quantity, key, figure), by_rules=root)
    value = root.derivation.value
    if payment and payment.ledger and (line or (value and quantity.name in run.manifest.concepts)):
        amount = line["amount_cop"] if line else 0
        if (-amount if amount and payment.ledger.party == "pays" else amount) != to_centavos(value):
            cause = _(
                "derived again it is {derived}, but the ledger holds {amount}",
                derived=_("missing") if value is None else value,
                amount=_("no line") if not line else _("missing") if amount is None else amount,
            )
            raise CheckError(Problem(f"{quantity.name} {key}", cause, SETTLE_AGAIN))
    found = _marks(run, root.by_rules.derivation) if root.by_rules else ()
    return Explanation(run, line, root, deriver or Deriver(run.record()), found)


def _needs_procedure(deriver: Deriver, name: str, key: Key) -> bool:
    try:
        deriver.by_rules(name, key)
    except NotStoredError:
        return True
    return False


def _evaluation(run: Run, key: Key) -> Evaluation:
    """It works out what the run did not store, short of starting a solver that the run did not use."""
    evaluation = run.evaluation()
    has_solutions = month_part(SOLUTIONS, key.date.replace(day=1)) in run.manifest.parts

    def solve(rule: Rule, binding: Binding, day: Day) -> Results:
        if binding.procedure.check and not has_solutions:
            raise NotStoredError.of(rule, key)
        return evaluation.solve(rule, binding, day)

    return replace(evaluation, solve=solve)


def _marks(run: Run, ruled: Derivation) -> list[Mark]:
    """Those that an audit gives the rules' result. The run does not store it, so it is checked here."""
    (name, key), quantity = ruled.address, ruled.quantity
    month = _evaluation(run, key).month(key.date.replace(day=1))
    at = month.grid.position(quantity.grain, key)
    assert at is not None
    try:
        column = month.by_rules(name).column
    except NotStoredError:  # for another row of the month
        return [Mark(kind, clause.id) for kind, clause in ruled.doubts]
    check_agreement(ruled, column.values[at])
    return sorted(mark for mark, mask in column.marks.items() if mask[at] and mark != (marks.LACKS, name))


def _line(run: Run, concept: str, quantity: Quantity, key: Key) -> Mapping[str, Any] | None:
    whose = [pl.col(party_column(quantity.grain.entity)) == key.entity] if key.entity else []
    if quantity.name != concept:
        whose += [pl.col("plant").is_null(), pl.col("item").is_null()]
    when = pl.col("date") == key.date, pl.col("hour").eq_missing(key.hour)
    lines = run.scan_ledger(key.date).filter(*whose, *when, concept=concept).collect()
    return lines.row(0, named=True) if len(lines) else None
