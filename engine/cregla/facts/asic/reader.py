"""Put ASIC's files in the store. They are many and small, so a month's are stored together."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from datetime import date
from decimal import Decimal

import polars as pl

from cregla.errors import CreglaError, refusal
from cregla.facts import limits
from cregla.facts.amounts import decimal_places
from cregla.facts.asic.codes import FORMAT, HourlyKind, kinds
from cregla.facts.asic.names import operating_day, other_kind, read_name
from cregla.facts.asic.summary import SummaryCheck
from cregla.facts.asic.table import (
    HOUR_COLUMNS,
    HourlyTable,
    cut_short,
    kind_by_content,
    read_hourly,
    read_summary,
)
from cregla.facts.layouts.layout import HOURS
from cregla.facts.model import NUMBER, Notice, Source
from cregla.facts.options import ReadOptions
from cregla.facts.report import QuantityReport, SheetReport
from cregla.facts.sheets.sheet import InputFile, Sheet
from cregla.facts.spelling import some
from cregla.facts.store import Block, Store, Supply
from cregla.language.grain import SYSTEM
from cregla.rulebook.vocabulary import Vocabulary
from cregla.wording import _

_Batch = tuple[str, date, tuple[int, ...]]  # a kind, a month, and where the hours are in its files


class AsicReader:
    def __init__(self, store: Store, vocabulary: Vocabulary, options: ReadOptions) -> None:
        self.store, self.vocabulary, self.options = store, vocabulary, options
        self._waiting: dict[_Batch, list[pl.DataFrame]] = defaultdict(list)
        self._summaries = SummaryCheck()
        self._unconfirmed_years: dict[str, int] = {}  # by folder
        self._doubtful_ends: list[str] = []

    def read(self, sheet: Sheet) -> SheetReport | None:
        """None for a sheet that is not ASIC's."""
        file, name = sheet.file, read_name(sheet.file)
        held, header = kind_by_content(sheet) or ("", None)
        if name is None:
            return self._unnamed(sheet, held)
        if header is None:
            if sheet.separator and name.version:
                raise not_of_its_kind(file, name.kind)
            return None
        has_agents = name.kind in kinds().hourly and kinds().hourly[name.kind].entity != SYSTEM
        if held and held != name.kind:
            cause = _("its name says {named}, but its rows are those of {held}", named=name.kind, held=held)
            raise refusal(sheet.at_row(header.row + 1), cause, _("Give it back the name that XM gave it."))
        if not held and (name.kind not in kinds().hourly or header.has("AGENTE") != has_agents):
            raise not_of_its_kind(file, name.kind)
        day, unconfirmed = operating_day(file, name, self.options.day)
        if unconfirmed:
            self._unconfirmed_years[unconfirmed] = day.year
        quantities: list[QuantityReport] = []
        if name.kind in kinds().hourly:
            table = read_hourly(header, kinds().hourly[name.kind], self.vocabulary)
            if not held and table.rows.is_empty():
                raise not_of_its_kind(file, name.kind)
            source = Source(file.name, file.sha256, FORMAT, sheet.name, name.version)
            quantities = self._keep(name.kind, day, source, table)
        else:
            self._summaries.add_summary((day, name.version), sheet, read_summary(header))
        versions = [name.version] if name.version else []
        return SheetReport(file.name, sheet.name, "read", FORMAT, name.kind, quantities, versions)

    def finish(self) -> None:
        for batch in list(self._waiting):
            self._store_batch(batch)

    def notices(self) -> Iterator[Notice]:
        yield from self._summaries.notices()
        if years := some(f"{folder} → {year}" for folder, year in self._unconfirmed_years.items()):
            yield Notice.of(
                "year_from_folder",
                lambda: _(
                    "ASIC's files state no year, so it was taken from a folder's name: {years}. "
                    "--day gives another.",
                    years=years,
                ),
            )
        if files := some(self._doubtful_ends):
            yield Notice.of(
                "unended_file",
                lambda: _(
                    "These files lack XM's final line break, so their last value may be cut: {files}.",
                    files=files,
                ),
            )

    @staticmethod
    def _unnamed(sheet: Sheet, held: str) -> SheetReport | None:
        if (kind := other_kind(sheet.file)) and kind.lower() not in kinds().names:
            return SheetReport(sheet.file.name, sheet.name, "unrelated", FORMAT, kind)
        if held:
            cause = _("it holds ASIC's {kind}, but its name does not say of which day", kind=held)
            remedy = _("Give it back the name that XM gave it, such as {name}.", name=held + "1001.tx2")
            raise refusal(sheet.place, cause, remedy)
        return None

    def _keep(self, name: str, day: date, source: Source, table: HourlyTable) -> list[QuantityReport]:
        kind, store, index = kinds().hourly[name], self.store, len(self.store.sources)
        store.sources.append(source)
        if table.doubtful_row:
            self._doubtful_ends.append(source.file)
        if name == kinds().summary.of:
            self._summaries.add_hourly((day, source.version), table.rows)
        rows_of = Counter(table.rows["code"].to_list())
        is_distinct = not table.rows.select("code", "entity").is_duplicated().any()
        reports = []
        for code, (quantity, unit) in kind.codes.items():
            # An agent with no row has zero; a figure of the system's with no row is unknown.
            if quantity in self.vocabulary.quantities and (rows_of[code] or kind.entity != SYSTEM):
                count, absent = rows_of[code] * len(HOURS), "" if kind.entity == SYSTEM else "zero"
                store.supplies[quantity][index] = Supply(
                    unit, "hour", absent, days={day}, values=count, is_distinct=is_distinct
                )
                reports.append(QuantityReport(quantity, unit, "hour", day, day, count))
        for quantity in sorted(kind.flags.keys() & self.vocabulary.quantities.keys()):
            store.supplies[quantity][index] = Supply("", "hour", "", days={day}, values=len(HOURS))
            self._store_flag(quantity, kind, day, index, table)
            reports.append(QuantityReport(quantity, "", "hour", day, day, len(HOURS)))
        for entity in table.rows["entity"].drop_nulls().unique().to_list():
            store.spellings[kind.entity].setdefault(entity, set()).add(index)
            store.dated[kind.entity].add(entity)

        batch = name, day.replace(day=1), tuple(table.columns)
        for other, tables in list(self._waiting.items()):
            if other[1] != batch[1] or sum(map(len, tables)) * len(HOURS) > limits.BATCH_CELLS // 2:
                self._store_batch(other)
        self._waiting[batch].append(table.rows.with_columns(date=day, source=pl.lit(index, pl.UInt32)))
        return sorted(reports, key=lambda report: report.quantity)

    def _store_flag(
        self, quantity: str, kind: HourlyKind, day: date, source: int, table: HourlyTable
    ) -> None:
        """Its cell is the first that makes it true; else the hour's heading."""
        codes = [code for code in table.other_codes if kind.flags[quantity].watches(code)]
        causes: list[int | None] = [None] * len(HOURS)
        if codes:
            first_rows = (pl.col("row").filter(pl.col(hour) != 0).min().alias(hour) for hour in HOUR_COLUMNS)
            causes = list(table.rows.filter(pl.col("code").is_in(codes)).select(first_rows).row(0))
        keys = pl.DataFrame(
            [
                pl.Series("entity", [None] * len(HOURS), pl.Enum([])),
                pl.Series("date", [day] * len(HOURS), pl.Date),
                pl.Series("hour", HOURS, pl.UInt8),
                pl.Series("row", [row or table.header_row for row in causes], pl.UInt32),
                pl.Series("column", table.columns, pl.UInt16),
            ]
        )
        values = pl.DataFrame({"value": [row is not None for row in causes]})
        block = Block(source, None, self.store.spill.put(keys), self.store.spill.put(values))
        self.store.blocks[quantity, day.replace(day=1)].append(block)

    def _store_batch(self, batch: _Batch) -> None:
        name, month, columns = batch
        kind, spill = kinds().hourly[name], self.store.spill
        rows = pl.concat(self._waiting.pop(batch))
        rows = rows.with_columns(pl.col("entity").cast(pl.Enum(rows["entity"].drop_nulls().unique().sort())))
        hours = pl.DataFrame({"hour": HOURS, "column": columns}, {"hour": pl.UInt8, "column": pl.UInt16})
        for (code,), part in rows.partition_by("code", as_dict=True).items():
            if code not in kind.codes:
                continue
            quantity = kind.codes[code][0]
            keys = hours.join(
                part.select("entity", "date", "row", "source"), how="cross", maintain_order="left_right"
            )
            values = pl.concat(part.select(HOUR_COLUMNS).get_columns(), rechunk=True).alias("value")
            if kind.entity == SYSTEM:
                keys, values = keys.filter(values.is_not_null()), values.drop_nulls()
            elif values.has_nulls():
                values = values.fill_null(pl.lit(0, NUMBER))
            step = Decimal(1).scaleb(-decimal_places(values))
            for source in part["source"].unique():
                self.store.supplies[quantity][source].step = step
            self.store.blocks[quantity, month].append(
                Block(None, None, spill.put(keys), spill.put(values.to_frame()))
            )


def not_of_its_kind(file: InputFile, kind: str) -> CreglaError:
    if not file.path.stat().st_size:
        return cut_short(file.name, _("the file is empty"))
    cause = _("its name says {kind}, but it does not hold that table of ASIC's", kind=kind)
    return refusal(
        file.name, cause, _("Download it again from XM, or give it back the name that XM gave it.")
    )
