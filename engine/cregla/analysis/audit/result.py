"""Audit a period, a month at a time."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property

import polars as pl

from cregla.analysis.audit.contradictions import joined_by_check
from cregla.analysis.audit.coverage import Coverage, counted_once, coverage_by_transfer
from cregla.analysis.audit.figures import FIGURES_SCHEMA, as_audited, month_figures
from cregla.analysis.audit.other_versions import BetterFit, better_fits, joined_by_version
from cregla.evaluation.evaluation import Evaluation
from cregla.evaluation.findings import FailedCheck
from cregla.evaluation.market_checks import failed_checks
from cregla.facts.model import Facts
from cregla.rulebook.audits import AuditCheck
from cregla.rulebook.model import Rulebook


@dataclass(frozen=True)
class Audit:
    facts: Facts
    rulebook: Rulebook
    agent: str | None
    figures: pl.DataFrame  # within a check, those that differ come first, largest first
    failed_checks: Sequence[FailedCheck]
    better_fits: Sequence[BetterFit]

    @cached_property
    def coverage_by_check(self) -> dict[AuditCheck, Coverage]:
        """The market's transfers; or, for one agent, all that it pays and receives."""
        checks = self.rulebook.audits
        if self.agent is None:
            return coverage_by_transfer(self.figures, checks)
        payments = counted_once(self.figures, checks).partition_by("check", as_dict=True)
        return {
            check: Coverage.of(payments[(check.spec.id,)]) for check in checks if (check.spec.id,) in payments
        }

    @property
    def coverage(self) -> Coverage:
        return Coverage.total(self.coverage_by_check.values())

    def count(self, outcome: str) -> int:
        return int((self.figures["outcome"] == outcome).sum())


def run_audit(
    evaluation: Evaluation, agent: str | None = None, progress: Callable[[str, int, int], None] | None = None
) -> Audit:
    rulebook, facts = evaluation.schedule.rulebook, evaluation.facts
    tables: dict[AuditCheck, list[pl.DataFrame]] = {check: [] for check in rulebook.audits}
    failed: list[FailedCheck] = []
    fits: list[BetterFit] = []
    for done, month in enumerate(as_audited(evaluation).months()):
        if progress:
            progress(f"{month.grid.month:%Y-%m}", done, len(facts.months))
        for check, months in tables.items():
            months.append(month_figures(month, check, agent))
            fits += better_fits(month, check, months[-1], agent)
        failed += failed_checks(month)
    figures = pl.concat([FIGURES_SCHEMA.to_frame(), *map(_ranked, tables.values())])
    return Audit(facts, rulebook, agent, figures, joined_by_check(failed), joined_by_version(fits))


def _ranked(months: Sequence[pl.DataFrame]) -> pl.DataFrame:
    order = pl.col("outcome") == "differs", pl.col("at_stake_cop"), pl.col("difference").abs()
    return pl.concat(months).sort(order, descending=True, nulls_last=True, maintain_order=True)
