"""Where several cells give the same value, they must agree."""

from collections.abc import Mapping, Sequence
from decimal import Decimal
from typing import Any

import numpy as np
import polars as pl

from cregla.errors import Problem
from cregla.facts import limits
from cregla.facts.model import NUMBER, Source
from cregla.facts.sheets.sheet import cell_place
from cregla.facts.store import Supply
from cregla.language.numbers import SMALLEST
from cregla.rulebook.vocabulary import Quantity
from cregla.wording import _, month, ngettext, number

KEYS = ("entity", "date", "hour")


def has_repeats(rows: pl.DataFrame) -> bool:
    """Whether a key repeats in one month's rows."""
    entity, day, hour = (rows[key].to_physical().fill_null(0).to_numpy().astype(np.int64) for key in KEYS)
    return bool(len(rows) and np.bincount((entity * 31 + day - day.min()) * 25 + hour).max() > 1)


def reconcile(
    quantity: Quantity, rows: pl.DataFrame, supplies: Mapping[int, Supply], sources: Sequence[Source]
) -> tuple[pl.DataFrame, list[Problem]]:
    """One row for each key, from the most precise file, and the cells that contradict it."""
    about = pl.DataFrame(
        [
            (
                index,
                max(supply.step or SMALLEST, SMALLEST),
                sources[index].format == "listing",
                sources[index].file,
            )
            for index, supply in supplies.items()
        ],
        schema={"source": pl.UInt32, "step": NUMBER, "listed": pl.Boolean, "file": pl.String},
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
        wrong = wrong.filter((gap + gap > pl.col("step")) | (pl.col("step") == pl.col("step_kept")))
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
    return kept.select(rows.columns), problems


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
