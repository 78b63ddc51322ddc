"""One payment in one month: the lines of both sides, and each step's share of their difference."""

from collections.abc import Iterator, Sequence
from decimal import Decimal
from functools import cached_property

import polars as pl

from cregla.analysis.comparison.changes import State
from cregla.analysis.comparison.month_states import MonthStates
from cregla.analysis.comparison.steps import Step
from cregla.errors import CreglaError
from cregla.evaluation.ledger import Lines
from cregla.evaluation.ledger_schema import LEDGER_SCHEMA

PESOS = LEDGER_SCHEMA["amount_cop"]
NOTHING = pl.lit(Decimal(0), PESOS)
KEYS = ("date", "hour", "agent", "plant", "item")
PARTY = ("agent", "plant")
SIDES = ("base", "other")
PAIR_SCHEMA = pl.Schema(
    {name: LEDGER_SCHEMA[name] for name in (*KEYS, "concept")}
    | dict.fromkeys(("base_cop", "other_cop", "difference_cop"), PESOS)  # null where missing
    | dict.fromkeys(("base_clause", "other_clause", "base_lacks", "other_lacks"), pl.String())
)
_NO_SUMS = pl.DataFrame(schema={name: LEDGER_SCHEMA[name] for name in (*PARTY, "amount_cop")})


class InseparableError(Exception):
    """After `step`, some lines that both sides settle have no amount until `until` is applied too."""

    def __init__(self, step: Step, until: Step) -> None:
        self.step, self.until = step, until


class Amounts:
    def __init__(self, states: MonthStates, concept: str, ends: tuple[State, State]) -> None:
        self.states, self.concept = states, concept
        self.ends = [states.lines(state, concept) for state in ends]
        self.key = tuple(states.lines_key(state, concept) for state in ends)
        self.is_reached = self.ends[0] is not self.ends[1]
        self.is_settled = not any(lines.not_settled for lines in self.ends)
        self._sums: dict[int, pl.DataFrame | None] = {}
        self._differences: dict[tuple[int, int], pl.DataFrame] = {}

    @cached_property
    def pairs(self) -> pl.DataFrame:
        return self._paired()

    @cached_property
    def _apart(self) -> pl.DataFrame:
        return self.pairs[list(KEYS)].filter(self.pairs["difference_cop"].is_null())

    def effects(self, steps: Sequence[Step]) -> Iterator[tuple[int, str, pl.DataFrame | None]]:
        """By step and column, each party's gain. None when the step alone leaves some line missing."""
        if not self.is_reached or not self.is_settled:
            return
        for at, step in enumerate(steps):
            if self._sum(step.after) is None:
                until = next(later for later in steps[at:] if self._sum(later.after) is not None)
                raise InseparableError(step, until)
            for column, before, after in (
                ("effect_cop", step.before, step.after),
                ("alone_cop", step.needs, step.alone),
            ):
                old, new = self._sum(before), self._sum(after)
                if old is None or new is None:
                    yield at, column, None
                elif old is not new:
                    yield at, column, self._gains(old, new)

    def _gains(self, old: pl.DataFrame, new: pl.DataFrame) -> pl.DataFrame:
        if (key := (id(old), id(new))) not in self._differences:
            self._differences[key] = _by_party(pl.concat([new, old.with_columns(-pl.col("amount_cop"))]))
        return self._differences[key]

    def _table(self, lines: Lines) -> pl.DataFrame:
        compared = self.states.compared
        if compared.facts[0].days == compared.facts[1].days:
            return lines.table
        is_monthly = compared.vocabulary.quantities[self.concept].grain.time == "month"
        return lines.table if is_monthly else lines.table.filter(pl.col("date").is_in(compared.days))

    def _paired(self) -> pl.DataFrame:
        """A side with no line has nothing to pay, unless it could not settle the payment at all."""
        base, other = (
            self._table(lines).select(
                *KEYS,
                pl.col("amount_cop").alias(f"{side}_cop"),
                pl.col("clause", "lacks", "status").name.prefix(f"{side}_"),
            )
            for side, lines in zip(SIDES, self.ends, strict=True)
        )
        if self.is_reached and not base.select(KEYS).equals(other.select(KEYS)):
            pairs = base.join(other, KEYS, how="full", coalesce=True, nulls_equal=True)
        else:
            pairs = base.hstack(other.drop(KEYS))
        for side, lines in zip(SIDES, self.ends, strict=True):
            if lines.not_settled:
                pairs = pairs.with_columns(pl.lit(", ".join(lines.not_settled)).alias(f"{side}_lacks"))
            else:
                amount = pl.when(pl.col(f"{side}_status").is_null()).then(NOTHING).otherwise(f"{side}_cop")
                pairs = pairs.with_columns(amount.alias(f"{side}_cop"))
        difference = pl.col("other_cop") - pl.col("base_cop")
        pairs = pairs.with_columns(concept=pl.lit(self.concept), difference_cop=difference)
        return pairs.select(PAIR_SCHEMA.names()).cast(PAIR_SCHEMA)

    def _sum(self, state: State) -> pl.DataFrame | None:
        """Each party's total in a state, over the lines that are not set apart."""
        try:
            lines = self.states.lines(state, self.concept)
        except CreglaError:  # both sides work, so this is a clash between their rules
            return None
        if id(lines) not in self._sums:
            self._sums[id(lines)] = None if lines.not_settled else self._sum_of(lines)
        return self._sums[id(lines)]

    def _sum_of(self, lines: Lines) -> pl.DataFrame | None:
        if not lines.count:
            return _NO_SUMS
        table = self._table(lines)[[*KEYS, "amount_cop"]]
        if self.pairs["difference_cop"].has_nulls():
            table = table.join(self._apart, KEYS, how="anti", nulls_equal=True)
        return None if table["amount_cop"].has_nulls() else _by_party(table)


def _by_party(table: pl.DataFrame) -> pl.DataFrame:
    return table.group_by(PARTY).agg(pl.col("amount_cop").sum()).filter(pl.col("amount_cop") != 0)
