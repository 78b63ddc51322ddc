"""The ledger as CSV or Parquet, written a month at a time."""

from pathlib import Path

import polars as pl

from cregla.reports.ledger_columns import in_readers_words, ledger_headings
from cregla.runs.run import Run
from cregla.wording import speaking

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


def write_csv(run: Run, path: Path) -> None:
    with path.open("wb") as stream:
        for month in run.months:
            for_csv(run.ledger(month)).write_csv(stream, include_header=month == run.months[0])


def write_spanish_csv(run: Run, path: Path) -> None:
    """As Excel reads it on a computer set to Colombia. Without the BOM it would garble the accents."""
    numbers = pl.col("quantity", "price", "amount_cop").cast(pl.String).str.replace(".", ",", literal=True)
    with path.open("wb") as stream, speaking("es"):
        headings = ledger_headings()
        for month in run.months:
            lines = for_csv(in_readers_words(run.ledger(month), run.rulebook)).with_columns(numbers)
            lines.rename({name: headings[name].title for name in lines.columns}).write_csv(
                stream,
                include_bom=month == run.months[0],
                include_header=month == run.months[0],
                separator=";",
                line_terminator="\r\n",
                date_format="%d/%m/%Y",
            )


def write_parquet(run: Run, path: Path) -> None:
    months = [run.scan_ledger(month).sort("date", "hour", maintain_order=True) for month in run.months]
    pl.concat(months, parallel=False).sink_parquet(path)
