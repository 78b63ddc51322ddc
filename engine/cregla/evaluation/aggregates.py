"""Work across the rows of a group: totals, extremes, running sums and pro rata splits."""

from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property

import numpy as np
import polars as pl

from cregla.evaluation.column import (
    ZERO,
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
    single,
)
from cregla.evaluation.marks import NO_ROWS, NO_WEIGHTS, UNDEFINED, Mark
from cregla.evaluation.operations import operate, round_half_away
from cregla.facts.model import DTYPES, NUMBER
from cregla.language.function_kinds import Reduction
from cregla.language.functions import REDUCTIONS
from cregla.language.numbers import CENTAVO, EXACT, LIMIT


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
        of_row = self.period * self.width + self.owner
        of_row[self.is_ownerless] = -1
        return of_row

    @cached_property
    def is_ownerless(self) -> Mask:
        return self.owner < 0

    def having(self, mask: Mask) -> Mask:
        """The groups that hold, or may hold, a row of the mask."""
        return self._having_any_row if mask.all() else self._having(np.flatnonzero(mask))

    @cached_property
    def _having_any_row(self) -> Mask:
        return self._having(np.arange(len(self.owner)))

    def _having(self, rows: Positions) -> Mask:
        found = np.zeros((self.periods, self.width), bool)
        if self.width:
            groups = self.of_row[rows]
            if self.is_ownerless.any():
                found[self.period[rows[groups < 0]], :] = True
                groups = groups[groups >= 0]
            found.ravel()[groups] = True
        return found.ravel()

    def marks(self, marks: Marks) -> Marks:
        return pruned((mark, self.having(mask)) for mark, mask in marks.items())


@dataclass(frozen=True)
class _GroupedColumn:
    """The values that count, and the group of each. A group with none gives null."""

    values: pl.Series
    group: Positions
    count: int

    @cached_property
    def _rows(self) -> pl.DataFrame:
        return pl.DataFrame([pl.Series("group", self.group.astype(np.uint32)), self.values.alias("value")])

    def reduce(self, how: Callable[[pl.Expr], pl.Expr]) -> pl.Series:
        found = self._rows.group_by("group").agg(value=how(pl.col("value")))
        return self._by_group(found["value"], found["group"].to_numpy())

    def total(self) -> pl.Series:
        if len(self.group) <= self.count and np.bincount(self.group).max() == 1:
            return self._by_group(self.values, self.group)
        _refuse_overflow(self._rows)
        return self.reduce(pl.Expr.sum)

    def size(self) -> pl.Series:
        groups, sizes = np.unique(self.group, return_counts=True)
        return self._by_group(pl.Series(sizes).cast(NUMBER), groups)

    def _by_group(self, values: pl.Series, groups: Positions) -> pl.Series:
        order = np.full(self.count, -1)
        order[groups] = np.arange(len(groups))
        return Column(values).take_or_miss(order, {}).values


def _refuse_overflow(rows: pl.DataFrame) -> None:
    """Polars raises when an addition overflows, but its grouped sum wraps round in silence."""
    ends = rows["value"].min(), rows["value"].max()
    if all(not isinstance(end, Decimal) or EXACT.multiply(end.copy_abs(), len(rows)) < LIMIT for end in ends):
        return
    totals = defaultdict[int, Decimal](Decimal)
    for group, value in rows.select("group", "value").drop_nulls().iter_rows():
        totals[group] = EXACT.add(totals[group], value)
    if any(total.copy_abs() >= LIMIT for total in totals.values()):
        raise pl.exceptions.ComputeError("overflow in a grouped decimal sum")


@dataclass(frozen=True)
class Members:
    groups: Groups
    operand: Column  # with the marks of `where`; missing where that is unknown
    included: Mask  # `where` is true or unknown
    link_marks: Marks

    def unknown_groups(self, matters: Mask) -> tuple[Mask, Marks]:
        """The groups that a missing value or an ownerless row leaves open, and every group's marks."""
        missing = self.operand.where_missing()
        counts = self.included & (matters | missing)
        open_rows = counts & (missing | self.groups.is_ownerless)
        heard = counts | ~self.groups.is_ownerless
        marks = [(mark, mask & heard) for mark, mask in self.operand.marks.items()]
        links = [(mark, mask & counts) for mark, mask in self.link_marks.items()]
        return self.groups.having(open_rows), self.groups.marks(merged(dict(marks), dict(links)))


def reduce_groups(function: Reduction, members: Members) -> Column:
    """One value for each group."""
    groups, operand, neutral = members.groups, members.operand, function.of_no_rows
    matters = members.included
    if neutral is not None:
        no_effect = single(bool(neutral) if function.takes == "boolean" else neutral, operand.held.dtype)
        matters = matters & operand.where(operand.held != no_effect)
    unknown, marks = members.unknown_groups(matters)
    counted = matters & ~groups.is_ownerless
    result = Column.constant(neutral, function.gives, groups.count).with_marks(marks)
    if len(at := np.flatnonzero(counted)):
        rows = _GroupedColumn(gather(operand.held, at), groups.of_row[at], groups.count)
        reduced = function.on_columns(rows).cast(DTYPES[function.gives])
        result = Column(result.held.zip_with(pl.Series(nulls(reduced)), reduced), marks)
    if isinstance(neutral, bool):
        # One row decides a condition, whatever the others lack.
        return result.missing_where(unknown & ~groups.having(counted)).without_stale_gaps()
    return result.missing_where(unknown).missing_where(
        result.where_missing() & ~unknown, Mark(UNDEFINED, NO_ROWS)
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
    _refuse_overflow(ranked)
    ahead = ranked.select("index", (pl.col("value").cum_sum() - pl.col("value")).over("group")).sort("index")
    of_group = Column(pl.Series(~unknown), marks).take_or_miss(groups.of_row, members.link_marks)
    result = Column(ahead["value"], merged(of_group.marks, order.marks))
    return result.missing_where(~holds(of_group.values) | nulls(order.values)).without_stale_gaps()


def allocate(members: Members, totals: Column) -> Column:
    """Split each group's total by weight, in centavos. Spare ones go to the largest remainders."""
    groups, weights = members.groups, members.operand
    totals = Column(round_half_away(totals.held, 2), totals.marks, len(totals))
    sums = reduce_groups(REDUCTIONS["sum"], members)
    unusable = sums.where_zero() | groups.having(weights.where(weights.held < ZERO))
    sums = sums.missing_where(unusable, Mark(UNDEFINED, NO_WEIGHTS))
    total = totals.take_or_miss(groups.of_row, members.link_marks)
    no_total = total.where_zero()
    # With no weights at all, a zero for each row would make the total vanish unseen.
    stranded = np.append(unusable, False)[groups.of_row]
    no_weight = weights.where_zero() & ~stranded & ~no_total
    result = Assembly(len(weights), NUMBER)
    for mask, decisive in ((no_total, total), (no_weight, weights)):
        at = np.flatnonzero(mask)
        result.put(at, Column(ZERO, decisive.marks, len(mask)).take(at))
    if len(shared := np.flatnonzero(~(no_total | no_weight))):
        group = groups.of_row[shared]
        result.put(
            shared, _shares(group, total.take(shared), weights.take(shared), sums.take_or_miss(group, {}))
        )
    return result.finish()


def _shares(group: Positions, total: Column, weight: Column, weight_sum: Column) -> Column:
    centavos = total.values.abs() / single(CENTAVO, NUMBER)
    product = operate("*", [Column(centavos, total.marks), weight])
    whole = (product.values / weight_sum.values).floor()
    # The quotient is rounded at 12 places, which can lift it to the next whole number.
    whole -= (whole * weight_sum.values > product.values).cast(pl.UInt8).cast(NUMBER)
    remainder = product.values - whole * weight_sum.values
    table = pl.DataFrame(
        {"group": group.astype(np.uint32), "centavos": centavos, "whole": whole, "remainder": remainder}
    )
    ranked = table.with_row_index().sort("group", "remainder", "index", descending=[False, True, False])
    spare = pl.col("centavos") - pl.col("whole").sum().over("group")
    gets_one = pl.int_range(pl.len()).over("group").cast(NUMBER) < spare
    placed = ranked.select(pl.col("whole") + gets_one.cast(pl.UInt8).cast(NUMBER)).to_series()
    rank = np.empty(len(group), np.uint32)
    rank[ranked["index"].to_numpy()] = np.arange(len(group))
    shares = gather(placed, rank) * single(CENTAVO, NUMBER)
    return Column(
        (ZERO - shares).zip_with(total.values < ZERO, shares), merged(product.marks, weight_sum.marks)
    )
