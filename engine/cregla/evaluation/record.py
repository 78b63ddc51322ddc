"""Look up one given or stored value at a time, in a run on disk or an evaluation in memory."""

import json
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from functools import cached_property
from typing import Any, NamedTuple

import polars as pl

from cregla.evaluation.case_codes import CaseCodes
from cregla.evaluation.grid import Grid, Key
from cregla.facts.model import Source
from cregla.language.tree import Scalar
from cregla.rulebook.schedule import Schedule

INPUTS = "inputs"  # columns value, source, row and column
VALUES = "values"  # columns value and case, and for a procedure details


class Cell(NamedTuple):
    value: Scalar
    source: Source
    address: str | None  # None for a blank that means zero


class Stored(NamedTuple):
    value: Scalar | None
    code: int
    details: Mapping[str, str]


@dataclass(eq=False)
class Record:
    schedule: Schedule
    codes: CaseCodes
    days: Sequence[date]
    entities: Mapping[str, Sequence[str]]
    sources: Sequence[Source]
    assumptions: Mapping[str, Scalar]
    recomputed: frozenset[str]
    read: Callable[[str, date, str], pl.DataFrame | None]  # by part, month and quantity
    fallbacks: Mapping[str, Scalar] = field(default_factory=dict)
    published: bool = False
    _grids: dict[date, Grid] = field(default_factory=dict, init=False)
    _tables: dict[tuple[str, date, str], list[pl.Series] | None] = field(default_factory=dict, init=False)

    @cached_property
    def day_set(self) -> frozenset[date]:
        return frozenset(self.days)

    def grid(self, day: date) -> Grid:
        if day not in self._grids:
            month = day.replace(day=1)
            self._grids[day] = (
                self.grid(month) if day != month else Grid.of_month(month, self.days, self.entities)
            )
        return self._grids[day]

    def given(self, name: str, key: Key) -> Cell | None:
        value, source, row, column = self._row(INPUTS, name, key) or [None] * 4
        if value is None:
            return None
        return Cell(
            value, self.sources[source], None if row is None else self.sources[source].cell(row, column)
        )

    def stored(self, name: str, key: Key) -> Stored | None:
        row = self._row(VALUES, name, key)
        if row is None:
            return None
        value, code, *details = row
        return Stored(value, code, json.loads(details[0]) if any(details) else {})

    def _row(self, part: str, name: str, key: Key) -> list[Any] | None:
        grid = self.grid(key.date)
        if (part, grid.month, name) not in self._tables:
            table = self.read(part, grid.month, name)
            self._tables[part, grid.month, name] = None if table is None else table.get_columns()
        columns = self._tables[part, grid.month, name]
        position = grid.position(self.schedule.rulebook.vocabulary.quantities[name].grain, key)
        return None if columns is None or position is None else [column.item(position) for column in columns]
