"""A run on one page that needs no other file: its totals, its caveats and the AGC indicators."""

from collections.abc import Mapping
from decimal import Decimal
from pathlib import Path
from typing import Any

import polars as pl
from markupsafe import Markup

from cregla.analysis.agc_indicators import MONTH, AgcIndicators, agc_indicators
from cregla.runs.run import Run
from cregla.views.html.charts import Bar, bar_chart, line_chart
from cregla.views.html.environment import render
from cregla.views.html.run_law import RunLaw
from cregla.views.run_notes import run_notes, totals_with_sum
from cregla.views.wording import Voice

_MOST_POINTS = 800
_MOST_HOURLY_DAYS = 7
_MILLION = 1_000_000


def write_report(run: Run, path: Path, voice: Voice) -> None:
    law, totals, indicators = RunLaw(run, voice), totals_with_sum(run, voice), agc_indicators(run)
    bars = []
    for own in totals[:-1]:
        amount = own.amount_cop if own.lines > own.missing else None
        bars.append(_bar(law.phrases.label(own.concept), amount, voice, complete=own.is_complete))
    title = voice.say(
        "Millions of COP received (+) or paid (−)", "Millones de COP recibidos (+) o pagados (−)"
    )
    page = render(
        "report/run.html",
        voice,
        law=law,
        totals=totals,
        chart=bar_chart(voice, title, bars) if len(bars) > 1 else "",
        notes=run_notes(run, voice),
        sources={source.file: source.sha256 for source in run.manifest.sources},
        agc=_AgcSection(indicators, law) if indicators else None,
    )
    path.write_text(page, encoding="utf-8")


def _bar(label: str, pesos: Decimal | None, voice: Voice, *, complete: bool) -> Bar:
    if pesos is None:
        return Bar(label, None, voice.value(None))
    caveat = "" if complete else f" ({voice.say('incomplete', 'incompleto')})"
    return Bar(label, pesos, f"{voice.number(pesos / _MILLION, 1)}{caveat}")


class _AgcSection:
    def __init__(self, indicators: AgcIndicators, law: RunLaw) -> None:
        self.indicators, self.law, self.voice = indicators, law, law.voice
        self.total = indicators.total().row(0, named=True)
        self.months = indicators.by([MONTH]).to_dicts()
        days, say = len(law.run.manifest.days), self.voice.say
        if days <= _MOST_HOURLY_DAYS:
            self.step, period = say("hour", "hora"), [pl.col("date"), pl.col("hour")]
            label = pl.format("{} h{}", "date", "hour")
        elif days <= _MOST_POINTS:
            self.step, period, label = say("day", "día"), [pl.col("date")], pl.col("date").cast(pl.String)
        else:
            self.step, period, label = say("month", "mes"), [MONTH], pl.col("month").dt.strftime("%Y-%m")
        self.series = indicators.by(period).with_columns(label=label)

    def party(self, kind: str, row: Mapping[str, Any]) -> str:
        unknown = self.voice.say("Agent not on file", "Agente sin identificar")
        return self.law.party(kind, row["party"]) if row["party"] else unknown

    def monthly_cost(self) -> Markup:
        bars = [
            _bar(f"{own['month']:%Y-%m}", own["pay_cop"], self.voice, complete=not own["missing"])
            for own in self.months
            if own["missing"] is not None
        ]
        title = self.voice.say("Cost by month, millions of COP", "Costo por mes, millones de COP")
        return bar_chart(self.voice, title, bars)

    def cost(self) -> Markup:
        say = self.voice.say
        title = say(f"Cost by {self.step}, millions of COP", f"Costo por {self.step}, millones de COP")
        whole = pl.when(pl.col("missing") == 0).then(pl.col("pay_cop").cast(pl.Decimal(scale=8)) / _MILLION)
        return self._lines(title, {say("Cost", "Costo"): whole})

    def prices(self) -> Markup:
        say = self.voice.say
        series = {
            say("Highest AGC price", "Precio máximo de AGC"): pl.col("peak_price"),
            say("Mean AGC price", "Precio medio de AGC"): pl.col("mean_price"),
            say("Mean spot price", "Precio medio de bolsa"): pl.col("mean_spot_price"),
        }
        return self._lines(
            say(f"Prices by {self.step}, COP/kWh", f"Precios por {self.step}, COP/kWh"), series
        )

    def pay_shares(self, kind: str) -> Markup:
        voice, entity = self.voice, self.law.phrases.entity(kind)
        bars = [
            Bar(self.party(kind, own), own["pay_share"], self.percent(own["pay_share"]))
            for own in self.indicators.shares(kind).to_dicts()
        ]
        title = voice.say(f"Share of the pay by {entity}", f"Participación en el pago por {entity}")
        return bar_chart(voice, title, bars)

    def pay_against_band(self) -> Markup:
        voice, bars = self.voice, []
        for own in self.indicators.shares("plant").drop_nulls(["pay_share", "band_share"]).to_dicts():
            points = own["pay_share"] - own["band_share"]
            bars.append(Bar(self.party("plant", own), points, voice.number(points, 1)))
        title = voice.say(
            "Share of the pay less share of the band, in points",
            "Participación en el pago menos participación en la holgura, en puntos",
        )
        return bar_chart(voice, title, bars) if bars else Markup()

    def percent(self, share: Decimal | None) -> str:
        return "–" if share is None else f"{self.voice.number(share, 1)}{self.voice.say('%', ' %')}"

    def _lines(self, title: str, series: Mapping[str, pl.Expr]) -> Markup:
        values = self.series.select(**series).to_dict(as_series=False)
        return line_chart(self.voice, title, self.series["label"].to_list(), values)
