"""The columns of a plain table that give no value may still tell its rows apart, or qualify them."""

from collections.abc import Iterator

import polars as pl

from cregla.facts import limits
from cregla.facts.cells import Faults, as_text
from cregla.facts.dates import CellError
from cregla.facts.layouts.layout import Layout
from cregla.facts.remarks import Remark
from cregla.facts.sheets.sheet import Sheet
from cregla.facts.spelling import quoted
from cregla.facts.units import adds_up
from cregla.wording import _

_TEXTS_KEPT = 2000  # of each column; beyond that it holds data rather than remarks


class UnreadColumns:
    def __init__(self, sheet: Sheet, layout: Layout) -> None:
        self._sheet, self._layout = sheet, layout
        fields = [field for field in layout.fields if not field.quantity.type.refers_to]
        entities = {field.entity for field in fields if field.entity}
        keys = {*layout.dates, layout.hour, layout.version, *(unit.column for unit in layout.units)}
        read = keys | entities | {column for field in fields for column in field.columns}
        every = range(1, layout.width + 1) if layout.format == "plain" and fields else ()
        self._columns = [str(column) for column in every if column not in read]
        self._keys = ["date", "hour", "version", *map(str, sorted(entities))]
        self._amounts = [str(field.columns[0]) for field in fields if adds_up(field.quantity)]
        self._batches: list[pl.DataFrame] = []
        self._texts: dict[str, dict[str, int]] = {column: {} for column in self._columns}  # with first rows

    def add(self, rows: pl.DataFrame) -> None:
        for column, texts in self._texts.items():
            written = (
                rows.select("row", column).drop_nulls().unique(column, keep="first", maintain_order=True)
            )
            for row, cell in written.head(max(_TEXTS_KEPT - len(texts), 0)).iter_rows():
                texts.setdefault(as_text(cell), row)
        if self._columns and self._amounts:
            is_not_zero = pl.col(self._amounts).cast(pl.String).str.contains("[1-9]")
            self._batches.append(rows.select("row", *self._keys, *self._columns, is_not_zero))

    def remarks(self) -> Iterator[Remark]:
        for column, texts in self._texts.items():
            for text, row in texts.items():
                yield Remark(self._sheet.at(row, int(column)), text, self._heading(column))

    def check_repeats(self, faults: Faults) -> None:
        """Two units of a plant that generate alike would pass for one row written twice."""
        if not self._batches:
            return
        rows = pl.concat(self._batches, how="vertical_relaxed")
        for amount in self._amounts:
            repeats = rows.filter(amount).filter(pl.struct(self._keys).is_duplicated())
            repeats = repeats.with_columns(first=pl.col("row").first().over(self._keys))
            for column in self._columns:
                differing = repeats.filter(pl.col(column).ne_missing(pl.col(column).first().over(self._keys)))
                for row, first in differing.select("row", "first").head(limits.PROBLEMS_PER_FILE).rows():
                    cause = _(
                        "only {column} tells this row from row {row}, and rows are not added up by it",
                        column=quoted(self._heading(column)),
                        row=first,
                    )
                    remedy = _("If they are parts of one value, add them into one row. If not, delete one.")
                    faults.add(row, int(column), CellError(cause, remedy))
                if differing.height:
                    return

    def _heading(self, column: str) -> str:
        return self._sheet.head[max(self._layout.header_row, 1) - 1][int(column) - 1]
