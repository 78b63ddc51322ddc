"""What AGC cost in a run, who was paid and at what prices: the indicators of CSMEM's 2007 report."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from decimal import Decimal

import polars as pl

from cregla.evaluation.case_codes import FIRST_CASE
from cregla.evaluation.record import VALUES
from cregla.facts.model import NUMBER
from cregla.rulebook.agc_roles import AGC
from cregla.runs.run import Run

_PAY = (AGC.band_payment, AGC.energy_payment)
_HOUR = ["date", "hour"]
MONTH = pl.col("date").dt.truncate("1mo").alias("month")

_is_known = pl.col("amount_cop").is_not_null()
# A band counts only where its pay is known, so that the two shares cover the same lines.
# XM's total for an agent comes with no band, which leaves the sum unknown.
_paid_band = pl.col("band_kwh").filter(_is_known)
_TOTALS = {
    "band_kwh": pl.when(_is_known.any() & ~_paid_band.has_nulls()).then(_paid_band.sum()),
    "pay_cop": pl.when(_is_known.any()).then(pl.col("amount_cop").sum()),
    "missing": pl.col("amount_cop").null_count(),
}
_PUBLISHED = pl.col("amount_cop").filter(pl.col("status") == "published").sum().alias("published_cop")


@dataclass(frozen=True)
class AgcIndicators:
    """Every total comes with `missing`, the number of its lines that have no amount."""

    lines: pl.DataFrame  # date, hour, agent, plant, status, band_kwh, amount_cop and the price of the band
    spot: pl.DataFrame  # date, hour and spot_price
    shortfalls: pl.DataFrame  # date, hour and shortfall_kwh, where the run allocated the band itself
    not_settled: Sequence[date]  # months that have no lines for want of a whole input

    @property
    def published_cop(self) -> Decimal:
        """The part of the cost that was taken from XM rather than computed."""
        return Decimal(self.lines.select(_PUBLISHED).item())

    def total(self) -> pl.DataFrame:
        return self.lines.select(**_TOTALS)

    def shares(self, party: str, month: date | None = None) -> pl.DataFrame:
        """By plant or agent, best paid first, with percentages of the band and of the pay."""
        lines = self.lines.filter(month == MONTH) if month else self.lines
        totals = lines.group_by(party=party).agg(_PUBLISHED, **_TOTALS)
        band, pay = pl.col("band_kwh"), pl.col("pay_cop").cast(NUMBER)
        whole_band = pl.when(band.count() == pay.count()).then(band.sum())
        return totals.with_columns(
            band_share=_ratio(100 * band, whole_band), pay_share=_ratio(100 * pay, pay.sum())
        ).sort("pay_cop", "party", descending=[True, False], nulls_last=True)

    def by(self, period: Sequence[pl.Expr]) -> pl.DataFrame:
        """For each period of the run: totals, prices, and whose the highest price was and when."""
        price, spot = pl.col("price"), pl.col("spot_price")
        band = pl.col("band_kwh").filter(price.is_not_null())
        at_peak = pl.col("plant", *_HOUR).filter(price == price.max()).first().name.prefix("peak_")
        paid = self.lines.group_by(period).agg(
            at_peak,
            _PUBLISHED,
            **_TOTALS,
            peak_price=price.max(),
            worth=(price * pl.col("band_kwh")).sum(),
            priced=band.sum(),
        )
        spots = self.spot.group_by(period).agg(spot=spot.sum(), hours=spot.count().cast(NUMBER))
        names = [part.meta.output_name() for part in period]
        return (
            spots.join(paid, on=names, how="left")
            .with_columns(
                mean_price=_ratio(pl.col("worth"), pl.col("priced")),
                mean_spot_price=_ratio(pl.col("spot"), pl.col("hours")),
            )
            .drop("worth", "priced", "spot", "hours")
            .sort(names)
        )


def agc_indicators(run: Run) -> AgcIndicators | None:
    """None when the run pays for no AGC."""
    totals = [total for total in run.manifest.summary.totals if total.concept in _PAY]
    if not any(total.lines for total in totals):
        return None
    return AgcIndicators(
        pl.concat(_lines(run, month) for month in run.months),
        run.values(AGC.market_price).select(*_HOUR, spot_price="value").cast({"hour": pl.Int8}),
        pl.concat(_shortfalls(run, month) for month in run.months),
        sorted({month for total in totals for month in total.not_settled}),
    )


def _ratio(part: pl.Expr, whole: pl.Expr) -> pl.Expr:
    return part / pl.when(whole != 0).then(whole)


def _lines(run: Run, month: date) -> pl.DataFrame:
    is_band = pl.col("concept") == AGC.band_payment
    lines = run.scan_ledger(month).filter(pl.col("concept").is_in(_PAY))
    prices = run.values(AGC.paid_price, month).select(
        "date", pl.col("hour").cast(pl.Int8), plant="entity", price="value"
    )
    return (
        lines.select(
            *_HOUR,
            "agent",
            "plant",
            "status",
            "amount_cop",
            band_kwh=pl.when(is_band).then("quantity").otherwise(0),
        )
        .collect()
        .join(prices, on=[*_HOUR, "plant"], how="left")
        .with_columns(price=pl.when(pl.col("band_kwh") > 0).then("price"))
        .sort(*_HOUR, "plant")
    )


def _shortfalls(run: Run, month: date) -> pl.DataFrame:
    bands = run.read(VALUES, month, AGC.band, ["date"])
    days = [] if bands is None else bands.filter(pl.col("case") >= FIRST_CASE)["date"].unique().to_list()
    if not days:
        return pl.DataFrame(schema={"date": pl.Date, "hour": pl.Int8, "shortfall_kwh": NUMBER})
    short = run.values(AGC.shortfall, month).filter(pl.col("date").is_in(days), pl.col("value") > 0)
    return short.select("date", pl.col("hour").cast(pl.Int8), shortfall_kwh="value")
