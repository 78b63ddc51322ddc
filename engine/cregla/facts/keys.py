"""Whose each cell is, and for when. The columns of a table share their keys, so these are stored once."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from itertools import pairwise

import numpy as np
import polars as pl
from numpy.typing import NDArray

from cregla.facts.store import Piece, Spill


@dataclass(frozen=True)
class Keys:
    """The cells of one settlement version and one month."""

    version: str | None
    month: date | None  # None for values that hold on every day
    days: list[date]
    names: list[str]
    piece: Piece  # entity, date, hour and row; and column, where the cells lie in several
    positions: slice | NDArray[np.intp]

    def part_of(self, column: pl.Series) -> pl.Series:
        return column[self.positions]


def split_keys(cells: pl.DataFrame, spill: Spill, *, wide: bool) -> list[Keys]:
    table = cells.select("entity", "date", "hour", "row", *["column"] * wide)
    found = []
    for positions in _groups(cells):
        part = table[positions]
        version = cells["version"][positions.start if isinstance(positions, slice) else int(positions[0])]
        days = part["date"].drop_nulls().unique().to_list()
        spellings = enum_names(part["entity"])
        used = np.flatnonzero(np.bincount(part["entity"].to_physical().drop_nulls().to_numpy()))
        month = days[0].replace(day=1) if days else None
        names = [spellings[code] for code in used]
        found.append(Keys(version, month, days, names, spill.put(part), positions))
    return found


def enum_names(column: pl.Series) -> list[str]:
    assert isinstance(column.dtype, pl.Enum)
    return column.dtype.categories.to_list()


def _groups(cells: pl.DataFrame) -> Iterator[slice | NDArray[np.intp]]:
    """The positions of each version's cells in each month, in that order."""
    days = cells["date"].to_physical().fill_null(0).to_numpy()
    calendar = np.arange(days.min(), days.max() + 1).astype("datetime64[D]")
    months = calendar.astype("datetime64[M]").astype(np.int32)
    group = (months - months[0])[days - days.min()]
    if cells["version"].null_count() < cells.height:
        group = group + cells["version"].rank("dense").fill_null(0).to_numpy() * (int(group.max()) + 1)
    order = None if (group[:-1] <= group[1:]).all() else np.argsort(group, kind="stable")
    if order is not None:
        group = group[order]
    edges = [0, *(np.flatnonzero(group[:-1] != group[1:]) + 1).tolist(), len(group)]
    for start, end in pairwise(edges):
        yield slice(start, end) if order is None else order[start:end]
