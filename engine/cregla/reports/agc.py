"""What AGC cost in a run, at what prices, and who was paid."""

from collections.abc import Iterator, Mapping
from datetime import date
from decimal import Decimal
from typing import Any

import polars as pl

from cregla import wording
from cregla.analysis.agc_indicators import MONTH, AgcIndicators
from cregla.evaluation.grid import Key
from cregla.reports.blocks import (
    Bar,
    BarChart,
    Block,
    Column,
    Fact,
    Facts,
    LineChart,
    Paragraph,
    Section,
    Table,
)
from cregla.reports.figures import MILLION, bar_in_millions, figure
from cregla.reports.grounds import period
from cregla.runs.run import Run
from cregla.wording import _, number

Row = Mapping[str, Any]
_MOST_POINTS = 800
_MOST_HOURLY_DAYS = 7
_MOST_BARS = 36
_KILO = 1000


def agc_section(run: Run, indicators: AgcIndicators) -> Section:
    return _Agc(run, indicators).section()


class _Agc:
    def __init__(self, run: Run, indicators: AgcIndicators) -> None:
        self.run, self.indicators = run, indicators
        self.total = indicators.total().row(0, named=True)
        self.months = indicators.by([MONTH]).drop_nulls("missing").to_dicts()

    def section(self) -> Section:
        about = _(
            "The indicators of CSMEM's 2007 report. The cost is all that providers are paid in this run. "
            "The band is counted in one direction, and the mean AGC price is weighted by it."
        )
        is_complete = not (self.total["missing"] or self.indicators.not_settled)
        highest = self.indicators.lines.select(pl.max("price")).item()
        headlines = [
            Fact(_("Cost, COP"), figure(self.total["pay_cop"], is_complete=is_complete)),
            Fact(_("Band, MWh"), _band(self.total)),
            Fact(_("Highest price, COP/kWh"), figure(highest, is_complete=is_complete)),
        ]
        monthly = [
            Section(
                wording.month(row["month"]), [self._shares(kind, row["month"]) for kind in ("plant", "agent")]
            )
            for row in self.months
        ]
        blocks: list[Block] = [
            Paragraph(about, "muted"),
            *self._warnings(),
            Facts(headlines, are_headlines=True),
            Section(_("Cost and prices"), list(self._charts())),
            Section(_("By month, with prices in COP/kWh"), [self._by_month()], anchor="agc-months"),
            Section(
                _("By plant"),
                [self._pay_shares("plant"), self._pay_against_band(), self._shares("plant")]
                if self.indicators.lines["plant"].count()
                else [],
            ),
            Section(
                _("By company, as agent of each plant"), [self._pay_shares("agent"), self._shares("agent")]
            ),
            Section(_("Shares month by month"), monthly if len(monthly) > 1 else []),
        ]
        return Section(_("Secondary frequency regulation (AGC)"), blocks, anchor="agc")

    def _warnings(self) -> Iterator[Paragraph]:
        if missing := self.total["missing"]:
            text = _(
                "AGC lines with no amount: {count}. "
                "Costs, bands and shares leave them out, and the cost chart leaves a gap.",
                count=number(missing),
            )
            yield Paragraph(text, "bad")
        if months := ", ".join(map(wording.month, self.indicators.not_settled)):
            text = _(
                "Months whose AGC pay was not settled in full, and is left out: {months}.", months=months
            )
            yield Paragraph(text, "bad")
        if len(
            short := self.indicators.shortfalls.sort("shortfall_kwh", descending=True, maintain_order=True)
        ):
            day, hour, largest = short.row(0)
            text = _(
                "Hours in which the reserve was not covered: {count}. Largest shortfall: {power} MW, {when}.",
                count=number(len(short)),
                power=largest / _KILO,
                when=_hour(day, hour),
            )
            yield Paragraph(text, "bad")
        if published := self.indicators.published_cop:
            text = _(
                "Of the cost, {amount} COP is XM's own figure, taken unchecked.", amount=figure(published)
            )
            yield Paragraph(text, "caution")

    def _charts(self) -> Iterator[Block]:
        days = len(self.run.manifest.days)
        if days <= _MOST_HOURLY_DAYS:
            step, series = _("hour"), self.indicators.by([pl.col("date"), pl.col("hour")])
            labels = [f"{wording.day(day)} h{hour}" for day, hour in series["date", "hour"].rows()]
        elif days <= _MOST_POINTS:
            step, series = _("day"), self.indicators.by([pl.col("date")])
            labels = list(map(wording.day, series["date"]))
        else:
            step, series = _("month"), self.indicators.by([MONTH])
            labels = list(map(wording.month, series["month"]))
        if self.total["pay_cop"] is not None:
            if 1 < len(self.months) <= _MOST_BARS:
                bars = [
                    bar_in_millions(
                        wording.month(row["month"]), row["pay_cop"], is_complete=not row["missing"]
                    )
                    for row in self.months
                ]
                yield BarChart(_("Cost by month, millions of COP"), bars)
            cost = [
                pay / MILLION if missing == 0 else None
                for pay, missing in series["pay_cop", "missing"].rows()
            ]
            yield LineChart(_("Cost by {step}, millions of COP", step=step), labels, {_("Cost"): cost})
        prices = {title: series[name].to_list() for name, title in _prices().items()}
        yield LineChart(_("Prices by {step}, COP/kWh", step=step), labels, prices)

    def _by_month(self) -> Table:
        def price(name: str, title: str) -> Column[Row]:
            return Column(title, lambda row: figure(row[name]), "number")

        def peak(row: Row) -> str | None:
            plant = row["peak_plant"]
            return plant and f"{self._party('plant', plant)}, {_hour(row['peak_date'], row['peak_hour'])}"

        columns: list[Column[Row]] = [
            Column(_("Month"), lambda row: wording.month(row["month"]), "date"),
            *self._amounts(_("Cost, COP")),
            *(price(name, title) for name, title in reversed(_prices().items())),
            Column(_("First reached by"), peak),
        ]
        return Table.of(columns, self.months)

    def _shares(self, kind: str, month: date | None = None) -> Table:
        columns: list[Column[Row]] = [
            Column(
                str(self.run.rulebook.vocabulary.entities[kind].label),
                lambda row: self._party(kind, row["party"]),
            ),
            Column(_("Of the band"), lambda row: _percent(row["band_share"]), "number"),
            Column(_("Of the pay"), lambda row: _percent(row["pay_share"]), "number"),
            *self._amounts(_("Pay, COP")),
        ]
        return Table.of(columns, self.indicators.shares(kind, month).to_dicts())

    def _amounts(self, title: str) -> Iterator[Column[Row]]:
        yield Column(_("Band, MWh"), _band, "number")
        yield Column(title, lambda row: figure(row["pay_cop"], is_complete=not row["missing"]), "pesos")
        if self.indicators.published_cop:
            yield Column(_("Of which published by XM, COP"), lambda row: row["published_cop"], "pesos")

    def _pay_shares(self, kind: str) -> BarChart:
        title = _("Share of the pay by plant") if kind == "plant" else _("Share of the pay by agent")
        shares = self.indicators.shares(kind)["party", "pay_share"].rows() if self.total["pay_cop"] else []
        return BarChart(
            title, [Bar(self._party(kind, code), share, _percent(share)) for code, share in shares]
        )

    def _pay_against_band(self) -> BarChart:
        gaps = self.indicators.shares("plant").select("party", pl.col("pay_share") - pl.col("band_share"))
        bars = [
            Bar(self._party("plant", code), gap, number(gap, 1)) for code, gap in gaps.drop_nulls().rows()
        ]
        return BarChart(_("Share of the pay less share of the band, in points"), bars)

    def _party(self, kind: str, code: str | None) -> str:
        if code is None:
            return _("Known only by agent") if kind == "plant" else _("Agent not on file")
        name = self.run.manifest.names.get(kind, {}).get(code, code)
        return code if name == code else f"{name} ({code})"


def _prices() -> dict[str, str]:
    return {
        "peak_price": _("Highest AGC price"),
        "mean_price": _("Mean AGC price"),
        "mean_spot_price": _("Mean spot price"),
    }


def _hour(day: date, hour: int) -> str:
    return period(Key(None, day, hour), "hour")


def _band(row: Row) -> str:
    return figure(row["band_kwh"] and row["band_kwh"] / _KILO, 0)


def _percent(share: Decimal | None) -> str:
    return "–" if share is None else _("{share}%", share=number(share, 1))
