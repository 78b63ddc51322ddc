"""Solve a model on HiGHS, the same way every time."""

from copy import deepcopy
from dataclasses import dataclass, field
from decimal import ROUND_HALF_EVEN, Decimal
from enum import Enum
from math import inf, nan
from typing import Any

import highspy
import numpy as np
from numpy.typing import NDArray

from cregla.language.numbers import EXACT, plain
from cregla.procedures.optimisation.model import Floats, Indices, Model
from cregla.wording import _

# One thread and one seed: the search then depends on the model alone.
OPTIONS = {"output_flag": False, "threads": 1, "random_seed": 0}
# Where the relaxation is nearly whole, restarts and heuristics cost more than the branching that they save.
_BRANCH_EARLY = {
    "mip_allow_restart": False,
    "mip_detect_symmetry": False,
    "mip_pscost_minreliable": 0,
    **{
        f"mip_heuristic_run_{name}": False
        for name in ("rins", "rens", "root_reduced_cost", "feasibility_jump")
    },
}
# A reduced cost or a dual below this is a tie.
_TIE = 1e-7
_INTEGRALITY_TOLERANCES = (1e-6, 1e-9)
# Two costs closer than this share of them are equal.
_SAME_COST = 1e-11


class Status(Enum):
    OPTIMAL = "optimal"  # proved to lie within the gap that was asked for
    TIME_LIMIT = "time-limit"
    INFEASIBLE = "infeasible"


@dataclass(frozen=True)
class Limits:
    gap: float = 1e-6  # relative
    seconds: float = 120
    branch_early: bool = False


_USUAL_LIMITS = Limits()


@dataclass(frozen=True)
class Solution:
    """Only an optimum has values, so that nothing else can be mistaken for one."""

    status: Status
    gap: float = inf
    cost: float = nan
    values: Floats = field(default_factory=lambda: np.empty(0))
    # With the integers fixed: the change in cost per unit rise of a constraint's bound, and of a variable's.
    duals: Floats = field(default_factory=lambda: np.empty(0))
    reduced_costs: Floats = field(default_factory=lambda: np.empty(0))


def solve(
    model: Model,
    limits: Limits = _USUAL_LIMITS,
    *,
    fixed: Solution | None = None,
    tied: Indices | None = None,
) -> Solution:
    """Choose the integers, then solve again with them fixed, for duals and to break ties.

    `fixed` takes the integers from an earlier solution of a model with the same variables. The integers in
    `tied` are searched once more, for the choice of the same cost with the least `tie_cost`.
    """
    integers = np.flatnonzero(model.integer & (model.lower < model.upper))
    if fixed is not None:
        return _with_integers(model, integers, fixed.values, fixed.gap)
    if not len(integers):
        return _with_integers(model, integers, model.lower, 0)
    # What the search takes for zero may let a little output through, and then fail once it is exactly zero.
    for tolerance in _INTEGRALITY_TOLERANCES:
        highs = _loaded(model)
        highs.setOptionValue("mip_feasibility_tolerance", tolerance)
        status, gap, values = _search(highs, integers, limits)
        if status is not Status.OPTIMAL:
            return Solution(status, gap)
        solution = _with_integers(model, integers, values, gap)
        if solution.status is Status.OPTIMAL:
            break
    if solution.status is Status.OPTIMAL and tied is not None and np.isin(integers, tied).any():
        return _with_ties_searched(model, integers, tied, solution, limits)
    return solution


def least_violation(model: Model, constraints: Indices, limits: Limits = _USUAL_LIMITS) -> Floats | None:
    """What each constraint's sum lacks (or, if negative, exceeds) when the least in all is given up.

    None when giving up these constraints is not enough, or when time runs out.
    """
    relaxed = deepcopy(model)
    relaxed.cost[:] = relaxed.tie_cost[:] = 0
    lacking, exceeding = (relaxed.variables(constraints.shape, cost=1) for _side in range(2))
    relaxed.add(constraints, lacking)
    relaxed.add(constraints, exceeding, -1)
    solution = solve(relaxed, limits)
    if solution.status is not Status.OPTIMAL:
        return None
    return solution.values[lacking] - solution.values[exceeding]


def rounded(value: float, places: int) -> Decimal:
    """The one way out of floating point: half to even, at a stated number of places."""
    step = Decimal(1).scaleb(-places)
    return Decimal(plain(Decimal(float(value)).quantize(step, ROUND_HALF_EVEN, EXACT)))


def _bounded(model: Model) -> NDArray[np.bool_]:
    return np.isfinite(model.row_lower) | np.isfinite(model.row_upper)


def _loaded(model: Model) -> Any:
    bounded = _bounded(model)
    highs: Any = highspy.Highs()  # type: ignore[no-untyped-call]
    for option, setting in OPTIONS.items():
        highs.setOptionValue(option, setting)
    rows, columns, factors = model.matrix()
    kept = bounded[rows]
    starts = np.searchsorted(rows[kept], np.flatnonzero(bounded))
    count = len(model.cost)
    lower, upper = model.row_lower[bounded], model.row_upper[bounded]
    replies = (
        highs.addVars(count, model.lower, model.upper),
        highs.changeColsCost(count, np.arange(count), model.cost),
        highs.addRows(len(starts), lower, upper, int(kept.sum()), starts, columns[kept], factors[kept]),
    )
    if highspy.HighsStatus.kError in replies:
        raise ValueError(_("HiGHS refused the model: a bound or a coefficient is out of range"))
    return highs


def _search(highs: Any, integers: Indices, limits: Limits) -> tuple[Status, float, Floats]:
    highs.setOptionValue("mip_rel_gap", limits.gap)
    highs.setOptionValue("time_limit", float(limits.seconds))
    for option, setting in _BRANCH_EARLY.items() if limits.branch_early else ():
        highs.setOptionValue(option, setting)
    highs.changeColsIntegrality(len(integers), integers, np.ones(len(integers), dtype=np.uint8))
    return _run(highs), float(highs.getInfo().mip_gap), np.array(highs.getSolution().col_value)


def _holding(model: Model, integers: Indices, values: Floats) -> Any:
    highs, chosen = _loaded(model), np.round(values[integers])
    highs.changeColsBounds(len(integers), integers, chosen, chosen)
    return highs


def _with_integers(model: Model, integers: Indices, values: Floats, gap: float) -> Solution:
    highs = _holding(model, integers, values)
    if (status := _run(highs)) is not Status.OPTIMAL:
        return Solution(status)
    found = highs.getSolution()
    duals = np.zeros(len(model.row_lower))
    duals[_bounded(model)] = found.row_dual
    reduced_costs = np.array(found.col_dual)
    values = _break_ties(highs, model.tie_cost) if model.tie_cost.any() else np.array(found.col_value)
    return Solution(Status.OPTIMAL, gap, float(model.cost @ values), values, duals, reduced_costs)


def _with_ties_searched(
    model: Model, integers: Indices, tied: Indices, best: Solution, limits: Limits
) -> Solution:
    highs = _holding(model, np.setdiff1d(integers, tied), best.values)
    same_cost = best.cost + _SAME_COST * abs(best.cost)
    everything = np.arange(len(model.cost))
    highs.addRow(-inf, same_cost, len(everything), everything, model.cost)
    highs.changeColsCost(len(everything), everything, model.tie_cost)
    status, _gap, values = _search(highs, integers, limits)
    if status is Status.TIME_LIMIT:
        return Solution(status, best.gap)
    other = _with_integers(model, integers, values, best.gap) if status is Status.OPTIMAL else best
    return other if other.cost <= same_cost else best


def _run(highs: Any) -> Status:
    # HiGHS keeps the threads of a caller's first solve, and fails any later one that asks for another number.
    highs.resetGlobalScheduler(True)
    try:
        highs.run()
    finally:
        highs.resetGlobalScheduler(True)
    reported, known = highs.getModelStatus(), highspy.HighsModelStatus
    if reported == known.kOptimal:
        return Status.OPTIMAL
    if reported == known.kTimeLimit:
        return Status.TIME_LIMIT
    if reported in (known.kInfeasible, known.kUnboundedOrInfeasible):
        return Status.INFEASIBLE
    raise RuntimeError(_("HiGHS stopped with: {status}", status=highs.modelStatusToString(reported)))


def _break_ties(highs: Any, tie_cost: Floats) -> Floats:
    """Pin whatever it would cost to move, which leaves exactly the optima, and choose among them."""
    found = highs.getSolution()
    for duals, levels, pin in (
        (found.col_dual, found.col_value, highs.changeColsBounds),
        (found.row_dual, found.row_value, highs.changeRowsBounds),
    ):
        costly = np.flatnonzero(np.abs(duals) > _TIE)
        level = np.array(levels)[costly]
        pin(len(costly), costly, level, level)
    highs.changeColsCost(len(tie_cost), np.arange(len(tie_cost)), tie_cost)
    if _run(highs) is not Status.OPTIMAL:
        raise RuntimeError(_("HiGHS lost the optimum while breaking ties"))
    return np.array(highs.getSolution().col_value)
