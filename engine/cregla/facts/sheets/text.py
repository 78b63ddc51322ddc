"""Delimited text, in whichever encoding and with whichever separator it was saved."""

import codecs
import csv
from collections import Counter, deque
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import partial
from itertools import chain, islice
from typing import TextIO

import polars as pl

from cregla.errors import refusal
from cregla.facts import limits
from cregla.facts.sheets.sheet import PADDING, InputFile, Sheet, batch_rows, from_lists, row_place
from cregla.wording import _, listing

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_SEPARATORS = ";\t|,"  # a tie goes to the first, because commas also mark decimals
_WINDOWS = "windows-1252"
_SMALL_FILE = 4 * limits.MEGABYTE
_GLANCE = 20_000  # characters of a line that are enough to find a header


def _as_windows(error: UnicodeError, *, strict: bool) -> tuple[str, int]:
    """Bytes that are not UTF-8 are Windows-1252. Byte by byte, since edited files hold some of each."""
    if isinstance(error, UnicodeDecodeError):
        byte = error.object[error.start : error.start + 1]
        return byte.decode("cp1252", "strict" if strict else "replace"), error.start + 1
    raise error


codecs.register_error("cregla-strict", partial(_as_windows, strict=True))
codecs.register_error("cregla-replace", partial(_as_windows, strict=False))


def detect_encoding(file: InputFile, asked: str | None) -> str:
    """What the file marks or plainly is comes first, so that one option can serve a mixed folder."""
    with file.path.open("rb") as stream:
        start = stream.read(4096)
        for mark, encoding in _MARKS:
            if start.startswith(mark):
                return encoding
        for zeros, others, encoding in ((1, 0, "utf-16-le"), (0, 1, "utf-16-be")):
            if start[zeros::2].count(0) > len(start) * 0.4 and 0 not in start[others::2]:
                return encoding
        if asked:
            stream.seek(0)
            try:
                deque(codecs.iterdecode(iter(partial(stream.read, limits.MEGABYTE), b""), "utf-8"), 0)
            except UnicodeDecodeError:
                return asked
        elif not start.isascii():
            # Decoding byte by byte is slow, and needless where nothing could be UTF-8.
            whole = start + stream.read(_SMALL_FILE)
            if len(whole) < _SMALL_FILE and whole.decode("utf-8", "ignore").isascii():
                return _WINDOWS
    return "utf-8"


@contextmanager
def _decoded(file: InputFile, encoding: str, *, strict: bool) -> Iterator[TextIO]:
    """`strict=False` is for a first look at a file that may be anything."""
    errors = ("cregla-" if encoding.startswith("utf-8") else "") + ("strict" if strict else "replace")
    with file.path.open(encoding=encoding, errors=errors) as stream:
        try:
            yield stream
        except UnicodeError:
            tried = (
                listing(["UTF-8", "Windows-1252"], choice=True)
                if encoding.startswith(("utf-8", _WINDOWS))
                else encoding
            )
            remedy = _("Save it as UTF-8, or name its encoding with --encoding.")
            raise refusal(file.name, _("it is not valid {encoding} text", encoding=tried), remedy) from None


def _unmarked(text: str) -> str:
    """A byte-order mark in the middle is left by joining files; Ctrl-Z, by old Windows tools."""
    return text.replace("\ufeff", "").replace("\x1a", "")


def read_text(file: InputFile, encoding: str, characters: int = -1) -> str:
    with _decoded(file, encoding, strict=False) as stream:
        return _unmarked(stream.read(characters))


def open_text(file: InputFile, encoding: str) -> Sheet:
    with _decoded(file, encoding, strict=False) as stream:
        glance = islice(iter(partial(stream.readline, _GLANCE), ""), 2 * limits.HEADER_ROWS)
        lines = list(map(_unmarked, glance))
    separator = _separator(lines)

    def batches(width: int) -> Iterator[pl.DataFrame]:
        first_row = 1
        with _decoded(file, encoding, strict=True) as stream:
            rest = iter(partial(stream.readline, limits.LINE_CHARACTERS), "")
            while block := stream.read(limits.BATCH_CHARACTERS):
                block = _unmarked(block + stream.readline(limits.LINE_CHARACTERS))
                texts = pl.Series([block.removesuffix("\n")]).str.split("\n").item()
                if (texts.str.len_bytes() >= limits.LINE_CHARACTERS).any():
                    raise limits.too_large(file.name, "characters", limits.LINE_CHARACTERS)
                if '"' in block:
                    cells = _quoted_cells(file, (texts + "\n").to_list(), rest, separator, first_row)
                else:
                    cells = texts.str.split(separator)
                # A block of empty lines is far more cells than its size suggests.
                for start in range(0, len(cells), step := batch_rows(width)):
                    yield from_lists(cells.slice(start, step), first_row + start, width)
                first_row += len(cells)
                if first_row - 1 > limits.ROWS:
                    raise limits.too_large(file.name, "rows", limits.ROWS)

    return Sheet(file, None, _head(lines, separator), batches, separator)


def _split(line: str, separator: str) -> list[str]:
    return next(csv.reader([line], delimiter=separator, skipinitialspace=True), [])


def _head(lines: Sequence[str], separator: str) -> list[list[str]]:
    try:
        rows = list(csv.reader(lines, delimiter=separator, skipinitialspace=True))
    except csv.Error:  # a quote that never closes
        rows = [_split(line, separator) for line in lines]
    return [[cell.strip(PADDING) for cell in row] for row in rows]


def _separator(lines: Sequence[str]) -> str:
    if lines and lines[0].lower().startswith("sep=") and lines[0][4:5] in tuple(_SEPARATORS):
        return lines[0][4]

    def lines_split(separator: str) -> tuple[int, int]:
        widths = Counter(
            len(_split(line, separator)) if '"' in line else line.count(separator) + 1 for line in lines
        )
        del widths[0], widths[1]
        return widths.total(), max(widths.values(), default=0)

    best = max(_SEPARATORS, key=lines_split)
    return best if lines_split(best)[0] else ","


def _quoted_cells(
    file: InputFile, chunk: list[str], rest: Iterator[str], separator: str, row: int
) -> pl.Series:
    # Spaces may follow a closing quote, so the reader cannot be strict; an open quote is caught below.
    # A quoted cell may run past the end of the chunk, into `rest`.
    reader = csv.reader(chain(chunk, rest), delimiter=separator, skipinitialspace=True)
    rows: list[list[str]] = []
    try:
        while reader.line_num < len(chunk):
            start = reader.line_num
            cells = next(reader)
            if reader.line_num > start + 1 and any(_holds_rows(cell, separator) for cell in cells):
                raise csv.Error
            rows.append(cells)
    except csv.Error:
        place = row_place(file.name, row + len(rows))
        raise refusal(
            place, _("a quotation mark opens here and swallows the rows below"), _("Close it.")
        ) from None
    flat = pl.DataFrame(
        {
            "row": pl.Series([index for index, cells in enumerate(rows) for _cell in cells or [""]]),
            "cell": pl.Series([cell for cells in rows for cell in cells or [""]], dtype=pl.String),
        }
    )
    return flat.group_by("row", maintain_order=True).agg("cell")["cell"]


def _holds_rows(cell: str, separator: str) -> bool:
    """Whether a cell's later lines look like rows of data rather than prose."""
    later = (line.split(separator) for line in cell.splitlines()[1:])
    return any(len(parts) > 1 and any(part.strip()[:1].isdigit() for part in parts) for parts in later)
