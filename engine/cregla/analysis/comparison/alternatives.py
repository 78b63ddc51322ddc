"""Several comparisons with one base side."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import overload

import polars as pl

from cregla.analysis.comparison.result import Comparison
from cregla.rulebook.vocabulary import Quantity


@dataclass(frozen=True)
class Sweep:
    quantity: Quantity
    values: Sequence[Decimal]  # in its own unit, rising


@dataclass(frozen=True, eq=False)
class Alternatives(Sequence[Comparison]):
    """In the order asked for. In a sweep, there is one for each of its values."""

    comparisons: Sequence[Comparison]
    sweep: Sweep | None = None

    def __len__(self) -> int:
        return len(self.comparisons)

    @overload
    def __getitem__(self, at: int) -> Comparison: ...
    @overload
    def __getitem__(self, at: slice) -> Sequence[Comparison]: ...
    def __getitem__(self, at: int | slice) -> Comparison | Sequence[Comparison]:
        return self.comparisons[at]

    def differences(self, by: str, agent: str | None = None) -> dict[str | None, list[Decimal | None]]:
        """What each concept, agent, plant or group gains in each alternative; with `agent`, on its lines.

        Those that move most come first. None stands where no change is seen, but one may be hidden.
        """
        seen = [_seen(comparison, by, agent) for comparison in self.comparisons]
        table = {
            key: [
                found[key] if key in found else _without_lines(comparison, by, key)
                for comparison, found in zip(self.comparisons, seen, strict=True)
            ]
            for key in {key for found in seen for key in found}
        }
        largest = {key: abs(largest_of(gains)) for key, gains in table.items()}
        return {key: table[key] for key in sorted(table, key=lambda key: (-largest[key], key or ""))}


def largest_of(gains: Sequence[Decimal | None]) -> Decimal:
    """The known amount that is furthest from zero."""
    return max(filter(None, gains), key=Decimal.copy_abs, default=Decimal(0))


def _seen(comparison: Comparison, by: str, agent: str | None) -> dict[str | None, Decimal | None]:
    cells = comparison.totals(by, "concept", "agent")
    cells = cells if agent is None else cells.filter(agent=agent)
    is_hidden = (pl.col("set_apart") > 0) & pl.col("concept").is_in(sorted(comparison.tally.reached))
    sums = cells.group_by(key=by).agg(pl.col("difference_cop", "changed").sum(), is_hidden.any())
    return {
        key: gain if changed else None if hides else _without_lines(comparison, by, key)
        for key, gain, changed, hides in sums.iter_rows()
    }


def _without_lines(comparison: Comparison, by: str, key: str | None) -> Decimal | None:
    """With no line that differs: zero, unless a whole payment is out of sight."""
    out_of_sight = comparison.unseen_payments.union(comparison.tally.not_settled)
    is_unknown = key in out_of_sight if by == "concept" else bool(out_of_sight)
    return None if is_unknown or not comparison.whole["lines"] else Decimal("0.00")
