"""XM gives an agent's demand in a row for each market. These are the only rows that are ever added up."""

from collections.abc import Sequence
from datetime import date

import polars as pl

from cregla.facts.cells import Faults
from cregla.facts.dates import CellError
from cregla.facts.model import Notice
from cregla.facts.spelling import heading
from cregla.wording import _, ngettext

_KEYS = ("version", "entity", "date", "hour")
_BOTH_MARKETS = ("regulado", "noregulado")


def market_names(cells: pl.Series) -> pl.Series:
    texts = cells.cast(pl.String).fill_null("")
    return texts.replace({text: heading(text) for text in texts.unique()})


def added_up(parts: Sequence[pl.DataFrame], faults: Faults) -> pl.DataFrame:
    """One row for each key, at its first cell. `is_sum` marks those that add several cells."""
    cells = pl.concat(parts).sort("row", "column")
    cells = cells.unique([*_KEYS, "market", "value"], keep="first", maintain_order=True)
    repeated = ~pl.struct(*_KEYS, "market").is_first_distinct()
    unnamed = (pl.col("market") == "") & (pl.col("market") != "").any().over(_KEYS)
    placed = cells.with_columns(cell=None)
    cause = _("an earlier row gives another value for the same agent, hour and market")
    faults.add_all(placed.filter(repeated), CellError(cause, _("Correct or remove one of the two.")))
    cause = _("the row names no market, though others of the same agent and hour do")
    faults.add_all(
        placed.filter(unnamed), CellError(cause, _("Fill it in, or write Total if it is a total."))
    )
    # A blank in one market leaves the whole unknown.
    cells = cells.filter(pl.col("value").is_not_null().all().over(_KEYS))
    sums = cells.group_by(_KEYS, maintain_order=True).agg(
        pl.col("row", "column").first(), pl.col("value").sum(), is_sum=pl.len() > 1
    )
    return sums.with_columns(pl.col("entity").cast(pl.Enum(sums["entity"].drop_nulls().unique().sort())))


def days_of_one_market(parts: Sequence[pl.DataFrame]) -> set[tuple[str | None, date]]:
    """By version. A day's first settlement may have only regulated demand."""
    markets = pl.concat(part.select("version", "date", "market").unique() for part in parts).unique()
    counts = markets.filter(pl.col("market").is_in(_BOTH_MARKETS)).group_by("version", "date").len()
    return set(counts.filter(pl.col("len") == 1).drop("len").rows())


def one_market_notice(file: str, days: set[date]) -> Notice:
    return Notice.of(
        "one_market",
        lambda: ngettext(
            "{file}: on {count} day, {day}, it has only regulated or only unregulated demand, "
            "so an agent's demand may be incomplete.",
            "{file}: on {count} days, first on {day}, it has only regulated or only unregulated demand, "
            "so an agent's demand may be incomplete.",
            len(days),
            file=file,
            day=min(days),
        ),
    )
