"""cliq repeats each retailer's day. A disagreement with the hourly file is a finding, not a fault."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import date

import polars as pl

from cregla.facts.asic.codes import kinds
from cregla.facts.asic.table import HOUR_COLUMNS
from cregla.facts.model import Notice, cell_name
from cregla.facts.sheets.sheet import Sheet, cell_place
from cregla.wording import ngettext, pesos

Settlement = tuple[date, str | None]  # a day and a version


@dataclass
class SummaryCheck:
    _summaries: list[tuple[Settlement, str, str | None, pl.DataFrame]] = field(default_factory=list)
    _totals: dict[Settlement, pl.DataFrame] = field(default_factory=dict)

    def add_summary(self, settlement: Settlement, sheet: Sheet, cells: pl.DataFrame) -> None:
        self._summaries.append((settlement, sheet.file.name, sheet.name, cells))

    def add_hourly(self, settlement: Settlement, rows: pl.DataFrame) -> None:
        headings = {code: name for name, codes in kinds().summary.columns.items() for code in codes}
        self._totals[settlement] = (
            rows.lazy()
            .filter(pl.col("code").is_in(list(headings)))
            .unique(["code", "entity"])
            .select("entity", heading=pl.col("code").replace(headings), total=pl.sum_horizontal(HOUR_COLUMNS))
            .group_by("entity", "heading")
            .agg(pl.sum("total"))
            .collect()
        )

    def notices(self) -> Iterator[Notice]:
        compared = [
            cells.lazy()
            .join(self._totals[settlement].lazy(), on=["entity", "heading"], how="left")
            .with_columns(pl.col("total").fill_null(0), file=pl.lit(file), sheet=pl.lit(sheet, pl.String))
            for settlement, file, sheet, cells in self._summaries
            if settlement in self._totals
        ]
        if not compared:
            return
        summary, gap = kinds().summary, (pl.col("value") - pl.col("total")).abs()
        differing = pl.concat(compared).filter(gap > summary.tolerance).collect()
        if differing.is_empty():
            return
        worst = differing.sort(-gap, "file", "row", "column").row(0, named=True)
        yield Notice.of(
            "summary_differs",
            lambda: ngettext(
                "XM's files disagree on {count} daily total. {place} gives {agent} {stated} COP "
                "under {heading}, but its hours in {kind} add up to {total}. The hours are used.",
                "XM's files disagree on {count} daily totals. The largest gap: {place} gives {agent} "
                "{stated} COP under {heading}, but its hours in {kind} add up to {total}. "
                "The hours are used.",
                differing.height,
                place=cell_place(worst["file"], cell_name(worst["sheet"], worst["row"], worst["column"])),
                agent=worst["entity"],
                stated=pesos(worst["value"]),
                heading=worst["heading"],
                kind=summary.of,
                total=pesos(worst["total"]),
            ),
        )
