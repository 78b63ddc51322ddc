"""Where several cells give the same value, they must agree."""

from collections.abc import Mapping, Sequence
from datetime import date
from decimal import Decimal
from typing import Any

import numpy as np
import polars as pl

from cregla.errors import Problem
from cregla.facts import limits
from cregla.facts.model import NUMBER, Notice, Source
from cregla.facts.sheets.sheet import cell_place
from cregla.facts.store import Supply
from cregla.language.numbers import SMALLEST
from cregla.rulebook.vocabulary import Quantity
from cregla.wording import _, month, ngettext, number

KEYS = ("entity", "date", "hour")
# From this place on, XM's services cut or round the same figure differently, by up to 1.1 in the last place.
_FINE_STEP = Decimal("0.0001")


def has_repeats(rows: pl.DataFrame) -> bool:
    """Whether a key repeats in one month's rows."""
    entity, day, hour = (rows[key].to_physical().fill_null(0).to_numpy().astype(np.int64) for key in KEYS)
    return bool(len(rows) and np.bincount((entity * 31 + day - day.min()) * 25 + hour).max() > 1)


def reconcile(
    quantity: Quantity,
    rows: pl.DataFrame,
    supplies: Mapping[int, Supply],
    sources: Sequence[Source],
    period: tuple[date, date],
) -> tuple[pl.DataFrame, list[Problem], set[date]]:
    """One row for each key, from the most precise file, and the cells that contradict it within the period.

    Outside the period a value in dispute is unknown, and its day is given last.
    """
    about = pl.DataFrame(
        [
            (
                index,
                max(supply.step or SMALLEST, SMALLEST),
                sources[index].format == "listing",
                sources[index].file,
                sources[index].format,
            )
            for index, supply in supplies.items()
        ],
        schema={
            "source": pl.UInt32,
            "step": NUMBER,
            "listed": pl.Boolean,
            "file": pl.String,
            "format": pl.String,
        },
        orient="row",
    )
    about = about.sort("listed", "step", "file", "source").drop("file").with_row_index("rank")
    ranked = rows.join(about, on="source").sort("rank", "row", "column")
    first = ranked.select(pl.struct(KEYS).is_first_distinct()).to_series()
    kept = ranked.filter(first)
    pairs = ranked.filter(~first).join(kept, on=KEYS, nulls_equal=True, suffix="_kept")
    # XM's listing shows the day of the download, so anything else outranks it.
    wrong = pairs.filter(pl.col("listed") == pl.col("listed_kept"), pl.col("value") != pl.col("value_kept"))
    if quantity.type.kind == "number":
        gap = (pl.col("value") - pl.col("value_kept")).abs()
        step = pl.col("step")
        is_coarser = step > pl.col("step_kept")
        is_rounded = is_coarser & (gap + gap <= step)
        is_last_digit = (step <= _FINE_STEP) & (gap + gap <= step + step + step)
        is_other_kind = is_coarser | (pl.col("format") != pl.col("format_kept"))
        wrong = wrong.filter(~is_rounded, ~(is_last_digit & is_other_kind))
    first_day = period[0].replace(day=1) if quantity.grain.time == "month" else period[0]
    is_used = pl.col("date").is_between(first_day, period[1])
    disputed = wrong.filter(~is_used).select(*KEYS, is_disputed=True).unique()
    kept = kept.join(disputed, on=KEYS, how="left", nulls_equal=True, maintain_order="left")
    kept = kept.with_columns(pl.when(pl.col("is_disputed").is_null()).then("value"))
    wrong = wrong.filter(is_used)
    wrong = wrong.sort("date", "hour", "entity", "rank", "row", "column")
    wrong = wrong.unique(["source", "row", "column"], keep="first", maintain_order=True)
    listed = wrong.head(limits.PROBLEMS_PER_FILE)
    problems = [_conflict(quantity, pair, sources) for pair in listed.iter_rows(named=True)]
    if wrong.height > listed.height:
        cause = ngettext(
            "{count} more cell conflicts in {month}",
            "{count} more cells conflict in {month}",
            wrong.height - listed.height,
            month=month(wrong["date"][0]),
        )
        problems.append(Problem(quantity.local_name, cause))
    return kept.select(rows.columns), problems, set(disputed["date"])


def disputed_elsewhere(quantity: Quantity, days: set[date]) -> Notice:
    return Notice.of(
        "conflict_outside_period",
        lambda: ngettext(
            "Files disagree on {quantity} on {count} day outside the period, {day}. "
            "Those values are not used.",
            "Files disagree on {quantity} on {count} days outside the period, first on {day}. "
            "Those values are not used.",
            len(days),
            quantity=quantity.local_name,
            day=min(days),
        ),
    )


def _conflict(quantity: Quantity, pair: Mapping[str, Any], sources: Sequence[Source]) -> Problem:
    def place(suffix: str) -> str:
        source = sources[pair["source" + suffix]]
        version = f" ({source.version})" if source.version else ""
        return cell_place(source.file, source.cell(pair["row" + suffix], pair["column" + suffix])) + version

    def shown(value: object) -> str:
        return f"{number(value)} {quantity.type.unit}" if isinstance(value, Decimal) else str(value)

    subject = quantity.local_name
    if pair["entity"]:
        subject = _("{quantity} of {entity}", quantity=subject, entity=pair["entity"])
    here, there = shown(pair["value"]), shown(pair["value_kept"])
    values = {"subject": subject, "day": pair["date"], "here": here, "there": there, "place": place("_kept")}
    if pair["hour"]:
        cause = _(
            "{subject} on {day}, hour {hour}, is {here} here, but {there} in {place}",
            hour=pair["hour"],
            **values,
        )
    else:
        cause = _("{subject} on {day} is {here} here, but {there} in {place}", **values)
    remedy = _("Correct or remove one of the two.")
    if sources[pair["source"]].version != sources[pair["source_kept"]].version:
        remedy += " " + _(
            "If they are different settlement versions, --version chooses among those that are stated."
        )
    return Problem(place(""), cause, remedy)
