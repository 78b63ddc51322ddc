"""A statement's lines: XM's figure beside ours, and ours alone where XM gives none for the company."""

from collections.abc import Sequence

import polars as pl

from cregla.analysis.audit.coverage import counted_once
from cregla.analysis.audit.verdicts import ABSENT_ROW
from cregla.evaluation.evaluation import Month
from cregla.evaluation.ledger import concept_lines
from cregla.rulebook.audits import AuditCheck

_PESOS = pl.Decimal(38, 2)
_LINE = ("concept", "date", "hour", "plant")


def published_lines(figures: pl.DataFrame, checks: Sequence[AuditCheck]) -> pl.DataFrame:
    """Amounts are positive when the company receives them, as in the ledger."""
    payments = [check.payment for check in checks if check.payment]
    paid = [payment.name for payment in payments if payment.ledger and payment.ledger.party == "pays"]
    by_plant = [check.spec.id for check in checks if check.quantities[0].grain.entity == "plant"]

    def signed(column: str) -> pl.Expr:
        amount = pl.col(column).round(2, mode="half_away_from_zero").cast(_PESOS)
        return pl.when(pl.col("concept").is_in(paid)).then(-amount).otherwise(amount)

    # A row that XM's table lacks is no figure of XM's, and not a zero.
    is_given = pl.col("unknown").ne_missing(ABSENT_ROW) | (pl.col("published") != 0)
    lines = counted_once(figures, checks).with_columns(pl.when(is_given).then(pl.col("published", "verdict")))
    return lines.with_columns(
        plant=pl.when(pl.col("check").is_in(by_plant)).then("entity"),
        published_cop=signed("published"),
        computed_cop=signed("computed"),
        difference_cop=(signed("published") - signed("computed")).cast(_PESOS),
    )


def unpublished_lines(month: Month, agent: str, published: pl.DataFrame) -> tuple[pl.DataFrame, list[str]]:
    """Ours where XM gives no figure, and the concepts that neither gives. `month` takes XM's results."""
    tables, unsettled = [published.clear()], []
    for concept in month.vocabulary.concepts:
        payment = month.vocabulary.quantities[concept]
        if "agent" not in _owners(month, payment.grain.entity) or _is_given_by_agent(month, concept):
            continue
        lines = concept_lines(month, concept)
        unsettled += [concept] if lines.not_settled else []
        ours = lines.table.filter(pl.col("agent") == agent, pl.col("status") != "published")
        ours = ours.join(published, on=_LINE, how="anti", nulls_equal=True)
        tables.append(
            ours.select(*_LINE, "clause", "evidence", "assumed", "lacks", "flags", computed_cop="amount_cop")
        )
    return pl.concat(tables, how="diagonal_relaxed"), unsettled


def _owners(month: Month, kind: str) -> set[str]:
    parent = month.vocabulary.scope.hierarchy.parents.get(kind)
    return {kind, *(_owners(month, parent[0]) if parent else ())}


def _is_given_by_agent(month: Month, concept: str) -> bool:
    """Whether the files hold XM's amount for every agent and hour, so that ours could add no line."""
    tables = (
        month.given(check.quantities[0].name)
        for check in month.evaluation.schedule.rulebook.audits
        if check.payment and check.payment.name == concept and check.quantities[0].grain.entity == "agent"
    )
    return any(table is not None and not table["value"].has_nulls() for table in tables)
