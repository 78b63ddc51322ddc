"""One day's offers and demand, and the outcomes that a dispatch of them gives."""

from collections import Counter
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from decimal import Decimal

from cregla.language.numbers import CENTAVO, plain
from cregla.procedures.contract import Day, Outcome, Port, Results, Row
from cregla.procedures.dispatch.plant import (
    BOUND_PORTS,
    ENERGY,
    HOURS,
    ZERO,
    Plant,
    Series,
    daily,
    hourly,
    lacking,
    starts,
)

MARKET_PORTS = {
    "demand": Port("system-hour", "kWh"),
    "offer": Port("plant-hour", "COP/kWh"),
    "tie_break": Port("plant-day", "1"),
    "is_fixed": Port("plant-hour", kind="boolean"),
    "fixed_generation": ENERGY,
    **BOUND_PORTS,
}
OUTPUTS = {"generation": ENERGY}

Schedule = Mapping[str, Series]  # by plant


@dataclass(frozen=True)
class Market:
    demand: Series  # what the fixed generation leaves to be served
    fixed: Mapping[Row, Decimal]
    plants: Mapping[str, Plant]  # those with something to offer, in the order that breaks ties
    offers: Mapping[str, Series]

    def cost(self, schedule: Schedule) -> str:
        total = ZERO
        for name, plant in self.plants.items():
            total += sum(kwh * offer for kwh, offer in zip(schedule[name], self.offers[name], strict=True))
            total += plant.start_price * starts(schedule[name], plant.initial_output)
        return plain(total.quantize(CENTAVO))


@dataclass(frozen=True)
class Failure:
    """Why a day has no schedule."""

    reason: str
    details: Mapping[str, str]
    lacks: tuple[str, ...] = ()


@dataclass(frozen=True)
class Dispatch:
    schedule: Schedule
    details: Mapping[str, str]


Method = Callable[[Market], Dispatch | Failure]


def unbalanced(unmet: Series) -> Failure:
    """The failure of a day whose demand is short (positive) or exceeded (negative) by this much each hour."""
    details = {
        f"{'shortfall' if kwh > 0 else 'surplus'} in hour {hour}": f"{plain(abs(kwh))} kWh"
        for hour, kwh in enumerate(unmet, 1)
        if kwh
    }
    return Failure("infeasible", details)


def read_market(day: Day) -> Market | Failure:
    """A value is needed only where it can matter: no offer from a plant that is unavailable, for one."""
    demand = hourly(day, "demand", None)
    gaps: dict[str, list[str]] = {"demand": []} if None in demand else {}
    fixed: dict[Row, Decimal] = {}
    plants, offers = {}, {}
    for name in day.entities["plant"]:
        values, is_fixed = Plant.values_in(day, name), hourly(day, "is_fixed", name)
        fixed_hours = {
            (name, hour): day.inputs["fixed_generation"][name, hour] for hour in HOURS if is_fixed[hour - 1]
        }
        needed = {"is_fixed": is_fixed, "fixed_generation": list(fixed_hours.values())}
        fixed |= {row: kwh for row, kwh in fixed_hours.items() if isinstance(kwh, Decimal)}
        available = [ZERO if held else kwh for held, kwh in zip(is_fixed, values["available"], strict=True)]
        if any(kwh != 0 for kwh in available):
            prices = zip(hourly(day, "offer", name), available, strict=True)
            offers[name] = [ZERO if kwh == 0 else offer for offer, kwh in prices]
            values["available"] = available
            needed |= values | {"offer": offers[name]}
        for role in lacking(needed):
            gaps.setdefault(role, []).append(name)
        if name in offers and not gaps:
            plants[name] = Plant.of(values)
    order = {name: daily(day, "tie_break", name) for name in plants}
    if not gaps and (unordered := sorted(name for name in _tied(plants, offers) if order[name] is None)):
        gaps["tie_break"] = unordered
    if gaps:
        details = {role: ", ".join(names) for role, names in gaps.items() if names}
        return Failure("lacks-data", details, tuple(gaps))
    for (_, hour), kwh in fixed.items():
        demand[(hour or 0) - 1] -= kwh
    ranked = sorted(plants, key=lambda name: (order[name] or ZERO, name))
    return Market(demand, fixed, {name: plants[name] for name in ranked}, offers)


def dispatch_day(day: Day, method: Method) -> Results:
    market = read_market(day)
    if isinstance(market, Failure):
        return _failed(day, market)
    result = method(market)
    if isinstance(result, Failure):
        return _failed(day, result)
    details = {"cost_cop": market.cost(result.schedule), **result.details}
    outcomes = {row: Outcome(kwh, "fixed") for row, kwh in market.fixed.items()}
    for name in day.entities["plant"]:
        for at, kwh in enumerate(result.schedule.get(name, [ZERO] * len(HOURS))):
            reason = "not-dispatched"
            if kwh:
                reason = "at-availability" if kwh == market.plants[name].available[at] else "part-loaded"
            outcomes.setdefault((name, at + 1), Outcome(kwh, reason, details))
    return {"generation": outcomes}


def _failed(day: Day, failure: Failure) -> Results:
    outcome = Outcome(None, failure.reason, failure.details, failure.lacks)
    return {"generation": {(name, hour): outcome for name in day.entities["plant"] for hour in HOURS}}


def _tied(plants: Mapping[str, Plant], offers: Mapping[str, Series]) -> set[str]:
    """The plants that share an offer with another in some hour."""
    bids = [
        (name, (at, offers[name][at]))
        for name, plant in plants.items()
        for at in range(len(HOURS))
        if plant.can_run(at)
    ]
    bidders = Counter(bid for _, bid in bids)
    return {name for name, bid in bids if bidders[bid] > 1}
