"""How many of the pesos that XM publishes were checked, with each transfer counted once."""

from collections.abc import Iterable, Sequence
from dataclasses import astuple, dataclass
from decimal import Decimal

import polars as pl

from cregla.analysis.audit.verdicts import VERDICTS
from cregla.rulebook.audits import AuditCheck

_NONE = Decimal("0.00")


@dataclass(frozen=True)
class Coverage:
    recomputed: Decimal = _NONE
    consistent: Decimal = _NONE
    differs: Decimal = _NONE
    unchecked: Decimal = _NONE

    @classmethod
    def of(cls, figures: pl.DataFrame) -> "Coverage":
        """Each figure counts by its size, whoever pays it."""
        size = pl.col("published").abs().round(2, mode="half_away_from_zero").cast(pl.Decimal(38, 2))
        sums = (size.filter(pl.col("verdict") == verdict).sum().alias(verdict) for verdict in VERDICTS)
        return cls(*figures.select(sums).row(0))

    @classmethod
    def total(cls, parts: Iterable["Coverage"]) -> "Coverage":
        return cls(*(sum(amounts, _NONE) for amounts in zip(*map(astuple, parts), strict=True)))

    @property
    def published(self) -> Decimal:
        return self.recomputed + self.consistent + self.differs + self.unchecked

    def percent(self, part: Decimal) -> Decimal:
        """Rounded down to one place, so that nothing short of the whole reads as 100."""
        return (part * 1000 // self.published).scaleb(-1) if self.published else Decimal(0)


def coverage_by_transfer(figures: pl.DataFrame, checks: Sequence[AuditCheck]) -> dict[AuditCheck, Coverage]:
    """Each day of a transfer is counted by the first of its audits that has figures, and filed under it."""
    by_day = figures.select("check", "date", "published", "verdict").partition_by(
        "check", "date", as_dict=True
    )
    counted: dict[AuditCheck, list[Coverage]] = {check: [] for check in checks}
    for transfer in dict.fromkeys(check.spec.transfer for check in checks if check.spec.transfer):
        for day in figures["date"].unique():
            sides = {
                check: Coverage.of(by_day[check.spec.id, day])
                for check in checks
                if check.spec.transfer == transfer and (check.spec.id, day) in by_day
            }
            if sides:
                first = next(iter(sides))
                counted[first].append(
                    _with_differences(sides[first], max(side.differs for side in sides.values()))
                )
    return {check: Coverage.total(days) for check, days in counted.items() if days}


def _with_differences(counted: Coverage, differs: Decimal) -> Coverage:
    """Money that differs on the side that is not counted is not recomputed either."""
    moved = min(differs - counted.differs, counted.recomputed)
    return Coverage(
        counted.recomputed - moved, counted.consistent, counted.differs + moved, counted.unchecked
    )


def counted_once(figures: pl.DataFrame, checks: Sequence[AuditCheck]) -> pl.DataFrame:
    """One party's payments with their `concept`, each day's from the first audit that has figures of it."""
    paying = [(check.spec.id, check.payment.name, rank) for rank, check in enumerate(checks) if check.payment]
    concepts = pl.DataFrame(
        paying, {"check": pl.String, "concept": pl.String, "rank": pl.Int64}, orient="row"
    )
    table = figures.join(concepts, on="check", maintain_order="left")
    return table.filter(pl.col("rank") == pl.col("rank").min().over("concept", "date")).drop("rank")
