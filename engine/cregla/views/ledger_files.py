"""The ledger as CSV or Parquet, written a month at a time."""

from pathlib import Path

import polars as pl

from cregla.runs.run import Run
from cregla.views.wording import Voice

# A spreadsheet takes a cell that starts so for a formula.
_FORMULA_START = r"^\s*[=+\-@]|^[\t\r]"


def as_inert_text(table: pl.DataFrame) -> pl.DataFrame:
    """For a CSV: an apostrophe before any text that a spreadsheet would run."""
    text = pl.col(pl.String)
    return table.with_columns(
        pl.when(text.str.contains(_FORMULA_START)).then("'" + text).otherwise(text).name.keep()
    )


def for_csv(lines: pl.DataFrame) -> pl.DataFrame:
    trimmed = pl.col("quantity", "price").cast(pl.String).str.strip_chars_end("0").str.strip_chars_end(".")
    return as_inert_text(lines).with_columns(trimmed)


def write_csv(run: Run, path: Path, _voice: Voice) -> None:
    with path.open("wb") as stream:
        for month in run.months:
            for_csv(run.ledger(month)).write_csv(stream, include_header=month == run.months[0])


def write_parquet(run: Run, path: Path, _voice: Voice) -> None:
    months = [run.scan_ledger(month).sort("date", "hour", maintain_order=True) for month in run.months]
    pl.concat(months, parallel=False).sink_parquet(path)
