"""Encode a run's tables as Parquet."""

from functools import lru_cache
from io import BytesIO

import polars as pl

# In a smaller table, a second file would cost more than the constant columns do.
LARGE_ROWS = 10_000


def constants_part(name: str) -> str:
    """Where a large table of inputs or values keeps, in one row, the columns that never vary."""
    return name.removesuffix(".parquet") + ".constants.parquet"


def parts_of(name: str, table: pl.DataFrame) -> dict[str, pl.DataFrame]:
    """The date always stays, and with it the number of rows."""
    is_large = len(table) >= LARGE_ROWS
    constant = [
        column.name for column in table if is_large and column.name != "date" and _is_constant(column)
    ]
    if not constant:
        return {name: table}
    return {name: table.drop(constant), constants_part(name): table.head(1).select(constant)}


def _is_constant(column: pl.Series) -> bool:
    if column.has_nulls():
        return column.null_count() == len(column)
    return column[0] == column[-1] and (column == column.slice(0, 1)).all()


def parquet(table: pl.DataFrame) -> bytes:
    """An Enum is written sooner than a String, and Parquet holds both alike. It is read as a String."""
    as_read = tuple(
        (column.name, pl.String() if column.dtype == pl.Enum else column.dtype) for column in table
    )
    # In one piece, so that the bytes depend on the content alone.
    return _encoded(table.rechunk(), _metadata(as_read))


@lru_cache(maxsize=64)
def _metadata(schema: tuple[tuple[str, pl.DataType], ...]) -> dict[str, str]:
    """What tells a reader that a file has these types."""
    return pl.read_parquet_metadata(BytesIO(_encoded(pl.DataFrame(schema=dict(schema)), None)))


def _encoded(table: pl.DataFrame, metadata: dict[str, str] | None) -> bytes:
    buffer = BytesIO()
    table.write_parquet(buffer, compression="zstd", compression_level=1, statistics=False, metadata=metadata)
    return buffer.getvalue()
