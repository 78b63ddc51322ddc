"""Lay one month of given values on the grid, each with the cell that it came from."""

from datetime import date
from typing import NamedTuple

import numpy as np
import polars as pl

from cregla.evaluation.column import ZERO, Positions, nulls, single
from cregla.evaluation.grid import HOURS, Grid
from cregla.evaluation.rows import Rows, entity_positions
from cregla.facts.model import Given
from cregla.language.grain import SYSTEM, Grain

PROVENANCE = ("source", "row", "column")
_EPOCH = date(1970, 1, 1)


class _Order(NamedTuple):
    """For each row of a grain, which of some keys is its own."""

    grain: Grain
    keys: list[pl.Series]
    # Past the last key, it counts the days, for rows that have none. None if the keys are the grain's own.
    rows: Positions | None
    is_complete: bool


class Placing:
    """The columns of a table have the same keys, so their places are worked out once."""

    def __init__(self, grid: Grid) -> None:
        self.grid = grid
        self._orders: list[_Order] = []

    def forget(self) -> None:
        self._orders.clear()

    def lay(self, given: Given, grain: Grain) -> pl.DataFrame:
        """Value and provenance for every row. A blank that means zero has a source and no cell."""
        columns = [given.rows[name] for name in ("value", *PROVENANCE)]
        order = self._order(given.rows, grain)
        if order.rows is None:
            return pl.DataFrame([column.rechunk() for column in columns])
        if not order.is_complete:
            columns = list(map(_joined, columns, self._fillers(given, grain)))
        indices = pl.Series(order.rows.astype(np.uint32))
        return pl.DataFrame([column.rechunk()[indices] for column in columns])

    def _fillers(self, given: Given, grain: Grain) -> list[pl.Series]:
        """For each day, the value and provenance of a row that the table leaves out."""
        days = [self.grid.month] if grain.time == "month" else self.grid.days
        value, *provenance = (
            single(None, given.rows[name].dtype).new_from_index(0, len(days))
            for name in ("value", *PROVENANCE)
        )
        if not given.zero_days:
            return [value, *provenance]
        sources = pl.Series([given.zero_days.get(day) for day in days], dtype=pl.UInt32)
        blank = value.zip_with(pl.Series(nulls(sources)), ZERO) if value.dtype.is_decimal() else value
        return [blank, sources, *provenance[1:]]

    def _order(self, table: pl.DataFrame, grain: Grain) -> _Order:
        keys = [table[name] for name in ("date", "hour", "entity")]
        for order in self._orders:
            if order.grain == grain and all(map(_is_same, keys, order.keys)):
                return order
        positions, rows = _positions(table, self.grid, grain), Rows.all(self.grid, grain)
        if np.array_equal(positions, rows.positions):
            order = _Order(grain, keys, None, is_complete=True)
        else:
            chosen = len(table) + rows.slots("month" if grain.time == "month" else "day")
            inside = np.flatnonzero(positions >= 0)
            chosen[positions[inside]] = inside
            order = _Order(grain, keys, chosen, is_complete=bool((chosen < len(table)).all()))
        self._orders.append(order)
        return order


def _is_same(one: pl.Series, other: pl.Series) -> bool:
    return len(one) == len(other) and one.equals(other, check_dtypes=True)


def _joined(first: pl.Series, second: pl.Series) -> pl.Series:
    return pl.concat([first, second])


def _positions(rows: pl.DataFrame, grid: Grid, grain: Grain) -> Positions:
    """Each row's place on the grid; -1 for one outside the days or entities being settled."""
    slots = np.zeros(len(rows), np.int64)
    if grain.time != "month":
        by_day_of_month = np.full(32, -1)
        by_day_of_month[[day.day for day in grid.days]] = np.arange(len(grid.days))
        first = (grid.month - _EPOCH).days
        slots = by_day_of_month[rows["date"].cast(pl.Int32).to_numpy() - (first - 1)]
    outside = slots < 0
    if grain.time == "hour":
        slots = slots * HOURS + rows["hour"].to_numpy() - 1
    if grain.entity != SYSTEM:
        entities = entity_positions(grid, grain.entity, rows["entity"])
        outside |= entities < 0
        slots = slots * grid.width(grain.entity) + entities
    return np.where(outside, -1, slots)
