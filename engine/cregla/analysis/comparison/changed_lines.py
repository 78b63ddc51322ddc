"""The lines that differ or are set apart. They wait on disk, and only the largest stay in memory."""

from concurrent.futures import Future, ThreadPoolExecutor
from contextvars import copy_context
from datetime import date

import polars as pl

from cregla.analysis.comparison.amounts import KEYS, PAIR_SCHEMA
from cregla.facts.store import Piece, Spill

LARGEST = 1000
_ORDER = (*KEYS[:2], "concept", *KEYS[2:])
_SIZE = pl.col("difference_cop").abs()


class ChangedLines:
    """A month's lines are put away while the next are worked out."""

    def __init__(self) -> None:
        self._spill = Spill()
        self._pieces: dict[date, Piece] = {}
        self._largest = PAIR_SCHEMA.to_frame()
        self._pending: Future[None] | None = None

    def add(self, month: date, lines: pl.DataFrame) -> None:
        self.wait()
        keeper = ThreadPoolExecutor(1)
        self._pending = keeper.submit(copy_context().run, self._keep, month, lines)
        keeper.shutdown(wait=False)

    def wait(self) -> None:
        if self._pending:
            self._pending.result()

    def of(self, month: date) -> pl.DataFrame:
        self.wait()
        return self._spill.get(self._pieces[month]).sort(_ORDER)

    @property
    def largest(self) -> pl.DataFrame:
        self.wait()
        return self._largest

    def _keep(self, month: date, lines: pl.DataFrame) -> None:
        self._pieces[month] = self._spill.put(lines)
        least = _SIZE.drop_nulls().top_k(LARGEST).min()
        candidates = lines.filter(least <= _SIZE).sort(_ORDER)
        both = pl.concat([self._largest, candidates])
        self._largest = both.sort(_SIZE, descending=True, maintain_order=True).head(LARGEST).rechunk()
