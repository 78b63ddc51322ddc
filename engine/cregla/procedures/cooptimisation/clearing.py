"""Clear a market: choose which plants run, then dispatch and price each hour with that choice fixed."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import groupby

import numpy as np
from numpy.typing import NDArray

from cregla.procedures.cooptimisation.formulation import Formulation
from cregla.procedures.cooptimisation.market import Hour
from cregla.procedures.optimisation import Floats, Indices, Limits, Solution, Status, least_violation, solve
from cregla.procedures.optimisation.margins import TOUCHING, margins

ENERGY = "energy"


@dataclass(frozen=True)
class Price:
    """The cost of one more unit or, where none can be had, the saving from one less."""

    value: float
    of_next_unit: bool
    moves: Mapping[int, float]  # how far each block moves, by its position


@dataclass(frozen=True)
class Cleared:
    hour: Hour
    running: frozenset[str]
    accepted: Sequence[float]  # by block
    flows: Mapping[str, float]
    # A price is None where the quantity can move neither way.
    system_price: Price | None  # for a unit spread over the buses as demand is
    bus_prices: Mapping[str, Price | None]
    reserve_prices: Mapping[str, Price | None]


@dataclass(frozen=True)
class Failure:
    """For an infeasible market: the MW that cannot be met, by hour (from 0) and by product, bus or plant."""

    status: Status
    unmet: Mapping[tuple[int, str], float]


Clearing = tuple[Cleared, ...] | Failure


# A stage whose data have not changed is the same market as the stage before.
@lru_cache(maxsize=64)
def clear(hours: tuple[Hour, ...], limits: Limits) -> Clearing:
    if not hours[0].plants:
        return Failure(Status.INFEASIBLE, {(at, ENERGY): _total(hour) for at, hour in enumerate(hours)})
    day = Formulation(hours)
    solution = solve(day.model, limits)
    if solution.status is not Status.OPTIMAL:
        return Failure(solution.status, _unmet(day, limits) if solution.status is Status.INFEASIBLE else {})
    names = np.array([plant.name for plant in hours[0].plants])
    running = _with_free_hours(hours, solution.values[day.fleet.on] > 0.5)
    return dispatch(hours, [frozenset(names[on].tolist()) for on in running.T])


def _with_free_hours(hours: Sequence[Hour], running: NDArray[np.bool_]) -> NDArray[np.bool_]:
    """A plant with no minimum idles for nothing, so once it runs it does so from outage to outage.

    The solver may stop it or not at the same cost, and the price of the next unit would follow its whim.
    """
    for at, plant in enumerate(hours[0].plants):
        if plant.minimum:
            continue
        can_run = [hour.plants[at].capacity > 0 for hour in hours]
        for available, positions in groupby(range(len(hours)), can_run.__getitem__):
            spell = list(positions)
            if available and (running[at, spell].any() or (plant.was_running and spell[0] == 0)):
                running[at, spell] = True
    return running


def dispatch(hours: Sequence[Hour], running: Sequence[frozenset[str]]) -> Clearing:
    """Only starts tie one hour to another, so with the running plants chosen each hour stands alone."""
    cleared = tuple(filter(None, map(_dispatch, hours, running)))
    return cleared if len(cleared) == len(hours) else Failure(Status.INFEASIBLE, {})


def starts(cleared: Sequence[Cleared]) -> list[frozenset[str]]:
    """The plants that start, hour by hour."""
    before = [frozenset(plant.name for plant in cleared[0].hour.plants if plant.was_running)]
    before += [hour.running for hour in cleared]
    return [hour.running - ran for hour, ran in zip(cleared, before, strict=False)]


def total_cost(cleared: Sequence[Cleared]) -> float:
    return sum(
        sum(block.price * taken for block, taken in zip(result.hour.blocks, result.accepted, strict=True))
        + sum(plant.start_cost for plant in result.hour.plants if plant.name in started)
        for result, started in zip(cleared, starts(cleared), strict=True)
    )


def _total(hour: Hour) -> float:
    return sum(demand for _, demand in hour.demand)


def _unmet(day: Formulation, limits: Limits) -> dict[tuple[int, str], float]:
    first = day.hours[0]
    names = [f"{ENERGY} {bus}".strip() for bus, _ in first.demand] + [name for name, _ in first.requirements]
    # Reserves give way before energy does.
    lacking = least_violation(day.model, day.requirement, limits) if first.requirements else None
    if lacking is None:
        lacking = least_violation(day.model, np.vstack([day.balance, day.requirement]), limits)
    if lacking is None:
        return dict(_beyond_capacity(day.hours))
    names = names[-len(lacking) :]
    return {(int(at), names[row]): lacking[row, at] for at, row in np.argwhere(abs(lacking.T) > TOUCHING)}


def _beyond_capacity(hours: Sequence[Hour]) -> Iterator[tuple[tuple[int, str], float]]:
    """By how much each plant lacks the room for the reserves that it has already sold."""
    for at, hour in enumerate(hours):
        for plant in hour.plants:
            below, above = 0.0, defaultdict[str, float](float)
            for block in hour.blocks:
                if block.plant == plant.name and block.firm and block.reserve:
                    if block.reserve.lowers:
                        below += block.quantity
                    else:
                        above[block.reserve.headroom] += block.quantity
            held = below + max(above.values(), default=0)
            if held and (excess := plant.minimum + held - plant.capacity) > TOUCHING:
                yield (at, f"reserve of {plant.name}"), min(excess, held)


@lru_cache(maxsize=64)
def _dispatch(hour: Hour, running: frozenset[str]) -> Cleared | None:
    stated = Formulation([hour])
    model = stated.model
    on = stated.fleet.on[:, 0]
    chosen = np.array([plant.name in running for plant in hour.plants])
    if ((chosen < model.lower[on]) | (chosen > model.upper[on])).any():
        return None
    model.lower[on] = model.upper[on] = chosen
    solution = solve(model)
    if solution.status is not Status.OPTIMAL:
        return None

    buses, products = stated.balance[:, 0], stated.requirement[:, 0]
    demand = np.array([demand for _, demand in hour.demand])
    shares = demand / demand.sum() if demand.any() else np.full(len(demand), 1 / len(demand))
    steps = [(buses, shares), *((np.array([row]), np.ones(1)) for row in (*buses, *products))]
    system, *prices = _prices(stated, solution, steps)
    flows = solution.values[stated.flow[:, 0]]
    return Cleared(
        hour=hour,
        running=running,
        accepted=solution.values[stated.accepted[:, 0]].tolist(),
        flows={line.name: flow for line, flow in zip(hour.lines, flows, strict=True)},
        system_price=system,
        bus_prices=dict(zip(dict(hour.demand), prices[: len(buses)], strict=True)),
        reserve_prices=dict(zip(dict(hour.requirements), prices[len(buses) :], strict=True)),
    )


def _prices(
    stated: Formulation, solution: Solution, steps: Sequence[tuple[Indices, Floats]]
) -> list[Price | None]:
    prices: list[Price | None] = [None] * len(steps)
    for sign in (1, -1):
        waiting = [at for at, price in enumerate(prices) if price is None]
        if not waiting:
            break
        signed = [(steps[at][0], sign * steps[at][1]) for at in waiting]
        for at, margin in zip(waiting, margins(stated.model, solution, signed), strict=True):
            if margin:
                moves = margin.moves[stated.accepted[:, 0]]
                moved = {int(block): moves[block] for block in np.flatnonzero(abs(moves) > TOUCHING)}
                prices[at] = Price(sign * margin.cost, sign > 0, moved)
    return prices
