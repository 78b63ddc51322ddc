"""Serve the whole day at the least cost in offers and start-stop prices, within the plants' limits."""

from collections.abc import Sequence
from decimal import Decimal
from functools import partial
from math import ceil

import numpy as np

from cregla.language.numbers import plain
from cregla.procedures.contract import Day, Port, Procedure, Results
from cregla.procedures.dispatch.feasibility import schedule_faults
from cregla.procedures.dispatch.market import (
    MARKET_PORTS,
    OUTPUTS,
    Dispatch,
    Failure,
    Market,
    dispatch_day,
    unbalanced,
)
from cregla.procedures.dispatch.plant import PLACES, TECHNICAL_PORTS, UNLIMITED, Plant, Series, daily
from cregla.procedures.optimisation import (
    Commitment,
    Indices,
    Limits,
    Model,
    Status,
    Unit,
    add_commitment,
    least_violation,
    rounded,
    solve,
)
from cregla.wording import _

# The model is in MWh and thousands of COP, which suit the solver's tolerances.
_SCALE = 1000
_GAP_PLACES = 12


def commit(market: Market, limits: Limits) -> Dispatch | Failure:
    if not market.plants:
        return unbalanced(market.demand) if any(market.demand) else Dispatch({}, {"gap": "0"})
    model = Model()
    units = [_unit(name, plant, market.offers[name]) for name, plant in market.plants.items()]
    fleet = add_commitment(model, units)
    demand = _scaled(market.demand)
    balance = model.constraints("balance", (len(demand),), lower=demand, upper=demand)
    model.add(balance, fleet.output)

    solution = solve(model, limits, tied=fleet.tied)
    if solution.status is Status.INFEASIBLE:
        return _why_infeasible(model, fleet, balance, list(market.plants), limits)
    gap = {"gap": plain(rounded(solution.gap, _GAP_PLACES))} if np.isfinite(solution.gap) else {}
    if solution.status is Status.TIME_LIMIT:
        return Failure("time-limit", {"time limit": f"{limits.seconds:g} s", **gap})
    schedule = {
        name: list(map(min, _in_kwh(output), plant.available))
        for (name, plant), output in zip(market.plants.items(), solution.values[fleet.output], strict=True)
    }
    return Dispatch(schedule, gap)


def _scaled(series: Series) -> list[float]:
    return [float(value / _SCALE) for value in series]


def _in_kwh(values: Sequence[float]) -> list[Decimal]:
    return [rounded(value * _SCALE, PLACES) for value in values]


def _unit(name: str, plant: Plant, offers: Series) -> Unit:
    return Unit(
        name,
        available=_scaled(plant.available),
        price=list(map(float, offers)),
        mandatory=_scaled(plant.mandatory),
        minimum=float(plant.minimum / _SCALE),
        start_cost=float(plant.start_price / _SCALE),
        ramp_up=float(plant.rise / _SCALE),
        ramp_down=float((plant.ramp_down or UNLIMITED) / _SCALE),
        min_up=ceil(plant.min_up),
        min_down=ceil(plant.min_down),
        initial_output=float(plant.initial_output / _SCALE),
        initial_periods=float(plant.initial_hours),
    )


def _why_infeasible(
    model: Model, fleet: Commitment, balance: Indices, names: list[str], limits: Limits
) -> Failure:
    """The least demand to give up or, when a plant's limits clash, the least mandatory generation."""
    if (unmet := least_violation(model, balance, limits)) is not None:
        return unbalanced(_in_kwh(list(unmet)))
    model.row_lower[balance], model.row_upper[balance] = -np.inf, np.inf
    unreachable = least_violation(model, fleet.mandatory, limits)
    details = {
        f"mandatory generation of {name} out of reach in hour {at + 1}": f"{plain(kwh)} kWh"
        for name, hours in zip(names, [] if unreachable is None else unreachable, strict=False)
        for at, kwh in enumerate(_in_kwh(hours))
        if kwh
    }
    return Failure("infeasible", details)


def run(day: Day) -> Results:
    gap, seconds = daily(day, "gap", None), daily(day, "time_limit", None)
    return dispatch_day(day, partial(commit, limits=Limits(float(gap), float(seconds))))


def check(day: Day, results: Results) -> list[str]:
    stored = results["generation"]
    reasons = {outcome.reason for outcome in stored.values()}
    if any(outcome.value is not None for outcome in stored.values()):
        return schedule_faults(day, stored)
    # How long a search takes depends on the machine; any other failure must recur.
    if reasons == {"time-limit"} or reasons == {again.reason for again in run(day)["generation"].values()}:
        return []
    return [_("the day is stored as {reasons}, which it is not", reasons=", ".join(sorted(reasons)))]


_SOLVER_PORTS = {"gap": Port("system-day", "1"), "time_limit": Port("system-day", "s")}
PROCEDURE = Procedure(MARKET_PORTS | TECHNICAL_PORTS | _SOLVER_PORTS, OUTPUTS, run, check)
