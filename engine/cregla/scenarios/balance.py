"""The step that each day's ledger sums to zero, and not by the help of a system account."""

from collections.abc import Iterator, Mapping
from datetime import date

import polars as pl

from cregla.evaluation.evaluation import Month
from cregla.evaluation.ledger import concept_lines, month_ledger
from cregla.evaluation.market_checks import failed_checks
from cregla.language.grain import SYSTEM
from cregla.rulebook.model import Rulebook
from cregla.scenarios.findings import shown
from cregla.scenarios.step_error import StepError, require
from cregla.wording import _


def expect_balance(rulebook: Rulebook, months: Mapping[date, Month]) -> None:
    local = rulebook.vocabulary.quantity_names.local
    ledger = _whole_ledger(rulebook, months)
    require(len(ledger), _("the ledger is empty"))
    for (day,), lines in ledger.group_by("date", maintain_order=True):
        totals = lines.group_by("concept", maintain_order=True).agg(pl.col("amount_cop").sum()).rows()
        if total := sum(amount for _concept, amount in totals):
            listed = "; ".join(f"{local(concept)} {shown(amount)}" for concept, amount in totals)
            raise StepError(
                _("{day} sums to {total}: {concepts}", day=day, total=shown(total), concepts=listed)
            )
    hidden = [gap for month in months.values() for gap in _hidden_gaps(rulebook, month)]
    require(not hidden, "\n".join(hidden))


def _hidden_gaps(rulebook: Rulebook, month: Month) -> Iterator[str]:
    """A system account takes whatever the parties' lines leave over, so the market's checks bound it."""
    quantities = rulebook.vocabulary.quantities
    accounts = {name for name in rulebook.vocabulary.concepts if quantities[name].grain.entity == SYSTEM}
    bounds = {check.spec.id: check.spec for check in rulebook.checks if check.concerns & accounts}
    for failed in failed_checks(month, accounts):
        if bound := bounds.get(failed.check):
            gap = "" if failed.gap is None else f" ({shown(failed.gap)} {bound.unit})"
            yield _(
                "{day} sums to zero only through a system account. {check}",
                day=failed.days[0],
                check=f"{bound.label}{gap}.",
            )


def _whole_ledger(rulebook: Rulebook, months: Mapping[date, Month]) -> pl.DataFrame:
    local = rulebook.vocabulary.quantity_names.local
    settled = [
        concept_lines(month, concept) for month in months.values() for concept in rulebook.vocabulary.concepts
    ]
    gaps = [
        _("{concept} lacks {names}", concept=local(lines.concept), names=", ".join(map(local, names)))
        for lines in settled
        if (names := [*lines.not_settled, *(str(mark) for mark in lines.marks if mark.is_gap)])
    ]
    require(not gaps, _("the ledger is incomplete: {gaps}", gaps="; ".join(gaps)))
    return month_ledger(settled)
