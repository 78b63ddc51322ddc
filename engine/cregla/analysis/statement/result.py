"""Draw up one company's statement, a month at a time."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import cached_property

import polars as pl

from cregla.analysis.audit.contradictions import joined_by_check
from cregla.analysis.audit.coverage import Coverage, counted_once
from cregla.analysis.audit.figures import FIGURES_SCHEMA, as_audited, month_figures
from cregla.analysis.audit.verdicts import ABSENT_ROW
from cregla.analysis.statement.claims import Claim, month_claims
from cregla.analysis.statement.lines import published_lines, unpublished_lines
from cregla.evaluation.evaluation import Evaluation, Month
from cregla.evaluation.findings import FailedCheck
from cregla.evaluation.market_checks import failed_checks
from cregla.facts.model import Facts
from cregla.language.grain import SYSTEM
from cregla.rulebook.audits import AuditCheck
from cregla.rulebook.model import Rulebook


@dataclass(frozen=True)
class Statement:
    facts: Facts
    rulebook: Rulebook
    agent: str
    lines: pl.DataFrame  # of payments; one with no `verdict` is ours alone
    other_figures: pl.DataFrame  # audited, but no part of the net: energy, and money of no known concept
    claims: Sequence[Claim]  # largest first
    unsettled: Sequence[str]  # concepts for which neither XM nor the rules give an amount
    failed_checks: Sequence[FailedCheck]
    ownerless: pl.DataFrame  # XM's payments to plants whose company the files do not give

    @property
    def name(self) -> str:
        return self.facts.names.get("agent", {}).get(self.agent, self.agent)

    @property
    def market_totals(self) -> list[AuditCheck]:
        """Transfers that the files give for the system alone."""
        checks = [
            check for check in self.rulebook.audits if check.quantities[0].name in self.facts.quantities
        ]
        by_party = {check.spec.transfer for check in checks if check.quantities[0].grain.entity != SYSTEM}
        return [check for check in checks if check.spec.transfer and check.spec.transfer not in by_party]

    @property
    def published_net_cop(self) -> Decimal:
        return Decimal(self.lines["published_cop"].sum())

    @property
    def in_dispute_cop(self) -> Decimal:
        return sum((claim.difference_cop for claim in self.claims), Decimal("0.00"))

    @cached_property
    def coverage(self) -> Coverage:
        return Coverage.of(self.lines)

    @cached_property
    def unpublished(self) -> pl.DataFrame:
        return self.lines.filter(pl.col("verdict").is_null())

    @cached_property
    def left_out(self) -> pl.DataFrame:
        """The lines that XM's tables should have for the company, and do not."""
        return self.unpublished.filter(unknown=ABSENT_ROW)

    def totals(self, *by: str) -> pl.DataFrame:
        """A sum of no known amount is null. The difference is over the lines that have both amounts."""

        def total(name: str, where: pl.Expr | bool = True) -> pl.Expr:
            amounts = pl.when(where).then(pl.col(name))
            return pl.when(amounts.count() > 0).then(amounts.sum())

        def sized(*verdicts: str) -> pl.Expr:
            return pl.col("published_cop").abs().filter(pl.col("verdict").is_in(verdicts)).sum()

        is_known = pl.col("published_cop").is_not_null() | pl.col("computed_cop").is_not_null()
        order = {concept: at for at, concept in enumerate(self.rulebook.vocabulary.concepts)}
        table = self.lines.group_by("concept", *by).agg(
            published_cop=total("published_cop"),
            computed_cop=total("computed_cop"),
            difference_cop=total("difference_cop"),
            recomputed_cop=sized("recomputed"),
            consistent_cop=sized("consistent"),
            differs_cop=sized("differs"),
            unchecked_cop=sized("unchecked"),
            lines=is_known.sum(),
            uncomputed=(is_known & pl.col("computed_cop").is_null()).sum(),
        )
        return table.sort(
            pl.col("concept").replace_strict(order, return_dtype=pl.Int64), *by, nulls_last=True
        )


def draw_up(
    evaluation: Evaluation, agent: str, progress: Callable[[str, int, int], None] | None = None
) -> Statement:
    rulebook, facts = evaluation.schedule.rulebook, evaluation.facts
    outside_net = [check.spec.id for check in rulebook.audits if check.payment is None]
    lines, others, claims, unsettled = [], [], list[Claim](), list[str]()
    failed: list[FailedCheck] = []
    ownerless = []
    settled = replace(evaluation, published=True).months()
    for done, (audited, month) in enumerate(zip(as_audited(evaluation).months(), settled, strict=True)):
        if progress:
            progress(f"{month.grid.month:%Y-%m}", done, len(facts.months))
        figures = pl.concat(
            [FIGURES_SCHEMA.to_frame(), *(month_figures(audited, check, agent) for check in rulebook.audits)]
        )
        published = published_lines(figures, rulebook.audits)
        ours, neither = unpublished_lines(month, agent, published)
        lines += [published, ours]
        others.append(figures.filter(pl.col("check").is_in(outside_net)))
        claims += month_claims(audited, published)
        unsettled += neither
        failed += failed_checks(month)
        ownerless.append(_ownerless(audited, rulebook.audits))
    return Statement(
        facts=facts,
        rulebook=rulebook,
        agent=agent,
        lines=pl.concat(lines, how="diagonal_relaxed").sort("date", "concept", "plant", "hour"),
        other_figures=pl.concat(others),
        claims=sorted(claims, key=lambda claim: -claim.difference_cop),
        unsettled=list(dict.fromkeys(unsettled)),
        failed_checks=joined_by_check(failed),
        ownerless=pl.concat(ownerless),
    )


def _ownerless(month: Month, checks: Sequence[AuditCheck]) -> pl.DataFrame:
    tables = [FIGURES_SCHEMA.to_frame()]
    if month.grid.width("plant") and month.column("plant_agent").values.has_nulls():
        by_plant = (
            check for check in checks if check.payment and check.quantities[0].grain.entity == "plant"
        )
        tables += [month_figures(month, check) for check in by_plant]
    return counted_once(pl.concat(tables), checks).filter(pl.col("agent").is_null(), pl.col("published") != 0)
