"""A choice of rows of one grain, and their keys."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
import polars as pl

from cregla.evaluation.column import Mask, Positions, gather
from cregla.evaluation.grid import HOURS, Grid
from cregla.language.grain import SYSTEM, Grain


@dataclass(frozen=True, eq=False)
class Rows:
    grid: Grid
    grain: Grain
    positions: Positions  # ascending

    @classmethod
    def all(cls, grid: Grid, grain: Grain) -> "Rows":
        return cls(grid, grain, np.arange(grid.size(grain)))

    def __len__(self) -> int:
        return len(self.positions)

    def where(self, mask: Mask) -> "Rows":
        return self if mask.all() else Rows(self.grid, self.grain, self.positions[mask])

    @property
    def subset(self) -> Positions | None:
        """Their positions, or None when they are all the rows of the grain."""
        return None if len(self) == self.grid.size(self.grain) else self.positions

    @cached_property
    def _slots(self) -> Positions:
        return self.positions // max(self.grid.width(self.grain.entity), 1)

    @cached_property
    def entities(self) -> Positions:
        return self.positions - self._slots * self.grid.width(self.grain.entity)

    def slots(self, time: str) -> Positions:
        """Each row's period, counted in periods of the same or a longer time."""
        if time == self.grain.time:
            return self._slots
        return self._slots // HOURS if time == "day" else np.zeros(len(self), np.int64)

    def keys(self) -> pl.DataFrame:
        """Columns date, hour and entity."""
        grid, (kind, time) = self.grid, (self.grain.entity, self.grain.time)
        dates = pl.Series([grid.month] if time == "month" else grid.days, dtype=pl.Date)
        hours = (self._slots % HOURS + 1).astype(np.uint8)
        names = pl.Series(grid.members(kind), dtype=pl.String)
        return pl.DataFrame(
            {
                "date": gather(dates, self.slots("month" if time == "month" else "day")),
                "hour": pl.Series(hours) if time == "hour" else pl.Series(dtype=pl.UInt8).clear(len(self)),
                "entity": names.clear(len(self)) if kind == SYSTEM else gather(names, self.entities),
            }
        )


def entity_positions(grid: Grid, kind: str, names: pl.Series) -> Positions:
    """Where each name stands among the entities of a kind; -1 for a null or a stranger."""
    known = names.cast(pl.Enum(grid.entities.get(kind, ())), strict=False)
    return known.to_physical().cast(pl.Int64).fill_null(-1).to_numpy()
