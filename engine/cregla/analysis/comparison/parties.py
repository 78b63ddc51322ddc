"""Who the parties of a month are: the kind of each, and how much energy demand took."""

from collections.abc import Sequence
from datetime import date
from decimal import Decimal

import polars as pl

from cregla.analysis.comparison.changes import State
from cregla.analysis.comparison.month_states import MonthStates, SharedMonth
from cregla.evaluation.rows import Rows

DEMAND = "retail_demand"
GENERATION = "real_generation"
_KINDS = {"plant": "technology", "agent": "agent_activity"}


class Parties:
    @classmethod
    def of(cls, states: MonthStates, ends: tuple[State, State]) -> "Parties":
        """The very same object wherever the sides agree on all that it reads."""
        base, other = map(states.month, ends)
        keys = tuple(
            month.key(name) for month in (base, other) for name in (*_KINDS.values(), DEMAND, GENERATION)
        )
        return states.once(("parties", keys), lambda: cls(base, other, states.compared.days))

    def __init__(self, base: SharedMonth, other: SharedMonth, days: Sequence[date]) -> None:
        self._days = days
        self._kinds = {
            party: dict(
                pl.concat([self._rows(month, name) for month in (base, other)]).drop_nulls().iter_rows()
            )
            for party, name in _KINDS.items()
        }
        demand = self._rows(other, DEMAND)
        served = pl.concat([self._rows(base, DEMAND), demand]).filter(pl.col("value") > 0)
        self._buyers = served["entity"].unique().to_list()
        self.demand = _total(demand)
        self.generation = _total(self._rows(other, GENERATION))

    def describe(self, table: pl.DataFrame) -> pl.DataFrame:
        """Adds `group`, a plant's technology or an agent's activity, and `on_demand`."""
        plant, agent = (
            pl.col(party).replace_strict(self._kinds[party], default=None, return_dtype=pl.String)
            for party in _KINDS
        )
        is_agent = pl.col("plant").is_null()
        buys = pl.col("agent").is_in(pl.Series(self._buyers, dtype=pl.String).implode()).fill_null(False)
        return table.with_columns(
            group=pl.when(is_agent).then(agent).otherwise(plant), on_demand=is_agent & buys
        )

    def _rows(self, month: SharedMonth, name: str) -> pl.DataFrame:
        keys = Rows.all(month.grid, month.vocabulary.quantities[name].grain).keys()
        table = keys.with_columns(value=month.column(name).values)
        return table.filter(pl.col("date").is_in(self._days)).select("entity", "value")


def _total(table: pl.DataFrame) -> Decimal | None:
    return None if table.is_empty() or table["value"].has_nulls() else Decimal(table["value"].sum())
