"""Values for many rows, with their marks. Polars holds the values; NumPy only counts and marks rows.

Most methods of a Series go through Polars' query planner, which costs more than the work on a small column.
Arithmetic, comparison, indexing and `zip_with` do not, so the helpers here are built from those.
"""

from collections.abc import Iterable, Mapping, Sequence
from decimal import Decimal
from functools import cached_property, lru_cache

import numpy as np
import polars as pl
from numpy.typing import NDArray

from cregla.evaluation.marks import Mark
from cregla.facts.model import DTYPES, NUMBER
from cregla.language.tree import Scalar

Mask = NDArray[np.bool_]
Positions = NDArray[np.int64]
Marks = Mapping[Mark, Mask]  # a mark that no row carries is left out


@lru_cache(maxsize=1024)
def single(value: Scalar | None, dtype: pl.DataType) -> pl.Series:
    """One value, which Polars pairs with every row of a longer Series."""
    return pl.Series([value], dtype=dtype)


ZERO, ONE = single(Decimal(0), NUMBER), single(Decimal(1), NUMBER)
_TRUE, _FALSE = pl.Series([True]), pl.Series([False])


def pruned(marks: Iterable[tuple[Mark, Mask]]) -> dict[Mark, Mask]:
    return {mark: mask for mark, mask in marks if mask.any()}


def merged(*all_marks: Marks) -> dict[Mark, Mask]:
    union: dict[Mark, Mask] = {}
    for marks in all_marks:
        for mark, mask in marks.items():
            union[mark] = union[mark] | mask if mark in union else mask
    return union


def gather(values: pl.Series, positions: NDArray[np.integer]) -> pl.Series:
    if len(values) == 1:
        return values.new_from_index(0, len(positions))
    return values[pl.Series(positions.astype(np.uint32, copy=False))]


def _mask_at(mask: Mask, positions: Positions) -> Mask:
    # Most marks, such as a default's, are on every row.
    return np.ones(len(positions), bool) if mask.all() else mask[positions]


def holds(condition: pl.Series) -> Mask:
    """Where a condition is known to be true."""
    if (count := condition.sum()) in (0, len(condition)):
        return np.full(len(condition), bool(count))
    return (_TRUE.zip_with(condition, _FALSE) if condition.has_nulls() else condition).to_numpy()


def nulls(values: pl.Series) -> Mask:
    if (count := values.null_count()) in (0, len(values)):
        return np.full(len(values), bool(count))
    return ~holds(values == values)


class Column:
    """Null is missing. Each missing row carries a gap mark, and no other row does.

    A constant, such as a default, is `held` once however many rows it has.
    """

    def __init__(self, held: pl.Series, marks: Marks | None = None, size: int | None = None) -> None:
        self.held = held
        self.marks = marks or {}
        self.size = len(held) if size is None else size
        self.is_constant = len(held) == 1

    @classmethod
    def constant(cls, value: Scalar | None, kind: str, size: int, mark: Mark | None = None) -> "Column":
        return cls(single(value, DTYPES[kind]), {mark: np.ones(size, bool)} if mark and size else {}, size)

    @classmethod
    def concat(cls, columns: Sequence["Column"]) -> "Column":
        if len(columns) == 1:
            return columns[0]
        marks = {
            mark: np.concatenate([part.marks.get(mark, np.zeros(len(part), bool)) for part in columns])
            for mark in {mark: None for part in columns for mark in part.marks}
        }
        return cls(pl.concat([part.values for part in columns], rechunk=True), marks)

    def __len__(self) -> int:
        return self.size

    @cached_property
    def values(self) -> pl.Series:
        """One for each row."""
        return self.held if len(self.held) == self.size else self.held.new_from_index(0, self.size)

    @property
    def is_uniform(self) -> bool:
        """Whether its rows are alike in their marks too."""
        return self.is_constant and all(mask.all() for mask in self.marks.values())

    def is_always(self, value: pl.Series) -> bool:
        return self.is_constant and self.held.equals(value)

    def where(self, test: pl.Series) -> Mask:
        """The rows on which a test of `held` is known to be true."""
        return np.full(self.size, bool(test[0])) if self.is_constant else holds(test)

    def where_true(self) -> Mask:
        return self.where(self.held)

    def where_false(self) -> Mask:
        return self.where(~self.held)

    def where_zero(self) -> Mask:
        return self.where(self.held == ZERO)

    def where_not_zero(self) -> Mask:
        return self.where(self.held != ZERO)

    def where_missing(self) -> Mask:
        return np.full(self.size, self.held.has_nulls()) if self.is_constant else nulls(self.held)

    def with_marks(self, marks: Marks) -> "Column":
        return Column(self.held, marks, self.size)

    def repeated(self, size: int) -> "Column":
        """A uniform column, on another number of rows."""
        return Column(self.held, dict.fromkeys(self.marks, np.ones(size, bool)) if size else {}, size)

    def take(self, positions: Positions | None) -> "Column":
        if positions is None:
            return self
        marks = pruned((mark, _mask_at(mask, positions)) for mark, mask in self.marks.items())
        return Column(self.held if self.is_constant else gather(self.held, positions), marks, len(positions))

    def take_or_miss(self, positions: Positions, why: Marks) -> "Column":
        """As `take`, where position -1 is missing. `why` marks the rows of the result."""
        if positions.min(initial=0) >= 0:
            taken = self.take(positions)
        else:
            padded = Column.concat([self, Column(single(None, self.held.dtype))])
            taken = padded.take(np.where(positions < 0, len(self), positions))
        return taken.with_marks(merged(taken.marks, why))

    def slice(self, start: int, length: int) -> "Column":
        marks = pruned((mark, mask[start : start + length]) for mark, mask in self.marks.items())
        return Column(self.held if self.is_constant else self.held.slice(start, length), marks, length)

    def missing_where(self, mask: Mask, why: Mark | None = None) -> "Column":
        if not mask.any():
            return self
        null = single(None, self.held.dtype)
        held = null if mask.all() else null.zip_with(pl.Series(mask), self.held)
        return Column(held, merged(self.marks, {why: mask} if why else {}), self.size)

    def without_stale_gaps(self) -> "Column":
        """Drop the gaps of inputs that did not, in the end, keep a row from having a value."""
        if not any(mark.is_gap for mark in self.marks):
            return self
        missing = self.where_missing()
        marks = ((mark, mask & missing if mark.is_gap else mask) for mark, mask in self.marks.items())
        return self.with_marks(pruned(marks))


class Assembly:
    """Builds a column from pieces that were worked out on separate rows. Rows left over are missing."""

    def __init__(self, size: int, dtype: pl.DataType) -> None:
        self.size = size
        self.dtype = dtype
        self.pieces: list[tuple[Positions, pl.Series]] = []
        self.marks: dict[Mark, Mask] = {}

    def put(self, positions: Positions, column: Column) -> None:
        if len(positions):
            self.pieces.append((positions, column.held))
            self.mark(positions, column.marks)

    def mark(self, positions: Positions, marks: Marks) -> None:
        if len(positions) == self.size:
            self.marks = merged(self.marks, marks)
            return
        these_rows = None
        for mark, mask in marks.items():
            if self.marks.get(mark, np.False_).all():
                continue
            if not mask.all():
                marked = self._mask_of(positions[mask])
            else:
                marked = these_rows = self._mask_of(positions) if these_rows is None else these_rows
            self.marks[mark] = self.marks[mark] | marked if mark in self.marks else marked

    def _mask_of(self, positions: Positions) -> Mask:
        mask = np.zeros(self.size, bool)
        mask[positions] = True
        return mask

    def finish(self) -> Column:
        return Column(self._held(), self.marks, self.size).without_stale_gaps()

    def _held(self) -> pl.Series:
        null = single(None, self.dtype)
        if not self.pieces:
            return null
        first, *others = (held for _, held in self.pieces)
        is_covered = sum(len(positions) for positions, _ in self.pieces) == self.size
        if is_covered and all(len(held) == 1 and held.equals(first) for held in others):
            return first
        order, start = np.zeros(self.size, np.uint32), 1
        for positions, held in self.pieces:
            order[positions] = (
                start if len(held) == 1 else np.arange(start, start + len(held), dtype=np.uint32)
            )
            start += len(held)
        return gather(pl.concat([null, first, *others], rechunk=True), order)
