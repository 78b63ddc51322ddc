"""A comparison's charts."""

from collections.abc import Iterable
from decimal import Decimal

import polars as pl

from cregla import wording
from cregla.analysis.comparison.result import Comparison
from cregla.reports.blocks import Bar, BarChart, LineChart
from cregla.reports.comparison import tables
from cregla.reports.comparison.names import MILLION, quantity_name
from cregla.wording import _, number, pesos

MOST_PARTIES = 8
MOST_SERIES = 6


def differences(comparison: Comparison, by: str) -> BarChart:
    rows = tables.ranked(comparison, by, MOST_PARTIES).iter_rows(named=True)
    return _bars(
        _("Difference"), ((tables.label(comparison, by, row), row["difference_cop"]) for row in rows)
    )


def step_effects(comparison: Comparison, step: int) -> BarChart:
    """By agent, unless the files name only plants."""
    agents, plants = (comparison.attribution(by).filter(step=step) for by in ("agent", "plant"))
    by, frame = (
        ("agent", agents) if agents["agent"].count() or not plants["plant"].count() else ("plant", plants)
    )
    effect = pl.col("effect_cop")
    largest = frame.filter(effect != 0).top_k(MOST_PARTIES, by=effect.abs()).sort(effect, by, descending=True)
    amounts = ((tables.label(comparison, by, row), row["effect_cop"]) for row in largest.to_dicts())
    return _bars(_("Whom it affects most"), amounts)


def transfers(comparison: Comparison) -> BarChart:
    amounts = [(tables.numbered(comparison, at), comparison.transfers[at]) for at in comparison.acting_steps]
    return _bars(_("What each step moves between parties"), amounts if len(amounts) > 1 else [])


def months(comparison: Comparison) -> LineChart:
    """A month in which a payment could not be compared is a gap in its line."""
    table, difference = comparison.totals("concept", "month"), pl.col("difference_cop")
    amounts: dict[tuple[str, object], Decimal | None] = {
        (name, month): cop / MILLION if lines else None
        for name, month, cop, lines in table.select("concept", "month", difference, "lines").iter_rows()
    }
    amounts |= {
        (name, month): None for name, gap in comparison.tally.not_settled.items() for month in gap.months
    }
    sizes = table.group_by("concept", maintain_order=True).agg(difference.abs().sum())
    compared = comparison.compared
    series = {
        quantity_name(name, compared): [amounts.get((name, month), Decimal(0)) for month in compared.months]
        for name in sizes.filter(difference > 0).sort(difference, descending=True)["concept"][:MOST_SERIES]
    }
    return LineChart(_("Difference, million COP"), list(map(wording.month, compared.months)), series)


def _bars(title: str, labelled: Iterable[tuple[str, Decimal]]) -> BarChart:
    amounts = list(labelled)
    is_large = any(abs(cop) >= 10 * MILLION for _label, cop in amounts)
    bars = [Bar(label, cop, number(cop / MILLION, 1) if is_large else pesos(cop)) for label, cop in amounts]
    return BarChart(title + ", " + (_("million COP") if is_large else "COP"), bars)
