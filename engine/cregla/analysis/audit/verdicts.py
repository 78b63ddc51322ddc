"""Judge each published value: does it match the rules, and if not, could an unknown input explain it?"""

from dataclasses import dataclass
from decimal import Decimal
from functools import reduce
from operator import or_

import numpy as np
import polars as pl
from numpy.typing import NDArray

from cregla.evaluation import marks
from cregla.evaluation.column import Column, Mask, Positions, holds, nulls
from cregla.evaluation.evaluation import Month
from cregla.evaluation.marks import Mark
from cregla.evaluation.resolution import Resolved
from cregla.evaluation.rows import Rows
from cregla.rulebook.audits import AuditCheck, Unknown
from cregla.rulebook.ordering import dependency_graph, reachable

OUTCOMES = ("matches", "differs", "unchecked")
VERDICTS = ("recomputed", "consistent", "differs", "unchecked")
# Doubts about the files or the rule, which stand in place of an unknown's id.
MIXED_VERSIONS = "mixed-versions"
ABSENT_ROW = "absent-row"
OTHER_RULE = "other-rule"
ROUNDED_PRICE = "rounded-price"


@dataclass(frozen=True)
class Judged:
    """Every row of one quantity's grain in one month."""

    name: str
    given: pl.DataFrame
    by_rules: Resolved
    computed: Column
    outcome: NDArray[np.int64]  # positions in OUTCOMES
    verdict: NDArray[np.int64]  # positions in VERDICTS
    unknown: NDArray[np.object_]  # the id of the unknown input behind a verdict, or None

    @property
    def is_figure(self) -> Mask:
        is_left_out: Mask = self.unknown == ABSENT_ROW
        return holds(self.given["value"] != 0) | holds(self.computed.values != 0) | is_left_out


def judge(month: Month, check: AuditCheck, name: str, given: pl.DataFrame) -> Judged:
    published, by_rules = given["value"], month.by_rules(name)
    computed = _without_unaccepted_defaults(check, by_rules.column)
    exact = computed.values if by_rules.unrounded is None else by_rules.unrounded
    uncomputed = nulls(computed.values)
    differs = ~uncomputed & holds((published - exact).abs() > _tolerance(month, check, exact))
    matches = ~uncomputed & ~differs
    is_figure = holds(published != 0)

    consistent, excused = np.zeros(len(given), bool), np.zeros(len(given), bool)
    unknown = np.full(len(given), None, object)
    in_doubt = differs | (uncomputed & is_figure)
    for each in check.unknowns if in_doubt.any() else ():
        passes, could_explain = _try(month, check, each, published, matches & is_figure, differs)
        unknown[in_doubt & ~consistent & (passes | (could_explain & ~excused))] = each.spec.id
        consistent |= in_doubt & passes
        excused |= could_explain
    accounted_for = frozenset[str]().union(*(each.inputs for each in check.unknowns))
    excused |= _assuming(computed, {mark.subject for mark in computed.marks} - accounted_for)
    if (left_out := _left_out(month, check, name, differs, uncomputed)).any():
        unknown[left_out] = ABSENT_ROW
        consistent, excused = consistent & ~left_out, excused | left_out
    if (disputed := differs & ~excused & ~consistent).any():
        doubts = {
            MIXED_VERSIONS: _in_mixed_versions(month, name),
            ABSENT_ROW: _absent(month, check, name, check.paid_for),
            ROUNDED_PRICE: _at_a_rounded_price(month, check, published, exact, matches & is_figure, differs),
            OTHER_RULE: _under_another_rule(month, check, computed, matches & is_figure, differs),
        }
        for doubt, rows in doubts.items():
            unknown[disputed & rows] = doubt
            excused |= rows

    # What only a supposition made computable is no difference at all.
    supposed = _assuming(computed, set(month.evaluation.fallbacks)) & excused & ~consistent
    outcome = np.select([matches, differs & ~supposed], [0, 1], 2)
    verdict = np.select([matches, consistent, differs & ~excused], [0, 1, 2], 3)
    return Judged(name, given, by_rules, computed, outcome, verdict, unknown)


def _assuming(column: Column, names: set[str]) -> Mask:
    found = [column.marks.get(Mark(marks.ASSUMED, name)) for name in names]
    return reduce(or_, (mask for mask in found if mask is not None), np.zeros(len(column), bool))


def _without_unaccepted_defaults(check: AuditCheck, column: Column) -> Column:
    for name in sorted(check.needs):
        column = column.missing_where(_assuming(column, {name}), Mark(marks.LACKS, name))
    return column


def _tolerance(month: Month, check: AuditCheck, amount: pl.Series) -> pl.Series:
    """What the rounding of a published price and quantity can do to their product."""
    allowed = check.spec.tolerance
    tolerance = Column.constant(allowed.absolute, "number", len(amount)).values
    if check.paid_for is None:
        return tolerance
    size = month.column(check.paid_for).values.abs()
    price = amount.abs() / Column(size).missing_where(holds(size == 0)).values
    for other, error in ((size, allowed.price), (price, allowed.quantity)):
        tolerance += (other * Column.constant(error, "number", len(amount)).values).fill_null(Decimal(0))
    return tolerance


def _try(
    month: Month, check: AuditCheck, unknown: Unknown, published: pl.Series, matches: Mask, differs: Mask
) -> tuple[Mask, Mask]:
    """The rows that pass an unknown's test, and those that it could explain with no test to say so."""
    applies = may_apply = np.ones(len(published), bool)
    if unknown.applies_to:
        condition = month.evaluate(unknown.applies_to).values
        applies, may_apply = holds(condition), ~holds(~condition)
    if whole := unknown.spec.moves_whole:
        possible = ~_mostly_matching(Rows.all(month.grid, check.quantities[0].grain), whole, matches, differs)
        applies, may_apply = applies & possible, may_apply & possible
    if unknown.at_least is None or unknown.at_most is None:
        return np.zeros(len(published), bool), may_apply
    low, high = month.evaluate(unknown.at_least).values, month.evaluate(unknown.at_most).values
    outside = holds(published < low - _tolerance(month, check, low))
    outside = outside | holds(published > high + _tolerance(month, check, high))
    passes = applies & ~outside & ~nulls(low) & ~nulls(high)
    return passes, may_apply & ~outside & ~passes


def _mostly_matching(rows: Rows, whole: str, matches: Mask, differs: Mask) -> Mask:
    """The rows of an hour, or of a party's day, in which figures match and no more of them differ."""
    group = rows.slots(rows.grain.time) if whole == "hour" else _party_days(rows)
    matching, differing = np.bincount(group, matches), np.bincount(group, differs)
    return ((matching > 0) & (matching >= differing))[group]


def _left_out(month: Month, check: AuditCheck, name: str, differs: Mask, uncomputed: Mask) -> Mask:
    """Money that the rules or its energy say exists, of a party for which XM's table has no row that day."""
    has_energy = holds(month.column(check.paid_for).values != 0) if check.paid_for else False
    expected = differs | (uncomputed & has_energy)
    return expected & _absent(month, check, name) if check.is_money and expected.any() else expected & False


def _at_a_rounded_price(
    month: Month, check: AuditCheck, published: pl.Series, exact: pl.Series, matches: Mask, differs: Mask
) -> Mask:
    """The hours in which our price is XM's with fewer decimals, as a spreadsheet saves it."""
    if check.paid_for is None:
        return np.zeros(len(published), bool)
    size = month.column(check.paid_for).values.cast(pl.Float64).replace(0, None)
    ours, theirs = (amount.cast(pl.Float64) / size for amount in (exact, published))
    is_rounded = [
        holds(((ours - ours.round(places)).abs() < 1e-6) & ((ours - theirs).abs() <= 0.501 * 10**-places))
        for places in (1, 2, 3)
    ]
    rows = Rows.all(month.grid, check.quantities[0].grain)
    return reduce(or_, is_rounded) & ~_mostly_matching(rows, "hour", matches, differs)


def _absent(month: Month, check: AuditCheck, *names: str | None) -> Mask:
    """The rows of a party that a day's table of amounts or of their energy leaves out, as a filter would."""
    rows = Rows.all(month.grid, check.quantities[0].grain)
    absent, party_day = np.zeros(len(rows), bool), _party_days(rows)
    for given in (month.given(each) for each in names if each):
        if given is not None:
            has_cells = np.bincount(party_day, ~nulls(given["row"]))[party_day] > 0
            absent |= ~has_cells & ~nulls(given["value"])
    return absent


def _under_another_rule(
    month: Month, check: AuditCheck, computed: Column, matches: Mask, differs: Mask
) -> Mask:
    """The rows whose rule is in doubt, on days on which most of XM's figures do not follow it."""
    days = Rows.all(month.grid, check.quantities[0].grain).slots("day")
    doubts = (mask for mark, mask in computed.marks.items() if mark.kind in marks.FLAGS)
    mostly_differs = np.bincount(days, differs) > np.bincount(days, matches)
    return reduce(or_, doubts, np.zeros(len(days), bool)) & mostly_differs[days]


def _party_days(rows: Rows) -> Positions:
    return rows.slots("day") * rows.grid.width(rows.grain.entity) + rows.entities


def _in_mixed_versions(month: Month, name: str) -> Mask:
    """The rows of days on which a figure and its inputs come from different settlement versions."""
    evaluation, quantities = month.evaluation, month.vocabulary.quantities
    rows = Rows.all(month.grid, quantities[name].grain)
    versions = pl.Series([source.version for source in evaluation.facts.sources], dtype=pl.String)
    if versions.drop_nulls().n_unique() < 2 or rows.grain.time == "month":
        return np.zeros(len(rows), bool)
    found = [pl.DataFrame(schema={"day": pl.Int64, "version": pl.String})]
    for other in reachable(dependency_graph(evaluation.schedule.rules), [name]):
        grain = quantities[other].grain
        if grain.time != "month" and (given := month.given(other)) is not None:
            days = pl.DataFrame({"day": Rows.all(month.grid, grain).slots("day"), "source": given["source"]})
            days = days.unique().drop_nulls()
            found.append(days.select("day", version=versions.gather(days["source"])))
    mixed = pl.concat(found).drop_nulls().unique().filter(pl.len().over("day") > 1)
    return np.isin(rows.slots("day"), mixed["day"].to_numpy())
