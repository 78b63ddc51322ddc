"""Lay one month of given values on the grid, each with the cell that it came from."""

from decimal import Decimal

import numpy as np
import polars as pl

from cregla.evaluation.column import Positions, gather
from cregla.evaluation.grid import HOURS, Grid
from cregla.evaluation.rows import Rows, entity_positions
from cregla.facts.model import Given
from cregla.language.grain import SYSTEM, Grain

PROVENANCE = ("source", "row", "column")


def lay_on_grid(given: Given, grid: Grid, grain: Grain) -> pl.DataFrame:
    """Value and provenance for every row of the grain. A blank that means zero has a source and no cell."""
    table = given.rows.select("value", *PROVENANCE)
    positions = _positions(given.rows, grid, grain)
    size = grid.size(grain)
    if len(positions) == size and (positions == np.arange(size)).all():
        return table
    sources = [given.zero_days.get(day) for day in ([grid.month] if grain.time == "month" else grid.days)]
    blank = Decimal(0) if table.schema["value"].is_decimal() else None
    fillers = [(None if blank is None or source is None else blank, source, None, None) for source in sources]
    order = len(table) + Rows.all(grid, grain).slots("month" if grain.time == "month" else "day")
    inside = positions >= 0
    order[positions[inside]] = np.flatnonzero(inside)
    pool = pl.concat([table, pl.DataFrame(fillers, table.schema, orient="row")], rechunk=True)
    return pl.DataFrame([gather(column, order) for column in pool])


def _positions(rows: pl.DataFrame, grid: Grid, grain: Grain) -> Positions:
    """Each row's place on the grid; -1 for one outside the days or entities being settled."""
    slots = np.zeros(len(rows), np.int64)
    if grain.time != "month":
        by_day_of_month = np.full(32, -1)
        by_day_of_month[[day.day for day in grid.days]] = np.arange(len(grid.days))
        first = pl.Series([grid.month]).to_physical().item()
        slots = by_day_of_month[rows["date"].to_physical().to_numpy() - first + 1]
    outside = slots < 0
    if grain.time == "hour":
        slots = slots * HOURS + rows["hour"].to_numpy() - 1
    if grain.entity != SYSTEM:
        entities = entity_positions(grid, grain.entity, rows["entity"])
        outside |= entities < 0
        slots = slots * grid.width(grain.entity) + entities
    return np.where(outside, -1, slots)
