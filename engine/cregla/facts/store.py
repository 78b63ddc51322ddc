"""Values that have been read, kept by quantity and month, and on disk once they are many."""

import io
import tempfile
import threading
import weakref
from collections import defaultdict
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal

import polars as pl

from cregla.errors import refusal
from cregla.facts.limits import MEGABYTE
from cregla.facts.model import Notice, Source
from cregla.wording import _
from cregla.wording.os_errors import os_reason

Piece = int
_BYTES_IN_MEMORY = 128 * MEGABYTE
_UNCOMPRESSED_BYTES = 256 * MEGABYTE  # time matters more than room until the file is this large


class Spill:
    """The first frames stay in memory. The rest go to a nameless file, which vanishes with the process."""

    def __init__(self, bytes_in_memory: int = 0) -> None:
        self._file = tempfile.TemporaryFile(buffering=0)  # noqa: SIM115 (it lives as long as the facts)
        self._size = 0
        self._pieces: list[pl.DataFrame | tuple[int, int]] = []  # or its offset and length in the file
        self._room_in_memory = bytes_in_memory
        self._lock = threading.Lock()
        weakref.finalize(self, self._file.close)

    def put(self, frame: pl.DataFrame) -> Piece:
        self._room_in_memory -= int(frame.estimated_size())
        kept = frame.rechunk() if self._room_in_memory > 0 else self._write(frame)
        with self._lock:
            self._pieces.append(kept)
            return len(self._pieces) - 1

    def _write(self, frame: pl.DataFrame) -> tuple[int, int]:
        buffer = io.BytesIO()
        is_small = self._size < _UNCOMPRESSED_BYTES
        frame.rechunk().write_ipc_stream(buffer, compression="uncompressed" if is_small else "lz4")
        rest = memoryview(buffer.getvalue())
        with self._lock:
            place = self._file.seek(0, io.SEEK_END), len(rest)
            self._size = sum(place)
            try:
                while rest:
                    rest = rest[self._file.write(rest) :]
            except OSError as error:
                cause = _("no room to keep the inputs while they are read: {reason}", reason=os_reason(error))
                raise refusal(tempfile.gettempdir(), cause, _("Free some space, or set TMPDIR.")) from None
        return place

    def get(self, piece: Piece) -> pl.DataFrame:
        kept = self._pieces[piece]
        if isinstance(kept, pl.DataFrame):
            return kept
        offset, length = kept
        with self._lock:
            self._file.seek(offset)
            content = self._file.read(length)
        # The stream format is read directly; the file format goes through the query engine.
        return pl.read_ipc_stream(content)


@dataclass(frozen=True, slots=True)
class Block:
    """Some values of one quantity, in one month."""

    source: int | None  # None where the keys give each value's own
    column: int | None  # None where the keys give each value's own
    keys: Piece
    values: Piece


@dataclass
class Supply:
    """What one source says of one quantity, apart from the values."""

    unit: str
    per: str | None
    absent: str
    step: Decimal | None = None  # one in the last place written, in the vocabulary's unit
    days: set[date] = field(default_factory=set)  # the 1st, for values that hold for a month
    values: int = 0
    is_distinct: bool = False  # known to give no key twice
    span: tuple[date, date] | None = None  # the days that an answer was asked for
    partial_days: set[date] = field(default_factory=set)  # on which an absent row is unknown after all


@dataclass(frozen=True)
class DatedRemark:
    """Words that date a table which has no column of dates."""

    place: str
    text: str
    spans: list[tuple[date, date]]  # the first and last day, in each way that it can be read
    is_file_name: bool


@dataclass
class Store:
    """Everything read so far, as the files spell it."""

    spill: Spill = field(default_factory=lambda: Spill(_BYTES_IN_MEMORY))
    notices: list[Notice] = field(default_factory=list)
    sources: list[Source] = field(default_factory=list)
    supplies: dict[str, dict[int, Supply]] = field(default_factory=lambda: defaultdict(dict))
    # By quantity and month; the month is None for values that hold on every day.
    blocks: dict[tuple[str, date | None], list[Block]] = field(default_factory=lambda: defaultdict(list))
    # By kind and spelling: the sources that use it.
    spellings: dict[str, dict[str, set[int]]] = field(default_factory=lambda: defaultdict(dict))
    dated: dict[str, set[str]] = field(default_factory=lambda: defaultdict(set))  # spellings, by kind
    listed: dict[str, dict[str, str]] = field(default_factory=lambda: defaultdict(dict))  # names by code
    # By kind and spelling: the first cell of each name that looks like a total's.
    summary_names: dict[str, dict[str, str]] = field(default_factory=dict)
    dated_remarks: list[list[DatedRemark]] = field(default_factory=list)  # by sheet
