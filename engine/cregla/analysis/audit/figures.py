"""A row for each published figure, held against what the rules make of the published values of its inputs."""

from collections.abc import Sequence
from dataclasses import replace
from decimal import Decimal

import numpy as np
import polars as pl

from cregla.analysis.audit.verdicts import OUTCOMES, VERDICTS, Judged, judge
from cregla.evaluation import marks
from cregla.evaluation.column import gather, holds, nulls
from cregla.evaluation.evaluation import Evaluation, Month
from cregla.evaluation.ledger import citations, listed
from cregla.evaluation.operations import round_half_away
from cregla.evaluation.rows import Rows
from cregla.facts.model import NUMBER, Source
from cregla.language import tree
from cregla.language.grain import SYSTEM
from cregla.rulebook.audits import AuditCheck

FIGURES_SCHEMA = pl.Schema(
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
        "version": pl.String(),
        "agent": pl.String(),
        "verdict": pl.String(),  # recomputed, consistent, differs or unchecked
        "unknown": pl.String(),  # the input that is not in the files, and could explain the figure
    }
)


def as_audited(evaluation: Evaluation) -> Evaluation:
    """Every published value stands as given, so that a discrepancy shows at the step where it arises."""
    supposed = {
        name: value
        for check in evaluation.schedule.rulebook.audits
        for name, value in check.supposing.items()
    }
    return replace(evaluation, recomputed=frozenset(), fallbacks=supposed)


def month_figures(month: Month, check: AuditCheck, agent: str | None = None) -> pl.DataFrame:
    """Those of one agent and its plants, or everyone's. The month is of an evaluation `as_audited`."""
    given = {quantity.name: month.given(quantity.name) for quantity in check.quantities}
    rows = Rows.all(month.grid, check.quantities[0].grain)
    is_nobodys = agent is not None and rows.grain.entity == SYSTEM
    if is_nobodys or not len(rows) or all(table is None for table in given.values()):
        return FIGURES_SCHEMA.to_frame()
    sides = [judge(month, check, name, table) for name, table in given.items() if table is not None]
    always = holds(month.evaluate(check.rows).values) if check.rows else np.zeros(len(rows), bool)
    rows = rows.where(np.logical_or.reduce([always, *(side.is_figure for side in sides)]))
    if agent is not None and len(rows):
        rows = rows.where(holds(_agents(month, rows) == agent))
    if not len(rows):
        return FIGURES_SCHEMA.to_frame()
    table = _worst_side([_side(month, check, side, rows) for side in sides])
    table = table.with_columns(
        **_places(table, month.evaluation.facts.sources),
        check=pl.lit(check.spec.id),
        at_stake_cop=round_half_away(table["at_stake"], 2),
    )
    return table.select(FIGURES_SCHEMA.names()).cast(FIGURES_SCHEMA)


def _agents(month: Month, rows: Rows) -> pl.Series:
    kind = rows.grain.entity
    route = None if kind == SYSTEM else month.vocabulary.scope.hierarchy.links(kind, "agent")
    if route:
        return month.formulas.evaluate(tree.Reference(route[-1]), rows).values
    return rows.keys()["entity"] if route is not None else pl.Series(dtype=pl.String).clear(len(rows))


def _side(month: Month, check: AuditCheck, judged: Judged, rows: Rows) -> pl.DataFrame:
    at = rows.positions
    given, computed = judged.given[at], judged.computed.take(at)
    difference = given["value"] - computed.values
    worth = (
        gather(month.evaluate(check.worth).values, at)
        if check.worth
        else Decimal(1)
        if check.is_money
        else None
    )
    is_at_stake = pl.Series(judged.outcome[at] == OUTCOMES.index("differs"))
    table = (
        rows.keys()
        .with_row_index()
        .with_columns(
            *given.select("source", "row", "column"),
            agent=_agents(month, rows),
            quantity=pl.lit(judged.name),
            outcome=gather(pl.Series(OUTCOMES), judged.outcome[at]),
            verdict=gather(pl.Series(VERDICTS), judged.verdict[at]),
            unknown=pl.Series(judged.unknown[at].tolist(), dtype=pl.String),
            published=given["value"],
            computed=computed.values,
            difference=difference,
            at_stake=pl.when(is_at_stake)
            .then(difference.abs() * pl.lit(worth, NUMBER))
            .otherwise(0)
            .cast(NUMBER),
            **citations(month, judged.by_rules.codes[at], rows),
            assumed=listed(computed.marks, (marks.ASSUMED,)),
            lacks=listed(computed.marks, marks.GAPS),
            flags=listed(computed.marks, marks.FLAGS),
        )
    )
    return table.filter(~nulls(given["value"]))


def _worst_side(sides: Sequence[pl.DataFrame]) -> pl.DataFrame:
    """A row of several quantities is reported by the one that fares worst, with what all have at stake."""
    if len(sides) == 1:
        return sides[0]
    outcome, at_stake = pl.col("outcome"), pl.col("at_stake")
    worst = outcome == "differs", outcome == "unchecked", pl.col("difference").abs(), "published"
    table = pl.concat(sides).sort(worst, descending=True, nulls_last=True, maintain_order=True)
    table = table.with_columns(at_stake=pl.when(at_stake.is_not_null()).then(at_stake.sum().over("index")))
    return table.unique("index", keep="first").sort("index")


def _places(table: pl.DataFrame, sources: Sequence[Source]) -> dict[str, pl.Expr]:
    def of_source(texts: Sequence[str | None]) -> pl.Expr:
        return pl.lit(pl.Series(texts, dtype=pl.String).gather(table["source"]))

    places = table.select("source", "row", "column").iter_rows()
    cells = [None if row is None else sources[at].cell(row, column) for at, row, column in places]
    return {
        "file": of_source([source.file for source in sources]),
        "version": of_source([source.version for source in sources]),
        "cell": pl.lit(pl.Series(cells, dtype=pl.String)),
    }
