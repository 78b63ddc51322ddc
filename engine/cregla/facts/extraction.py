"""Take the values out of a recognised sheet, and put them in the store with their cells."""

from collections.abc import Callable
from dataclasses import replace
from decimal import Decimal
from functools import partial
from typing import NamedTuple

import polars as pl

from cregla.facts.amounts import Numbers, negative_fault
from cregla.facts.catalogue import FAULTY_LENGTH, FAULTY_ROWS, TOTAL_ROW, blank_is_zero
from cregla.facts.cells import Faults, as_text, is_word, read_word
from cregla.facts.conversion import Conversion, unit_key
from cregla.facts.dates import CellError
from cregla.facts.keys import Keys, split_keys
from cregla.facts.layouts.layout import Field, Layout
from cregla.facts.markets import added_up, days_of_one_market, market_names, one_market_notice
from cregla.facts.model import DTYPES, NUMBER, Source
from cregla.facts.options import DECIMAL_MARKS, ReadOptions
from cregla.facts.remarks import (
    Remark,
    check_not_totals,
    dated_remarks,
    folder_names,
    names_and_comments,
    titles,
)
from cregla.facts.report import QuantityReport, SheetReport, describe
from cregla.facts.rows import Rows, cells_of
from cregla.facts.sheets.sheet import Sheet
from cregla.facts.store import Block, Store, Supply
from cregla.facts.subtotals import looks_like_summary
from cregla.facts.unread_columns import UnreadColumns
from cregla.facts.versions import in_order
from cregla.rulebook.vocabulary import Vocabulary
from cregla.wording import _


class _Market(NamedTuple):
    field: Field
    cells: pl.DataFrame
    step: Decimal | None
    unit: str


class Extraction:
    def __init__(
        self,
        sheet: Sheet,
        layout: Layout,
        source: Source,
        store: Store,
        vocabulary: Vocabulary,
        options: ReadOptions,
    ) -> None:
        self.sheet, self.layout, self.source, self.store = sheet, layout, source, store
        self.vocabulary = vocabulary
        self.faults = Faults(sheet)
        self.rows = Rows(sheet, layout, options.date_order, self.faults)
        asked = DECIMAL_MARKS.get(options.decimal or "")
        self.numbers = Numbers(sheet.separator, asked, typed_by_hand=layout.format == "plain")
        self.conversion = Conversion(sheet, layout, self.faults)
        self.sources: dict[tuple[str | None, bool], int] = {}  # by version, and whether its values are sums
        self.by_catalogue: set[str] = set()
        self.by_market: dict[str, list[_Market]] = {}  # by quantity; they are added once all are read
        self.unused = set(layout.unused)
        self.unread = UnreadColumns(sheet, layout)

    def run(self, on_row: Callable[[int], None]) -> None:
        read = {column for field in self.layout.fields for column in field.columns}
        for row, column in self.sheet.errors:
            if row > self.layout.header_row and column in read:
                self.faults.add(
                    row,
                    column,
                    CellError(
                        _("the cell's formula gives no value"), _("Mend it, and save it from a spreadsheet.")
                    ),
                )
        for batch in self.sheet.batches(self.layout.width):
            self._read(self.rows.data(batch))
            on_row(batch["row"][-1] if batch.height else 0)
        for batches in self.by_market.values():
            self._add_markets(batches)
        if not self.faults:
            self.unread.check_repeats(self.faults)
        self.faults.raise_any()
        self._check_remarks()
        self.store.notices += self.conversion.stated.notices()

    def _check_remarks(self) -> None:
        sheet, layout = self.sheet, self.layout
        remarks = [Remark(sheet.at(row, 1), text) for row, text in self.rows.notes]
        if layout.format != "plain":
            self.conversion.stated.check_hints(remarks)
            return
        remarks += [*self.unread.remarks(), *names_and_comments(sheet)]
        self.conversion.stated.check_hints([*remarks, *folder_names(sheet)])
        remarks = [*titles(sheet, layout), *remarks]
        check_not_totals(layout, remarks)
        self.store.dated_remarks.append(list(dated_remarks(layout, remarks)))

    def report(self) -> SheetReport:
        quantities = []
        for name, supplies in self.store.supplies.items():
            if given := [supplies[source] for source in self.sources.values() if source in supplies]:
                days = set().union(*(supply.days for supply in given))
                span = min(days, default=None), max(days, default=None)
                count = sum(supply.values for supply in given)
                quantities.append(QuantityReport(name, given[0].unit, given[0].per, *span, count))
        fields = self.layout.fields
        # SIMEM's shape can hold any of its variables, so none is expected.
        expected = {
            field.quantity.name for field in fields if not field.takes and self.layout.format != "simem"
        }
        has_other_rows = self.layout.selector and self.unused
        return describe(
            self.sheet,
            self.layout,
            "read" if quantities else "unrelated" if has_other_rows else "empty",
            quantities=sorted(quantities, key=lambda report: report.quantity),
            versions=in_order({version for version, _is_sum in self.sources if version}),
            unused=sorted(self.unused),
            by_catalogue=sorted(self.by_catalogue),
            decimal=self.numbers.mark,
            blank=sorted(expected.difference(report.quantity for report in quantities)),
            total_rows=0 if any(field.takes == TOTAL_ROW for field in fields) else self.rows.totals,
        )

    def _read(self, rows: pl.DataFrame) -> None:
        self.unread.add(rows)
        chosen = [(field, self.rows.of_field(field, rows)) for field in self.layout.fields]
        if self.layout.selector:
            used = pl.concat([part["row"] for _field, part in chosen] or [rows["row"].clear()])
            rest = rows.filter(~pl.col("row").is_in(used.implode()), ~pl.col("is_total"))
            self.unused.update(map(as_text, rest[str(self.layout.selector)].drop_nulls().unique()))
        names: dict[object, pl.Series] = {}
        stacks = [
            (field, self.conversion.with_cell_units(field, self._stack(field, part, names)))
            for field, part in chosen
            if part.height
        ]
        self.numbers.learn([cells["cell"] for field, cells in stacks if field.quantity.type.kind == "number"])
        shared: dict[object, list[Keys]] = {}
        for field, cells in stacks:
            if field.skips_strange_words:
                written = cells["cell"].drop_nulls().unique()
                strange = [cell for cell in written if not is_word(self.vocabulary, field.quantity, cell)]
                self.unused.update(map(as_text, strange))
                cells = cells.with_columns(pl.when(~pl.col("cell").is_in(strange)).then("cell"))
            if blank_is_zero(field.absent) or field.market or not cells["cell"].has_nulls():
                self._take(field, cells, shared)
            elif cells["cell"].null_count() < cells.height:
                self._take(field, cells.drop_nulls("cell"), {})
        if self.layout.names:
            kind, code, name = self.layout.names
            for pair in rows.select(str(code), str(name)).drop_nulls().sort(pl.all()).iter_rows():
                self.store.listed[kind].setdefault(as_text(pair[0]), as_text(pair[1]))

    def _stack(self, field: Field, rows: pl.DataFrame, names: dict[object, pl.Series]) -> pl.DataFrame:
        """One row for each cell of a field. `names` keeps those already read in this batch."""
        layout = self.layout
        if field.entity and field.selection not in names:
            names[field.selection] = self.faults.names(cells_of(rows, field.entity))
            self._note_summaries(field.quantity.grain.entity, names[field.selection], rows, field.entity)
        units = [pl.col(str(column.column)).alias(unit_key(column)) for column in layout.units]
        rows = rows.with_columns(
            entity=names[field.selection] if field.entity else pl.lit(None, pl.Enum([])),
        )
        if field.per == "month" or field.quantity.grain.time == "month":
            rows = rows.with_columns(pl.col("date").dt.truncate("1mo"))
        wide = len(field.columns) > 1
        if field.quantity.grain.time != "hour":
            rows = rows.with_columns(hour=pl.lit(None, pl.UInt8))
        self._check_keys(field, rows)
        findings = field.takes in (FAULTY_ROWS, FAULTY_LENGTH)
        columns = field.columns[:1] if findings else field.columns
        keys = rows.select("entity", "date", "hour", "version", "row", *units)
        if field.market:
            keys = keys.with_columns(market=market_names(rows[str(field.market)]))
        written = rows.select(["finding"] if findings else list(map(str, columns)))
        if not wide:
            return keys.with_columns(column=pl.lit(columns[0], pl.UInt16), cell=written.to_series())
        places = pl.DataFrame({"column": columns}, {"column": pl.UInt16})
        if field.quantity.grain.time == "hour":
            keys = keys.drop("hour")
            places = places.with_columns(hour=pl.int_range(1, len(columns) + 1, dtype=pl.UInt8))
        cells = written.unpivot()["value"].rechunk()
        return places.join(keys, how="cross", maintain_order="left_right").with_columns(cell=cells)

    def _note_summaries(self, kind: str, names: pl.Series, rows: pl.DataFrame, column: int) -> None:
        for name in filter(looks_like_summary, names.drop_nulls().unique(maintain_order=True)):
            place = self.sheet.at(rows["row"].filter(names == name)[0], column)
            self.store.summary_names.setdefault(kind, {}).setdefault(name, place)

    def _check_keys(self, field: Field, rows: pl.DataFrame) -> None:
        hour = self.layout.hour if field.quantity.grain.time == "hour" else None
        has_value = pl.any_horizontal(pl.col(str(column)).is_not_null() for column in field.columns)
        for column in filter(None, (*self.layout.dates, field.entity, hour)):
            if rows[str(column)].has_nulls():
                lacking = rows.filter(pl.col(str(column)).is_null(), has_value | blank_is_zero(field.absent))
                fault = CellError(
                    _("the row has values but no {key}", key=self._heading(column)),
                    _("Fill it in, or write Total if it is a total."),
                )
                self.faults.add_all(cells_of(lacking, column), fault)

    def _heading(self, column: int) -> str:
        """The file's word for a key."""
        if not (self.layout.header_row or self.sheet.named_columns):
            return _("name")
        return self.sheet.head[max(self.layout.header_row, 1) - 1][column - 1]

    def _take(self, field: Field, cells: pl.DataFrame, shared: dict[object, list[Keys]]) -> None:
        quantity, step, unit = field.quantity, None, ""
        if quantity.type.kind == "number":
            values, step, unit = self._amounts(field, cells)
        else:
            values = self.faults.convert(
                cells, partial(read_word, self.vocabulary, quantity), DTYPES[quantity.type.kind]
            )
        if self.faults:
            return
        if field.market:
            is_known = pl.col("cell").is_not_null() | blank_is_zero(field.absent)
            cells = cells.select(
                "version",
                pl.col("entity").cast(pl.String),
                "date",
                "hour",
                "row",
                "column",
                "market",
                value=pl.when(is_known).then(values),
            )
            self.by_market.setdefault(quantity.name, []).append(_Market(field, cells, step, unit))
        elif not field.skips_zeros:
            self._keep(field, cells, values, step, unit, shared)
        elif (is_given := values != 0).any():
            self._keep(field, cells.filter(is_given), values.filter(is_given), step, unit, {})

    def _add_markets(self, batches: list[_Market]) -> None:
        field, unit, parts = batches[0].field, batches[0].unit, [batch.cells for batch in batches]
        step = min((batch.step for batch in batches if batch.step), default=None)
        sums = added_up(parts, self.faults)
        if self.faults:
            return
        for (is_sum,), cells in sums.group_by("is_sum", maintain_order=True):
            self._keep(field, cells, cells["value"], step, unit, {}, is_sum=bool(is_sum))
        partial_days = days_of_one_market(parts)
        for (version, _is_sum), source in self.sources.items():
            if supply := self.store.supplies[field.quantity.name].get(source):
                supply.partial_days = {day for label, day in partial_days if label == version}
        if days := {day for _label, day in partial_days}:
            self.store.notices.append(one_market_notice(self.source.file, days))

    def _keep(
        self,
        field: Field,
        cells: pl.DataFrame,
        values: pl.Series,
        step: Decimal | None,
        unit: str,
        shared: dict[object, list[Keys]],
        *,
        is_sum: bool = False,
    ) -> None:
        quantity = field.quantity
        if not field.met_real_rows:
            self.by_catalogue.add(quantity.name)
        wide = len(field.columns) > 1
        like = field.selection, field.per, quantity.grain.time, wide and tuple(field.columns)
        if like not in shared:
            shared[like] = split_keys(cells, self.store.spill, wide=wide)
        for keys in shared[like]:
            source, part = self._source(keys.version, is_sum=is_sum), keys.part_of(values)
            supply = self._record(field, keys, part, source)
            supply.unit = supply.unit or unit
            supply.step = step and min(step, supply.step or step)
            piece = self.store.spill.put(part.to_frame("value"))
            block = Block(source, None if wide else field.columns[0], keys.piece, piece)
            self.store.blocks[quantity.name, keys.month].append(block)

    def _amounts(self, field: Field, cells: pl.DataFrame) -> tuple[pl.Series, Decimal, str]:
        quantity = field.quantity
        values, places = self.numbers.parse(cells["cell"])
        if values.null_count() > cells["cell"].null_count():
            self.faults.add_all(
                cells.filter(values.is_null() & cells["cell"].is_not_null()), self.numbers.fault
            )
        if quantity.non_negative and (negative := values < 0).any():
            self.faults.add_all(cells.filter(negative), partial(negative_fault, quantity))
        values, factor, unit = self.conversion.convert(field, cells, values)
        return values.fill_null(pl.lit(0, NUMBER)), factor.scaleb(-places), unit

    def _source(self, version: str | None, *, is_sum: bool) -> int:
        if (version, is_sum) not in self.sources:
            self.sources[version, is_sum] = len(self.store.sources)
            self.store.sources.append(replace(self.source, version=version, is_sum=is_sum))
        return self.sources[version, is_sum]

    def _record(self, field: Field, keys: Keys, values: pl.Series, source: int) -> Supply:
        quantity = field.quantity
        per = "hour" if self.layout.hour and field.per == "day" else field.per
        supply = self.store.supplies[quantity.name].setdefault(
            source, Supply("", per, field.absent, span=self.sheet.span)
        )
        supply.days.update(keys.days)
        supply.values += len(values)
        named = [(quantity.grain.entity, keys.names)]
        if quantity.type.refers_to:
            named.append((quantity.type.refers_to, values.unique().to_list()))
        for kind, names in named:
            for name in names:
                self.store.spellings[kind].setdefault(name, set()).add(source)
            if field.per:
                self.store.dated[kind].update(names)
        return supply
