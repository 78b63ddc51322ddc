"""Hold each published figure against what the rules make of the published values of its inputs."""

from collections.abc import Callable
from dataclasses import replace
from decimal import Decimal

import numpy as np
import polars as pl

from cregla.evaluation import marks
from cregla.evaluation.column import Column, holds, nulls
from cregla.evaluation.evaluation import Evaluation, Month
from cregla.evaluation.ledger import citations, listed
from cregla.evaluation.operations import round_half_away
from cregla.evaluation.rows import Rows
from cregla.facts.model import NUMBER
from cregla.rulebook.audits import AuditCheck

AUDIT_SCHEMA = pl.Schema(
    {
        "check": pl.String(),
        "date": pl.Date(),
        "hour": pl.Int8(),
        "entity": pl.String(),
        "quantity": pl.String(),
        "outcome": pl.String(),  # matches, differs, or unchecked when the rules lack an input
        "published": NUMBER,
        "computed": NUMBER,
        "difference": NUMBER,  # published less computed
        "at_stake_cop": pl.Decimal(38, 2),
        "rule": pl.String(),
        "case": pl.String(),
        "clause": pl.String(),
        "evidence": pl.String(),
        "assumed": pl.String(),
        "lacks": pl.String(),
        "flags": pl.String(),
        "file": pl.String(),
        "cell": pl.String(),
    }
)


def audit_figures(
    evaluation: Evaluation, progress: Callable[[str, int, int], None] | None = None
) -> pl.DataFrame:
    """One row for each figure checked. Within a check, those that differ come first, largest first."""
    checks = evaluation.schedule.rulebook.audits
    evaluation = replace(evaluation, recomputed=frozenset())
    tables: list[list[pl.DataFrame]] = [[AUDIT_SCHEMA.to_frame()] for _ in checks]
    for done, month in enumerate(evaluation.months()):
        if progress:
            progress(f"{month.grid.month:%Y-%m}", done, len(evaluation.facts.months))
        for check, own in zip(checks, tables, strict=True):
            own += _check_month(month, check)
    order = pl.col("outcome") == "differs", pl.col("at_stake_cop"), pl.col("difference").abs()
    ranked = [
        pl.concat(own).sort(order, descending=True, nulls_last=True, maintain_order=True) for own in tables
    ]
    return pl.concat([AUDIT_SCHEMA.to_frame(), *ranked])


def _check_month(month: Month, check: AuditCheck) -> list[pl.DataFrame]:
    names = [name for name in check.spec.quantities if month.given(name) is not None]
    if not names:
        return []
    rows = Rows.all(month.grid, month.vocabulary.quantities[names[0]].grain)
    if not len(rows):
        return []
    sides = pl.concat([_compare(month, check, name, rows).with_row_index() for name in names])
    always = holds(month.evaluate(check.rows).values) if check.rows else np.zeros(len(rows), bool)
    sides = sides.with_columns(always=np.tile(always, len(names)))
    is_figure = (pl.col("published") != 0) | (pl.col("computed") != 0) | pl.col("always")
    sides = sides.filter(pl.col("published").is_not_null(), is_figure.any().over("index"))
    # A row is reported by the quantity that fares worst in it.
    worst = (
        pl.col("outcome") == "differs",
        pl.col("outcome") == "unchecked",
        pl.col("difference").abs(),
        "published",
    )
    table = sides.sort(worst, descending=True, nulls_last=True, maintain_order=True)
    table = table.with_columns(at_stake=pl.col("at_stake").sum().over("index") + 0 * pl.col("at_stake"))
    table = table.unique("index", keep="first").sort("index")
    sources = month.evaluation.facts.sources
    places = [
        (sources[source].file, None if row is None else sources[source].cell(row, column))
        for source, row, column in table.select("source", "row", "column").iter_rows()
    ]
    table = table.hstack(pl.DataFrame(places, {"file": pl.String, "cell": pl.String}, orient="row"))
    at_stake = round_half_away(table["at_stake"], 2)
    table = table.with_columns(check=pl.lit(check.spec.id), at_stake_cop=at_stake)
    return [table.select(AUDIT_SCHEMA.names()).cast(AUDIT_SCHEMA)]


def _compare(month: Month, check: AuditCheck, name: str, rows: Rows) -> pl.DataFrame:
    given, resolved = month.given(name), month.by_rules(name)
    assert given is not None
    published, computed = given["value"], resolved.column
    difference = published - computed.values
    exact = computed.values if resolved.unrounded is None else resolved.unrounded
    differs = holds((published - exact).abs() > _tolerance(month, check, name, exact))
    is_money = str(month.vocabulary.quantities[name].type.unit) == "COP"
    worth = month.evaluate(check.worth).values if check.worth else Decimal(1) if is_money else None
    outcome = np.where(nulls(computed.values), 2, differs)
    return rows.keys().with_columns(
        given["source"],
        given["row"],
        given["column"],
        quantity=pl.lit(name),
        outcome=pl.Series(["matches", "differs", "unchecked"]).gather(outcome),
        published=published,
        computed=computed.values,
        difference=difference,
        at_stake=pl.when(pl.Series(differs))
        .then(difference.abs() * pl.lit(worth, NUMBER))
        .otherwise(0)
        .cast(NUMBER),
        **citations(month, resolved.codes, rows),
        assumed=listed(computed.marks, (marks.ASSUMED,)),
        lacks=listed(computed.marks, marks.GAPS),
        flags=listed(computed.marks, marks.FLAGS),
    )


def _tolerance(month: Month, check: AuditCheck, name: str, amount: pl.Series) -> pl.Series:
    """What the rounding of a published price and quantity can do to their product."""
    allowed, ledger = check.spec.tolerance, month.vocabulary.quantities[name].ledger
    tolerance = Column.constant(allowed.absolute, "number", len(amount)).values
    if ledger is None or ledger.quantity is None:
        return tolerance
    size = month.column(ledger.quantity).values.abs()
    price = amount.abs() / Column(size).missing_where(holds(size == 0)).values
    for other, error in ((size, allowed.price), (price, allowed.quantity)):
        tolerance += (other * Column.constant(error, "number", len(amount)).values).fill_null(Decimal(0))
    return tolerance
