"""Work across the rows of a group: totals, extremes, running sums and pro rata splits."""

from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property

import numpy as np
import polars as pl

from cregla.evaluation.column import (
    ONE,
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

    def in_order(self, mask: Mask) -> Positions:
        """The rows of a mask, group by group."""
        if not mask.any() or self._order is None:
            return np.flatnonzero(mask)
        return self._order[np.flatnonzero(mask[self._order])]

    @cached_property
    def _order(self) -> Positions | None:
        is_in_order = (self.of_row[:-1] <= self.of_row[1:]).all()
        return None if is_in_order else np.argsort(self.of_row, kind="stable")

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
    """The values that count, in order of their groups. A group with none gives null."""

    values: pl.Series
    group: Positions
    count: int

    @cached_property
    def _rows(self) -> pl.DataFrame:
        return pl.DataFrame([pl.Series("group", self.group.astype(np.uint32)), self.values.alias("value")])

    def reduce(self, how: Callable[[pl.Expr], pl.Expr]) -> pl.Series:
        found = self._rows.group_by("group").agg(value=how(pl.col("value")))
        return self._by_group(found["value"], found["group"].to_numpy())

    @cached_property
    def _last_rows(self) -> Positions:
        return np.flatnonzero(np.append(self.group[:-1] != self.group[1:], True))

    def total(self) -> pl.Series:
        last = self._last_rows
        if len(last) == len(self.group):
            return self._by_group(self.values, self.group)
        if _may_overflow(self.values):
            _refuse_overflow(self._rows)
            return self.reduce(pl.Expr.sum)
        # Differences of a running total take a fraction of the time of a grouped sum.
        so_far = gather(self.values.cum_sum(), last)
        return self._by_group(so_far - pl.concat([ZERO, so_far.slice(0, len(last) - 1)]), self.group[last])

    def size(self) -> pl.Series:
        sizes = np.diff(self._last_rows, prepend=-1)
        return self._by_group(pl.Series(sizes).cast(NUMBER), self.group[self._last_rows])

    def _by_group(self, values: pl.Series, groups: Positions) -> pl.Series:
        order = np.full(self.count, -1)
        order[groups] = np.arange(len(groups))
        return Column(values).take_or_miss(order, {}).values


def _may_overflow(values: pl.Series) -> bool:
    ends = values.min(), values.max()
    return any(
        isinstance(end, Decimal) and EXACT.multiply(end.copy_abs(), len(values)) >= LIMIT for end in ends
    )


def _refuse_overflow(rows: pl.DataFrame) -> None:
    """Polars raises when an addition overflows, but its grouped sum wraps round in silence."""
    if not _may_overflow(rows["value"]):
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
    # A missing value has already made its own group unknown, and in a running total would spoil the next.
    counted = matters & ~groups.is_ownerless & ~operand.where_missing()
    result = Column.constant(neutral, function.gives, groups.count).with_marks(marks)
    if len(at := groups.in_order(counted)):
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
    remainder = product.values - whole * weight_sum.values
    # The quotient is rounded at 12 places, which can lift it to the next whole number.
    if (is_lifted := remainder < ZERO).any():
        whole = (whole - ONE).zip_with(is_lifted, whole)
        remainder = product.values - whole * weight_sum.values
    table = pl.DataFrame(
        {"group": group.astype(np.uint32), "centavos": centavos, "whole": whole, "remainder": remainder}
    )
    ranked = table.with_row_index().sort("group", "remainder", "index", descending=[False, True, False])
    spare = pl.col("centavos") - pl.col("whole").sum().over("group")
    in_order = ranked["group"].to_numpy()
    place_in_group = pl.Series(np.arange(len(group)) - np.searchsorted(in_order, in_order)).cast(NUMBER)
    gets_one = place_in_group < ranked.select(spare).to_series()
    rank = np.empty(len(group), np.uint32)
    rank[ranked["index"].to_numpy()] = np.arange(len(group))
    shares = (whole + ONE).zip_with(gather(gets_one, rank), whole) * single(CENTAVO, NUMBER)
    return Column(
        (ZERO - shares).zip_with(total.values < ZERO, shares), merged(product.marks, weight_sum.marks)
    )
