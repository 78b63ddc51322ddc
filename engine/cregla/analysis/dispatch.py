"""Form the ideal dispatch and its prices from the offers alone, and set them beside the published ones."""

import json
from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass, replace
from decimal import Decimal

import polars as pl

from cregla.evaluation import marks
from cregla.evaluation.column import Column, merged
from cregla.evaluation.evaluation import Evaluation, Month
from cregla.evaluation.ledger import citations, listed
from cregla.evaluation.marks import Mark
from cregla.evaluation.rows import Rows
from cregla.facts.model import NUMBER
from cregla.rulebook.ordering import dependency_graph, reachable
from cregla.runs.run import Run

GENERATION = "ideal_generation"
HIGHEST_OFFER = "max_offer_price"
_PUBLISHED = f"published_{HIGHEST_OFFER}"
# It rests on the dispatch, but also on declarations that only the user can supply.
_DECLARED = {"inflexible"}
_PRICES = (HIGHEST_OFFER, "price_uplift", "spot_price", "tie_spot_price", "international_spot_price")
_OF_PLANTS = ("merit_price", GENERATION, "inflexible", "marginal_plant")
_DAYS = pl.Schema(
    {
        "date": pl.Date(),
        "outcome": pl.String(),  # solved, or why not: infeasible, time-limit or lacks-data
        "cost_cop": pl.Decimal(38, 2),
        "gap": NUMBER,  # relative; null for a merit order, which is exact
        "details": pl.List(pl.String()),
        "rule": pl.String(),
        "clause": pl.String(),
    }
)


@dataclass(frozen=True)
class Dispatch:
    days: pl.DataFrame
    prices: pl.DataFrame
    schedule: pl.DataFrame
    withheld: tuple[str, ...]  # results of a dispatch that the files gave, and that were not used
    marks: frozenset[Mark]
    evaluation: Evaluation

    @property
    def agreement(self) -> tuple[int, int, Decimal | None]:
        """Of the hours with a published highest offer: those reproduced, all, and the median error."""
        published = self.prices.drop_nulls(_PUBLISHED)
        errors = (published[HIGHEST_OFFER] - published[_PUBLISHED]).abs().drop_nulls().sort()
        middle = (errors[(len(errors) - 1) // 2] + errors[len(errors) // 2]) / 2 if len(errors) else None
        return int(published["reproduced"].sum()), len(published), middle


class Dispatcher:
    """Reads each month of `evaluation`, from whose facts the published results are gone."""

    def __init__(self, published: Evaluation) -> None:
        graph = dependency_graph(published.schedule.rules, across_days=False)
        results = {name for name in graph if GENERATION in reachable(graph, [name])} - _DECLARED
        facts = replace(published.facts, quantities=published.facts.quantities - results)
        self.published = published
        self.evaluation = replace(published, facts=facts, recomputed=published.passed_over | results)
        self._tables: dict[str, list[pl.DataFrame]] = defaultdict(list)
        self._marks: set[Mark] = set()

    def read(self, month: Month) -> dict[str, pl.DataFrame]:
        given = Month(self.published, month.grid.month).given(HIGHEST_OFFER)
        tables = _tables(month, None if given is None else given["value"])
        for name, table in (*tables.items(), ("days", _days(month))):
            self._tables[name].append(table)
        for column in (*_price_columns(month).values(), month.column(GENERATION)):
            self._marks |= set(column.marks)
        return tables

    def result(self) -> Dispatch:
        days, prices, schedule = (pl.concat(self._tables[name]) for name in ("days", "prices", "schedule"))
        withheld = tuple(sorted(self.published.facts.quantities - self.evaluation.facts.quantities))
        return Dispatch(days, prices, schedule, withheld, frozenset(self._marks), self.evaluation)


def stored_dispatch_tables(run: Run) -> Callable[[Month], dict[str, pl.DataFrame]]:
    """Rebuilds a run's CSV tables. The published price is read back: the run holds it nowhere else."""

    def rebuild(month: Month) -> dict[str, pl.DataFrame]:
        name = f"prices/{month.grid.month:%Y-%m}.csv"
        if name not in run.manifest.parts:
            return _tables(month, None)
        stored = pl.read_csv(run.part(name).read_bytes(), infer_schema=False)
        return _tables(month, stored[_PUBLISHED].cast(NUMBER))

    return rebuild


def _tables(month: Month, published: pl.Series | None) -> dict[str, pl.DataFrame]:
    schedule = _schedule(month)
    return {"prices": _prices(month, schedule, published), "schedule": schedule}


def _hours(month: Month) -> Rows:
    return Rows.all(month.grid, month.vocabulary.quantities[HIGHEST_OFFER].grain)


def _price_columns(month: Month) -> dict[str, Column]:
    """Those that some rule of the month forms."""
    return {
        name: month.formulas.spread(
            month.column(name), month.vocabulary.quantities[name].grain, _hours(month)
        )
        for name in _PRICES
        if month.rules_for(name)
    }


def _prices(month: Month, schedule: pl.DataFrame, published: pl.Series | None) -> pl.DataFrame:
    columns, nothing = _price_columns(month), pl.lit(None, NUMBER)
    found = merged(*(column.marks for column in columns.values()))
    table = (
        _hours(month)
        .keys()
        .with_columns(
            **{name: columns[name].values if name in columns else nothing for name in _PRICES},
            **{_PUBLISHED: nothing if published is None else published},
            assumed=listed(found, (marks.ASSUMED,)),
            lacks=listed(found, marks.GAPS),
            flags=listed(found, marks.FLAGS),
        )
    )
    error = (pl.col(HIGHEST_OFFER) - pl.col(_PUBLISHED)).abs()
    tolerance = next(
        check.spec.tolerance.absolute
        for check in month.evaluation.schedule.rulebook.audits
        if "spot_price" in check.spec.quantities
    )
    marginal = (
        schedule.filter("marginal_plant")
        .group_by("date", "hour")
        .agg(marginal_plant=pl.col("plant").str.join(", "))
    )
    joined = table.join(marginal, ["date", "hour"], "left", maintain_order="left")
    first = ("date", "hour", "marginal_plant", *_PRICES, _PUBLISHED)
    return joined.select(*first, (error <= tolerance).alias("reproduced"), "assumed", "lacks", "flags")


def _schedule(month: Month) -> pl.DataFrame:
    """The plants that generate, hour by hour."""
    rows = Rows.all(month.grid, month.vocabulary.quantities[GENERATION].grain)
    table = rows.keys().with_columns(
        **{name: month.column(name).values for name in _OF_PLANTS},
        reason=citations(month, month.resolve(GENERATION).codes, rows)["case"],
    )
    generating = table.rename({"entity": "plant"}).filter(pl.col(GENERATION) > 0)
    return generating.select("date", "hour", "plant", *_OF_PLANTS, "reason")


def _days(month: Month) -> pl.DataFrame:
    resolved = month.resolve(GENERATION)
    size, days = month.grid.rows_per_day(month.vocabulary.quantities[GENERATION].grain), []
    for at, day in enumerate(month.grid.days):
        # A day's dispatch succeeds or fails whole, and every plant that it decides carries its details.
        positions = range(at * size, (at + 1) * size)
        first = next((row for row in positions if row in resolved.details), positions.start)
        details = json.loads(resolved.details.get(first, "{}"))
        rule, case = month.evaluation.codes.entry(int(resolved.codes[first])) or (None, None)
        is_solved = resolved.column.values[first] is not None
        figures = [Decimal(details.pop(name)) if name in details else None for name in ("cost_cop", "gap")]
        outcome = "solved" if is_solved else case.id if case else "lacks-data"
        said = [f"{name}: {value}" for name, value in details.items()]
        days.append((day, outcome, *figures, said, rule and rule.id, rule and rule.clause.citation))
    return pl.DataFrame(days, _DAYS, orient="row")
