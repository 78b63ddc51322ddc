"""Values for many rows, with their marks. Polars holds the values; NumPy only counts and marks rows."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np
import polars as pl
from numpy.typing import NDArray

from cregla.evaluation.marks import Mark
from cregla.facts.model import DTYPES
from cregla.language.tree import Scalar

Mask = NDArray[np.bool_]
Positions = NDArray[np.int64]
Marks = Mapping[Mark, Mask]  # a mark that no row carries is left out


def pruned(marks: Iterable[tuple[Mark, Mask]]) -> dict[Mark, Mask]:
    return {mark: mask for mark, mask in marks if mask.any()}


def merged(*all_marks: Marks) -> dict[Mark, Mask]:
    union: dict[Mark, Mask] = {}
    for marks in all_marks:
        for mark, mask in marks.items():
            union[mark] = union[mark] | mask if mark in union else mask
    return union


def gather(values: pl.Series, positions: Positions) -> pl.Series:
    # Indexing skips the query planner, which Series.gather goes through.
    return values[pl.Series(positions.astype(np.uint32))]


def _mask_at(mask: Mask, positions: Positions) -> Mask:
    # Most marks, such as a default's, are on every row.
    return np.ones(len(positions), bool) if mask.all() else mask[positions]


def holds(condition: pl.Series) -> Mask:
    """Where a condition is known to be true."""
    return (condition.fill_null(False) if condition.has_nulls() else condition).to_numpy()


def nulls(values: pl.Series) -> Mask:
    return values.is_null().to_numpy() if values.has_nulls() else np.zeros(len(values), bool)


@dataclass(frozen=True)
class Column:
    """Null is missing. Each missing row carries a gap mark, and no other row does."""

    values: pl.Series
    marks: Marks = field(default_factory=dict)

    @classmethod
    def constant(cls, value: Scalar | None, kind: str, size: int, mark: Mark | None = None) -> "Column":
        values = pl.Series([value], dtype=DTYPES[kind]).new_from_index(0, size)
        return cls(values, {mark: np.ones(size, bool)} if mark and size else {})

    @classmethod
    def concat(cls, columns: Sequence["Column"]) -> "Column":
        marks = {
            mark: np.concatenate([part.marks.get(mark, np.zeros(len(part), bool)) for part in columns])
            for mark in {mark: None for part in columns for mark in part.marks}
        }
        return cls(pl.concat([part.values for part in columns], rechunk=True), marks)

    def __len__(self) -> int:
        return len(self.values)

    def take(self, positions: Positions | None) -> "Column":
        if positions is None:
            return self
        marks = pruned((mark, _mask_at(mask, positions)) for mark, mask in self.marks.items())
        return Column(gather(self.values, positions), marks)

    def take_or_miss(self, positions: Positions, why: Marks) -> "Column":
        """As `take`, where position -1 is missing. `why` marks the rows of the result."""
        if (positions >= 0).all():
            taken = self.take(positions)
        else:
            padded = Column.concat([self, Column(self.values.clear(1))])
            taken = padded.take(np.where(positions < 0, len(self), positions))
        return Column(taken.values, merged(taken.marks, why))

    def slice(self, start: int, length: int) -> "Column":
        marks = pruned((mark, mask[start : start + length]) for mark, mask in self.marks.items())
        return Column(self.values.slice(start, length), marks)

    def missing_where(self, mask: Mask, why: Mark | None = None) -> "Column":
        if not mask.any():
            return self
        values = self.values.zip_with(pl.Series(~mask), self.values.clear(len(self)))
        return Column(values, merged(self.marks, {why: mask} if why else {}))

    def without_stale_gaps(self) -> "Column":
        """Drop the gaps of inputs that did not, in the end, keep a row from having a value."""
        if not any(mark.is_gap for mark in self.marks):
            return self
        missing = nulls(self.values)
        marks = ((mark, mask & missing if mark.is_gap else mask) for mark, mask in self.marks.items())
        return Column(self.values, pruned(marks))


class Assembly:
    """Builds a column from pieces that were worked out on separate rows. Rows left over are missing."""

    def __init__(self, size: int, dtype: pl.DataType) -> None:
        self.size = size
        self.dtype = dtype
        self.pieces: list[tuple[Positions, pl.Series]] = []
        self.marks: dict[Mark, Mask] = {}

    def put(self, positions: Positions, column: Column) -> None:
        self.pieces.append((positions, column.values))
        self.mark(positions, column.marks)

    def mark(self, positions: Positions, marks: Marks) -> None:
        for mark, mask in marks.items():
            if mark not in self.marks:
                self.marks[mark] = np.zeros(self.size, bool)
            marked = self.marks[mark]
            if len(positions) == self.size:
                marked |= mask
            else:
                marked[positions[mask]] = True

    def finish(self) -> Column:
        if len(self.pieces) == 1 and len(self.pieces[0][0]) == self.size:
            return Column(self.pieces[0][1], self.marks).without_stale_gaps()
        order = np.zeros(self.size, np.int64)
        start = 1
        for positions, values in self.pieces:
            order[positions] = np.arange(start, start + len(values))
            start += len(values)
        pool = [pl.Series([None], dtype=self.dtype), *(values for _, values in self.pieces)]
        return Column(gather(pl.concat(pool, rechunk=True), order), self.marks).without_stale_gaps()
