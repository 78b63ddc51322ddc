"""Run the market's checks on a month. A check whose inputs are unknown neither passes nor fails."""

from collections.abc import Iterable, Iterator
from decimal import Decimal
from typing import assert_never

import numpy as np

from cregla.evaluation import marks
from cregla.evaluation.column import Marks, Mask, holds, nulls, pruned
from cregla.evaluation.evaluation import Month
from cregla.evaluation.findings import FailedCheck
from cregla.evaluation.grid import HOURS
from cregla.evaluation.marks import Mark
from cregla.evaluation.rows import Rows
from cregla.language import tree
from cregla.language.numbers import EXACT
from cregla.language.types import Formula
from cregla.rulebook.checks import Agreement, EveryHour, MarketCheck, Never


def failed_checks(month: Month, quantities: Iterable[str] | None = None) -> list[FailedCheck]:
    """Of the checks that concern these quantities or what they rest on; by default, of every check."""
    checks = (
        month.evaluation.schedule.rulebook.checks if quantities is None else concerning(month, quantities)
    )
    return [described(month, check) for check in checks if fails(month, check)]


def check_marks(month: Month, quantity: str, rows: Rows) -> Marks:
    """The rows of a quantity that fall in a period where a check on it fails."""
    failed = (check for check in concerning(month, [quantity]) if fails(month, check))
    return pruned((Mark(marks.FAILED_CHECK, check.spec.id), _touched(month, check, rows)) for check in failed)


def concerning(month: Month, quantities: Iterable[str]) -> Iterator[MarketCheck]:
    beneath = month.rests_on(quantities)
    for check in month.evaluation.schedule.rulebook.checks:
        if check.concerns & beneath and (month.evaluation.published or not check.spec.only_if_published):
            yield check


def fails(month: Month, check: MarketCheck) -> bool:
    return bool(_failing(month, check).any())


def _failing(month: Month, check: MarketCheck) -> Mask:
    """For each row of the check's grain."""
    if check not in month.check_results:
        rows = Rows.all(month.grid, check.grain)
        failing = _test(month, check) if len(rows) else None
        month.check_results[check] = (
            np.zeros(len(rows), bool) if failing is None else failing & month.listed(rows)
        )
    return month.check_results[check]


def _test(month: Month, check: MarketCheck) -> Mask | None:
    if check.if_left_out and not _left_out(month, check):
        return None
    match check.test:
        case Agreement(figure, against, tolerance):
            if not all(_may_be_known(month, name) for name in _names(figure) | _names(against)):
                return None
            gap = month.evaluate(figure).values - month.evaluate(against).values
            return holds(gap.abs() > month.evaluate(tolerance).values)
        case Never(condition):
            return holds(month.evaluate(condition).values)
        case EveryHour(name):
            return _blank_hours(month, name)
        case _:
            assert_never(check.test)


def _left_out(month: Month, check: MarketCheck) -> list[str]:
    listed = month.evaluation.facts.left_out
    return [
        party for name, value in check.if_left_out.items() for party in listed.get(name, {}).get(value, ())
    ]


def _names(formula: Formula) -> set[str]:
    return {node.name for node in tree.walk(formula.node) if isinstance(node, tree.Reference | tree.Given)}


def _may_be_known(month: Month, name: str) -> bool:
    evaluation, quantity = month.evaluation, month.vocabulary.quantities[name]
    has_value = name in evaluation.facts.quantities or name in evaluation.assumptions
    return has_value or quantity.default is not None or bool(month.rules_for(name))


def _blank_hours(month: Month, name: str) -> Mask | None:
    """The hours in which the table has zeros, or blanks read as zeros, for everybody."""
    given = month.given(name)
    if given is None or not len(given):
        return None
    shape = len(month.grid.days), HOURS, -1
    is_active = holds(given["value"] != 0).reshape(shape)
    blank = np.asarray(~is_active.any(axis=2) & ~nulls(given["value"]).reshape(shape).all(axis=2))
    if not blank.any():
        return None
    # One party in a table of the user's making may well stop.
    formats = {month.evaluation.facts.sources[at].format for at in given["source"].drop_nulls().unique()}
    if formats <= {"plain"} and is_active.any(axis=(0, 1)).sum() < 2:
        return None
    # A table of solar plants alone is blank at both ends of a whole day.
    is_daylight = blank[:, 0] & blank[:, -1] & ~blank.all(axis=1)
    blank[is_daylight] = False
    return blank.ravel()


def _touched(month: Month, check: MarketCheck, rows: Rows) -> Mask:
    time = rows.grain.time if check.grain.time == "hour" or rows.grain.time == "month" else "day"
    failed = Rows.all(month.grid, check.grain).where(_failing(month, check))
    return np.isin(rows.slots(time), failed.slots(time))


def described(month: Month, check: MarketCheck) -> FailedCheck:
    failing = _failing(month, check)
    keys, sums = Rows.all(month.grid, check.grain).where(failing).keys(), {}
    if isinstance(check.test, Agreement):
        ours, theirs = (
            month.evaluate(side).values.filter(failing) for side in (check.test.figure, check.test.against)
        )
        figures = {"figure": ours, "against": theirs, "gap": (ours - theirs).abs()}
        sums = {key: EXACT.normalize(Decimal(values.sum())) + 0 for key, values in figures.items()}
    days, hours, parties = (
        tuple(keys[key].drop_nulls().unique().sort()) for key in ("date", "hour", "entity")
    )
    files = tuple(sorted(set(_files(month, check))))
    return FailedCheck(
        check=check.spec.id,
        days=days,
        hours=hours,
        files=files,
        parties=(*parties, *_left_out(month, check)),
        **sums,
    )


def _files(month: Month, check: MarketCheck) -> Iterator[str]:
    """Those that gave the check its figures, in the periods where it fails."""
    match check.test:
        case Agreement(figure, against, _):
            formulas = [figure, against]
        case Never(condition):
            formulas = [condition]
        case EveryHour(name):
            yield from _files_of(month, check, name)
            return
        case _:
            assert_never(check.test)
    computed = month.rests_on(
        name for formula in formulas for name in formula.same_day_inputs & month.resolved.keys()
    )
    for name in computed.difference(month.evaluation.passed_over).union(*map(_names, formulas)):
        yield from _files_of(month, check, name)


def _files_of(month: Month, check: MarketCheck, name: str) -> Iterator[str]:
    if (given := month.given(name)) is not None:
        touched = _touched(month, check, Rows.all(month.grid, month.vocabulary.quantities[name].grain))
        sources = given["source"].filter(touched).drop_nulls().unique()
        yield from (month.evaluation.facts.sources[source].file for source in sources)
