"""A choice of rows of one grain, and their keys."""

from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from typing import TypeVar

import numpy as np
import polars as pl
from numpy.typing import NDArray

from cregla.evaluation.choices import Choices
from cregla.evaluation.column import Mask, Positions, gather, single
from cregla.evaluation.grid import HOURS, Grid
from cregla.language.grain import SYSTEM, Grain

Item = TypeVar("Item", bound=np.generic)
_FEW_NAMES = 1000  # up to which Python looks them up sooner than Polars sets about it


@dataclass(frozen=True, eq=False)
class Rows:
    grid: Grid
    grain: Grain
    positions: Positions  # ascending
    _places: dict[Grain, Positions] = field(default_factory=dict, init=False, repr=False)

    @classmethod
    def all(cls, grid: Grid, grain: Grain) -> "Rows":
        if grain not in grid.all_rows:
            grid.all_rows[grain] = cls(grid, grain, np.arange(grid.size(grain)))
        return grid.all_rows[grain]

    def __len__(self) -> int:
        return len(self.positions)

    def where(self, mask: Mask) -> "Rows":
        if mask.all():
            return self
        chosen = np.flatnonzero(mask)
        return Rows(self.grid, self.grain, chosen if self.subset is None else self.positions[chosen])

    def part_of(self, whole: NDArray[Item]) -> NDArray[Item]:
        """Their own items, of an array that has one for every row of the grain."""
        return whole if self.subset is None else whole[self.positions]

    @cached_property
    def subset(self) -> Positions | None:
        """Their positions, or None when they are all the rows of the grain."""
        return None if len(self) == self.grid.size(self.grain) else self.positions

    @cached_property
    def _slots(self) -> Positions:
        return self.positions // max(self.grid.width(self.grain.entity), 1)

    @cached_property
    def _days(self) -> Positions:
        return self._slots // HOURS

    @cached_property
    def entities(self) -> Positions:
        return self.positions - self._slots * self.grid.width(self.grain.entity)

    def slots(self, time: str) -> Positions:
        """Each row's period, counted in periods of the same or a longer time."""
        if time == self.grain.time:
            return self._slots
        return self._days if time == "day" and self.grain.time == "hour" else np.zeros(len(self), np.int64)

    def places_in(self, grain: Grain) -> Positions:
        """Each row's position in a grain of the same or a longer time, and of its own kind or the system."""
        if grain.entity == SYSTEM:
            return self.slots(grain.time)
        if grain not in self._places:
            self._places[grain] = self.slots(grain.time) * self.grid.width(grain.entity) + self.entities
        return self._places[grain]

    def dates(self) -> pl.Series:
        time = "month" if self.grain.time == "month" else "day"
        return gather(pl.Series([self.grid.month] if time == "month" else self.grid.days), self.slots(time))

    def hours(self) -> pl.Series:
        """Null unless they are hourly."""
        if self.grain.time != "hour":
            return single(None, pl.UInt8()).new_from_index(0, len(self))
        return pl.Series((self._slots - self._days * HOURS).astype(np.uint8) + 1)

    def names(self) -> Choices:
        return Choices(self.grid.members(self.grain.entity), self.entities)

    def keys(self) -> pl.DataFrame:
        """Columns date, hour and entity."""
        return pl.DataFrame({"date": self.dates(), "hour": self.hours(), "entity": self.names().as_strings()})


def entity_positions(grid: Grid, kind: str, names: pl.Series) -> Positions:
    """Where each name stands among the entities of a kind; -1 for a null or a stranger."""
    if len(names) <= _FEW_NAMES:
        known = grid.entity_positions.get(kind, {})
        return np.array([known.get(name, -1) for name in names.to_list()], np.int64)
    positions = (
        names.cast(_enum(tuple(grid.entities.get(kind, ()))), strict=False).to_physical().cast(pl.Int64)
    )
    return (positions.fill_null(-1) if positions.has_nulls() else positions).to_numpy()


@lru_cache(maxsize=16)
def _enum(names: tuple[str, ...]) -> pl.Enum:
    return pl.Enum(names)
