"""Parquet and JSON, whose columns have names and whose rows are numbered from the first record."""

import json
from collections.abc import Iterator, Sequence
from contextlib import suppress
from datetime import date
from functools import cache
from itertools import chain, repeat
from typing import Any, TypeGuard

import polars as pl

from cregla.errors import refusal
from cregla.facts import limits
from cregla.facts.sheets.sheet import TEXT_MARK, InputFile, Sheet, batch_rows, from_columns, trimmed
from cregla.wording import _

_COLOMBIA = "Etc/GMT+5"


def open_parquet(file: InputFile) -> Sheet:
    def read(frame: pl.LazyFrame) -> pl.DataFrame:
        try:
            return frame.collect()
        except (pl.exceptions.PolarsError, pl.exceptions.PanicException, OSError):
            raise refusal(
                file.name, _("the Parquet file is damaged"), _("Download or write it again.")
            ) from None

    table = pl.scan_parquet(file.path.absolute(), glob=False, hive_partitioning=False)
    names = read(table.head(0)).columns

    def batches(width: int) -> Iterator[pl.DataFrame]:
        height = read(table.select(pl.len())).item()
        if height > limits.ROWS:
            raise limits.too_large(file.name, "rows", limits.ROWS)
        step = 2 * batch_rows(width)
        for start in range(0, height, step):
            columns = read(table.slice(start, step)).get_columns()
            yield from_columns([_simplified(column) for column in columns], start + 1, width, trim=False)

    return Sheet(file, None, [[name.strip() for name in names]], batches, named_columns=True)


def _simplified(column: pl.Series) -> pl.Series:
    dtype = column.dtype
    if dtype in (pl.Date, pl.Datetime) and not _in_calendar(column):
        return column.to_physical().cast(pl.String) + "?"
    if isinstance(dtype, pl.Datetime) and dtype.time_zone:
        return column.dt.convert_time_zone(_COLOMBIA).dt.replace_time_zone(None)
    if dtype.is_float():
        # Through text, a single-precision 0.1 stays 0.1.
        return (column if dtype == pl.Float64 else column.cast(pl.String).cast(pl.Float64)).fill_nan(None)
    if dtype.is_numeric() or dtype in (pl.Date, pl.Datetime, pl.Boolean):
        return column
    if dtype in (pl.String, pl.Categorical, pl.Enum, pl.Null):
        return _tidied(column.cast(pl.String))
    if dtype == pl.Binary:  # as some databases write text
        return _tidied(
            pl.Series([(cell or b"").decode(errors="replace") for cell in column], dtype=pl.String)
        )
    # The mark of an unreadable character, so that this is refused even as a name.
    return pl.select(pl.when(column.is_not_null()).then(pl.lit(f"\ufffd{dtype}"))).to_series()


def _in_calendar(column: pl.Series) -> bool:
    """Whether Python can hold these dates, with a day to spare for the time zone."""
    return bool(column.cast(pl.Date).is_between(date(1, 1, 2), date(9999, 12, 30)).all())


def _tidied(texts: pl.Series) -> pl.Series:
    tidy = trimmed(pl.first()).str.replace(r"^([\d\s$+-]*[.,][\d.,]*)$", TEXT_MARK + "${1}")
    distinct = texts.unique()
    if distinct.to_frame().select(tidy).to_series().equals(distinct):
        return texts
    return texts.to_frame().select(tidy).to_series()


def parse_json(file: InputFile, text: str) -> object:
    """One document, or a list of those that stand one to a line."""
    # A number is kept as written, so that it never passes through a float.
    decoder = json.JSONDecoder(parse_float=str, parse_int=str, parse_constant=str)
    try:
        try:
            document = decoder.decode(text)
        except json.JSONDecodeError as error:
            if error.msg != "Extra data":
                raise
            document = [decoder.decode(line) for line in text.splitlines() if line.strip()]
    except (json.JSONDecodeError, RecursionError) as error:
        place = (
            _("{file}, line {line}", file=file.name, line=error.lineno)
            if isinstance(error, json.JSONDecodeError)
            else file.name
        )
        raise refusal(place, _("it is not valid JSON"), _("Download it again.")) from None
    return document


def is_records(value: object) -> TypeGuard[list[dict[str, Any]]]:
    return isinstance(value, list) and all(map(isinstance, value, repeat(dict)))


def records_sheet(file: InputFile, records: Sequence[dict[str, Any]]) -> Sheet:
    names = list(dict.fromkeys(chain.from_iterable(records)))

    @cache
    def batches(width: int) -> list[pl.DataFrame]:
        return [
            from_columns([_texts(list(map(dict.get, records, repeat(name)))) for name in names], 1, width)
        ]

    head = [[_text(name).strip() for name in names]]
    return Sheet(file, None, head, lambda width: iter(batches(width)), named_columns=True)


def _texts(values: Sequence[object]) -> pl.Series:
    # Nearly every column is all text with no comma, and is spared a call for each value.
    with suppress(TypeError, UnicodeError):
        if set(map(type, values)) <= {str, type(None)}:
            texts = pl.Series(values, dtype=pl.String)
            if not texts.str.contains(",", literal=True).any():
                return texts
    return pl.Series(list(map(_text, values)), dtype=pl.String)


def _text(value: object) -> str:
    if value is None:
        return ""
    if type(value) is str and "," in value and value.replace(",", "").replace(".", "").lstrip("-").isdigit():
        return TEXT_MARK + value
    return str(value).encode(errors="replace").decode()
