"""Work across the rows of a group: totals, extremes, running sums and pro rata splits."""

from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property

import numpy as np
import polars as pl

from cregla.evaluation.column import (
    Assembly,
    Column,
    Marks,
    Mask,
    Positions,
    gather,
    holds,
    merged,
    nulls,
    pruned,
)
from cregla.evaluation.marks import NO_ROWS, NO_WEIGHTS, UNDEFINED, Mark
from cregla.evaluation.operations import operate, round_half_away
from cregla.facts.model import NUMBER
from cregla.language.numbers import CENTAVO


@dataclass(frozen=True)
class Groups:
    """Which group each member row falls in. A row whose owner is unknown could be in any of its period."""

    periods: int
    width: int  # groups in each period
    period: Positions
    owner: Positions  # -1 when unknown

    @property
    def count(self) -> int:
        return self.periods * self.width

    @cached_property
    def of_row(self) -> Positions:
        return np.where(self.owner < 0, -1, self.period * self.width + self.owner)

    def having(self, mask: Mask) -> Mask:
        """The groups that hold, or may hold, a row of the mask."""
        found = np.zeros((self.periods, self.width), bool)
        if not self.width:
            return found.ravel()
        period, owner = (self.period, self.owner) if mask.all() else (self.period[mask], self.owner[mask])
        found[period[owner < 0], :] = True
        # An unknown owner, -1, lands in a period that is already marked whole.
        found[period, owner] = True
        return found.ravel()

    def marks(self, marks: Marks) -> Marks:
        return pruned((mark, self.having(mask)) for mark, mask in marks.items())

    def reduce(self, values: pl.Series, how: pl.Expr, mask: Mask) -> pl.Series:
        """`how` over column `value` for the rows of the mask; null for a group with none."""
        group = self.of_row
        members = pl.DataFrame({"group": group, "value": values}).filter(mask & (group >= 0))
        found = members.group_by("group").agg(how)
        order = np.full(self.count, -1)
        order[found["group"].to_numpy()] = np.arange(len(found))
        return Column(found["value"]).take_or_miss(order, {}).values


@dataclass(frozen=True)
class Members:
    groups: Groups
    operand: Column  # with the marks of `where`; missing where that is unknown
    included: Mask  # `where` is true or unknown
    link_marks: Marks

    def unknown_groups(self, matters: Mask) -> tuple[Mask, Marks]:
        """The groups that a missing value or an ownerless row leaves open, and every group's marks."""
        counts = self.included & (matters | nulls(self.operand.values))
        open_rows = counts & (nulls(self.operand.values) | (self.groups.owner < 0))
        heard = counts | (self.groups.owner >= 0)
        marks = [(mark, mask & heard) for mark, mask in self.operand.marks.items()]
        links = [(mark, mask & counts) for mark, mask in self.link_marks.items()]
        return self.groups.having(open_rows), self.groups.marks(merged(dict(marks), dict(links)))


def reduce_groups(function: str, members: Members) -> Column:
    """sum, mean, highest, lowest, count, any or all: one value for each group."""
    groups, values, included = members.groups, members.operand.values, members.included
    if function in ("any", "all"):
        deciding = included & holds(values if function == "any" else ~values)
        decided = groups.having(deciding & (groups.owner >= 0))
        unknown, marks = members.unknown_groups(deciding)
        result = Column(pl.Series(decided if function == "any" else ~decided), marks)
        return result.missing_where(unknown & ~decided).without_stale_gaps()
    if function == "count":
        values = values.cast(pl.UInt8).cast(NUMBER)
    is_total = function in ("sum", "count")
    matters = holds(values != 0) if is_total else included
    unknown, marks = members.unknown_groups(matters)
    value = pl.col("value")
    how = {"highest": value.max(), "lowest": value.min()}.get(function, value.sum())
    reduced = groups.reduce(values, how, included & matters)
    if function == "mean":
        # Polars' own mean is a float.
        reduced = reduced / groups.reduce(values, value.len(), included).cast(NUMBER)
    result = Column(reduced.fill_null(Decimal(0)) if is_total else reduced, marks)
    return result.missing_where(unknown).missing_where(
        nulls(result.values) & ~unknown, Mark(UNDEFINED, NO_ROWS)
    )


def sum_ahead(members: Members, order: Column) -> Column:
    """For each row, the total of the included rows of its group that come before it; ties go by row."""
    groups, operand = members.groups, members.operand
    matters = members.included & holds(operand.values != 0)
    unplaced = matters & nulls(order.values)
    order_marks = pruned((mark, mask & matters) for mark, mask in order.marks.items())
    known = Column(operand.values, merged(operand.marks, order_marks)).missing_where(unplaced)
    unknown, marks = Members(groups, known, members.included, members.link_marks).unknown_groups(matters)
    counted = pl.when(pl.Series(matters)).then(operand.values).otherwise(Decimal(0))
    table = pl.DataFrame({"group": groups.of_row, "order": order.values}).with_row_index()
    ranked = table.with_columns(value=counted).sort("group", "order", "index")
    ahead = ranked.select("index", (pl.col("value").cum_sum() - pl.col("value")).over("group")).sort("index")
    of_group = Column(pl.Series(~unknown), marks).take_or_miss(groups.of_row, members.link_marks)
    result = Column(ahead["value"], merged(of_group.marks, order.marks))
    return result.missing_where(~holds(of_group.values) | nulls(order.values)).without_stale_gaps()


def allocate(members: Members, totals: Column) -> Column:
    """Split each group's total by weight, in centavos. Spare ones go to the largest remainders."""
    groups, weights = members.groups, members.operand
    totals = Column(round_half_away(totals.values, 2), totals.marks)
    sums = reduce_groups("sum", members)
    unusable = holds(sums.values == 0) | groups.having(holds(weights.values < 0))
    sums = sums.missing_where(unusable, Mark(UNDEFINED, NO_WEIGHTS))
    total = totals.take_or_miss(groups.of_row, members.link_marks)
    weight_sum = sums.take_or_miss(groups.of_row, {})
    # With no weights at all, a zero for each row would make the total vanish unseen.
    stranded = holds(Column(pl.Series(unusable)).take_or_miss(groups.of_row, {}).values)
    no_total = holds(total.values == 0)
    no_weight = holds(weights.values == 0) & ~stranded & ~no_total
    shared = np.flatnonzero(~(no_total | no_weight))
    result = Assembly(len(weights), NUMBER)
    for mask, decisive in ((no_total, total), (no_weight, weights)):
        at = np.flatnonzero(mask)
        result.put(at, Column(Column.constant(Decimal(0), "number", len(at)).values, decisive.take(at).marks))
    parts = [column.take(shared) for column in (total, weights, weight_sum)]
    result.put(shared, _shares(groups.of_row[shared], *parts))
    return result.finish()


def _shares(group: Positions, total: Column, weight: Column, weight_sum: Column) -> Column:
    centavos = total.values.abs() / CENTAVO
    product = operate("*", [Column(centavos, total.marks), weight])
    whole = (product.values / weight_sum.values).floor()
    # The quotient is rounded at 12 places, which can lift it to the next whole number.
    whole -= (whole * weight_sum.values > product.values).cast(pl.UInt8).cast(NUMBER)
    remainder = product.values - whole * weight_sum.values
    table = pl.DataFrame({"group": group, "centavos": centavos, "whole": whole, "remainder": remainder})
    ranked = table.with_row_index().sort("group", "remainder", "index", descending=[False, True, False])
    spare = pl.col("centavos") - pl.col("whole").sum().over("group")
    gets_one = pl.int_range(pl.len()).over("group").cast(NUMBER) < spare
    placed = ranked.select(pl.col("whole") + gets_one.cast(pl.UInt8).cast(NUMBER)).to_series()
    shares = gather(placed, np.argsort(ranked["index"].to_numpy())) * CENTAVO
    return Column((-shares).zip_with(total.values < 0, shares), merged(product.marks, weight_sum.marks))
