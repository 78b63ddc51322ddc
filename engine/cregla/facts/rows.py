"""Tell a sheet's rows of data from its titles, totals and notes, and date each one."""

from collections.abc import Mapping
from datetime import date

import polars as pl

from cregla.facts import limits
from cregla.facts.catalogue import FAULTY_ROWS, SOUND_ROWS, TOTAL_ROW
from cregla.facts.cells import Faults, as_text
from cregla.facts.dates import CellError, order_of_months, parse_hour, parse_moment, shown_order
from cregla.facts.layouts.layout import Field, Layout
from cregla.facts.sheets.sheet import Sheet
from cregla.facts.spelling import heading, quoted
from cregla.facts.versions import read_label
from cregla.wording import _, ngettext

_OF_WHAT = r"(?: (?:del? )?(?:general|sin|sistema|nacional|d[ií]a|diario|mes|mensual|año|anual))?"
TOTAL = rf"(?i)^(?:(?:sub|gran |grand )?total(?:es|s)?{_OF_WHAT}|suma?):?$"
_UNSPLIT = r"[;,|\t]-?[0-9][0-9.,-]*(?:[;,|\t]|$)"


def cells_of(rows: pl.DataFrame, column: int) -> pl.DataFrame:
    return rows.select("row", column=pl.lit(column, pl.UInt16), cell=str(column))


def _distinct(cells: pl.Series) -> pl.Series:
    """Most often every row says the same, which is far quicker to find out."""
    cells = cells.drop_nulls()
    return (cells[:1] if len(cells) and (cells == cells[:1]).all() else cells.unique()).cast(pl.String)


def says(rows: pl.DataFrame, words: Mapping[int, str]) -> pl.Expr:
    """Whether a row has these words in these columns, however they are spelt."""
    tests = [pl.lit(True)]
    for column, word in words.items():
        spellings = [cell for cell in _distinct(rows[str(column)]) if heading(cell) == heading(word)]
        if not spellings:
            return pl.lit(False)
        tests.append(pl.col(str(column)).cast(pl.String).is_in(spellings))
    return pl.all_horizontal(tests)


def check_widths(rows: pl.DataFrame, width: int, faults: Faults, *, may_be_short: bool) -> None:
    long = rows.filter("overflows").select("row", column=width + 1, cell=None)
    remedy = _("If a number or a name holds the separator, put it in quotes.")
    faults.add_all(long, CellError(_("the row has more cells than the header"), remedy))
    if not may_be_short:
        # In XM's tables the lost cells of a row cut short would pass for zeros.
        short = rows.filter(pl.col("fields") < width).select("row", column=pl.col("fields"), cell=None)
        faults.add_all(short, CellError(_("the row ends before the header does"), _("Download it again.")))


class Rows:
    def __init__(self, sheet: Sheet, layout: Layout, date_order: str | None, faults: Faults) -> None:
        self.sheet, self.layout, self.faults = sheet, layout, faults
        self.asked_order = date_order
        self.order: str | None = None
        self.totals = 0
        self.notes: list[tuple[int, str]] = []  # below the header, by row; one may state a unit

    def data(self, batch: pl.DataFrame) -> pl.DataFrame:
        """The rows that hold data, with their `date`, `hour` and `version`."""
        rows = self._without_furniture(batch.filter(pl.col("row") > self.layout.header_row))
        if self.layout.prepare:
            rows = self.layout.prepare(rows)
        if not any(field.takes == TOTAL_ROW for field in self.layout.fields):
            rows = rows.filter(~pl.col("is_total"))
        if self.layout.header_row and self.sheet.separator:
            check_widths(rows, self.layout.width, self.faults, may_be_short=self.layout.format == "plain")
        date_, hour = self._moments(rows)
        if self.layout.hour:
            hour = self.faults.convert(cells_of(rows, self.layout.hour), parse_hour, pl.UInt8)
        version: pl.Series | pl.Expr = pl.lit(None, pl.String)
        if self.layout.version:
            version = self.faults.convert(cells_of(rows, self.layout.version), read_label, pl.String)
        return rows.with_columns(date=date_, hour=hour, version=version)

    def of_field(self, field: Field, rows: pl.DataFrame) -> pl.DataFrame:
        """Those of `data` that a field reads. Where it reads their faults, they gain a `finding`."""
        rows = rows.filter(pl.col("is_total") == (field.takes == TOTAL_ROW), says(rows, field.where))
        if not field.ends_row:
            return rows
        last, width = field.columns[-1], self.layout.width
        later = [pl.col(str(column)).is_not_null() for column in range(last + 1, width + 1)]
        wrong_length = pl.any_horizontal(pl.col(str(last)).is_null(), "overflows", *later)
        if field.takes in ("", TOTAL_ROW):
            cause = ngettext(
                "{quantity} takes {count} value, in this cell",
                "{quantity} takes {count} values, the last in this cell",
                len(field.columns),
                quantity=field.quantity.local_name,
            )
            self.faults.add_all(
                cells_of(rows.filter(wrong_length), last), CellError(cause, _("Check the row."))
            )
            return rows
        values = pl.col(map(str, field.columns))
        unreadable = pl.any_horizontal(~values.str.contains(r"^[0-9]{1,9}(?:[.,][0-9]+)?$").fill_null(True))
        if "malformed" in rows.columns:
            unreadable |= pl.col("malformed")
        length = pl.sum_horizontal(values.is_not_null()) + pl.col("overflows") * (pl.col("fields") - width)
        rows = rows.filter((unreadable | (length != len(field.columns))) != (field.takes == SOUND_ROWS))
        return rows.with_columns(finding=(unreadable if field.takes == FAULTY_ROWS else length))

    def _without_furniture(self, rows: pl.DataFrame) -> pl.DataFrame:
        """Drop blank rows, notes and repeated headers, and mark the totals."""
        layout = self.layout
        columns = [str(column) for column in range(1, layout.width + 1)]
        filled = pl.sum_horizontal(pl.col(columns).is_not_null())
        keep = (filled > 0) | pl.col("overflows")
        values = {str(column) for field in layout.fields for column in field.columns}
        if self.sheet.named_columns:
            return rows.filter(keep).with_columns(is_total=False)
        first = pl.col("1")
        keep &= ~first.str.starts_with("# ").fill_null(False)
        if "1" not in values and layout.has_notes:
            alone = (filled == 1) & first.is_not_null()
            if layout.header_row:
                unsplit = cells_of(rows.filter(keep, alone, first.str.contains(_UNSPLIT)), 1)
                self.faults.add_all(
                    unsplit, CellError(_("the whole row is in one cell"), _("Use one separator."))
                )
            # A note is alone on its row. A row cut short after its date is not a note.
            keep &= ~alone | first.str.contains(r"^[0-9/.: -]+$")
        if layout.header_row:
            remarks = rows.filter(~keep, first.is_not_null()).head(limits.HEADER_ROWS)
            self.notes += remarks.select(
                "row", pl.concat_str(columns, separator=" ", ignore_nulls=True)
            ).rows()
            header = zip(columns, self.sheet.head[layout.header_row - 1], strict=False)
            keep &= ~pl.all_horizontal(pl.col(column).eq_missing(cell) for column, cell in header if cell)
        rows = rows.filter(keep).with_columns(is_total=self._is_total())
        self.totals += int(rows["is_total"].sum())
        return rows

    def _is_total(self) -> pl.Expr:
        """A key says so; or the first cell does and a key is blank. Elsewhere the word is only a remark."""
        layout = self.layout
        found = {*layout.dates, layout.hour, layout.selector, *(field.entity for field in layout.fields)}
        keys = [str(column) for column in found if column]
        markets = {str(field.market) for field in layout.fields if field.market}
        says_total = {key: pl.col(key).str.contains(TOTAL).fill_null(False) for key in (*keys, *markets, "1")}
        if not keys:
            return says_total["1"]
        lacks_key = pl.any_horizontal(pl.col(keys).is_null())
        return pl.any_horizontal(*(says_total[key] for key in (*keys, *markets)), says_total["1"] & lacks_key)

    def _moments(self, rows: pl.DataFrame) -> tuple[pl.Series | pl.Expr, pl.Series | pl.Expr]:
        layout, no_hour = self.layout, pl.lit(None, pl.UInt8)
        if not layout.dates:
            return pl.lit(layout.day, pl.Date), no_hour
        cells = cells_of(rows, layout.dates[0])
        if len(layout.dates) > 1:
            parts = (pl.col(str(column)).cast(pl.String).str.replace(r"\.0$", "") for column in layout.dates)
            cells = cells.with_columns(cell=rows.select(pl.concat_str(parts, separator=" ")).to_series())
        texts = list(map(as_text, cells["cell"].drop_nulls().unique()))
        self.order = self.order or shown_order(texts)
        monthly = any(field.per == "month" for field in layout.fields) or all(
            field.quantity.grain.time == "month" for field in layout.fields
        )
        order = self.order or self.asked_order or (order_of_months(texts) if monthly else None)

        def moment(text: str) -> tuple[date, int]:
            day, hour = parse_moment(text, order, monthly=monthly)
            if hour > 1 and not layout.hour_in_date:
                remedy = _("Write the date alone, and the hour, from 1 to 24, in a column named hour.")
                raise CellError(_("{cell} has a time of day", cell=quoted(text)), remedy)
            return day, hour

        days = self.faults.convert(cells, lambda text: moment(text)[0], pl.Date)
        if not layout.hour_in_date or self.faults:
            return days, no_hour
        return days, self.faults.convert(cells, lambda text: moment(text)[1], pl.UInt8)
