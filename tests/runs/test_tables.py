from io import BytesIO

import polars as pl

from cregla.runs.tables import LARGE_ROWS, parquet, parts_of


def test_only_a_column_that_never_varies_is_kept_apart():
    at = pl.int_range(LARGE_ROWS)
    table = pl.select(
        one_differs=at == 7,
        one_missing=pl.when(at != 7).then(1),
        date=1,
        same=2,
        missing=pl.lit(None, pl.Int8),
    )
    parts = parts_of("a.parquet", table)
    assert parts["a.parquet"].columns == ["one_differs", "one_missing", "date"]
    assert parts["a.constants.parquet"].to_dicts() == [{"same": 2, "missing": None}]
    assert list(parts_of("a.parquet", table.slice(1))) == ["a.parquet"]


def test_an_enum_is_read_back_as_text():
    table = pl.DataFrame({"plant": ["B", None, "A"]})
    stored = pl.read_parquet(BytesIO(parquet(table.cast(pl.Enum(["A", "B", "C"])))))
    assert stored.schema == table.schema
    assert stored.equals(table)
