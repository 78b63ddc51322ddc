"""Check a stored schedule against the day's limits and its own recorded cost, with no solver."""

from collections.abc import Iterator, Mapping
from decimal import Decimal

from cregla.language.numbers import plain
from cregla.procedures.contract import Day, Outcome, Row
from cregla.procedures.dispatch.market import Failure, Market, Schedule, read_market
from cregla.procedures.dispatch.plant import HOURS, PRECISION, ZERO, Plant, Series, runs
from cregla.procedures.figures import quoted_figure
from cregla.wording import N_, _

_LIMITS = {
    "none": N_("zero"),
    "mandatory": N_("mandatory"),
    "minimum": N_("minimum"),
    "ramp": N_("ramp"),
    "availability": N_("availability"),
}


def schedule_faults(day: Day, stored: Mapping[Row, Outcome]) -> list[str]:
    market = read_market(day)
    if isinstance(market, Failure):
        return [_("a schedule is stored, but the day lacks {inputs}", inputs=", ".join(market.lacks))]
    # Rows that the files gave are no outcome of the procedure, so a run need not hold them.
    held = {row: outcome.value for row, outcome in stored.items()}
    faults = [
        _(
            "{plant}, hour {hour}: {stored} is stored where {energy} kWh is fixed",
            plant=name,
            hour=hour,
            stored=_("missing") if held[name, hour] is None else held[name, hour],
            energy=quoted_figure(plain(kwh)),
        )
        for (name, hour), kwh in market.fixed.items()
        if held.get((name, hour), kwh) != kwh
    ]
    schedule: dict[str, list[Decimal]] = {name: [] for name in day.entities["plant"]}
    for name, generation in schedule.items():
        for hour in HOURS:
            kwh = ZERO if (name, hour) in market.fixed else held.get((name, hour))
            if not isinstance(kwh, Decimal):
                return [_("{plant}, hour {hour}: the schedule has no value", plant=name, hour=hour)]
            generation.append(kwh)
    faults += _market_faults(market, schedule)
    cost = market.cost(schedule)
    recorded = {outcome.details.get("cost_cop") for row, outcome in stored.items() if row not in market.fixed}
    return faults + [
        _(
            "the schedule costs {cost} COP, not {stored}",
            cost=quoted_figure(cost),
            stored=quoted_figure(other or _("missing")),
        )
        for other in recorded - {cost}
    ]


def _market_faults(market: Market, schedule: Schedule) -> Iterator[str]:
    for at, demand in enumerate(market.demand):
        served = sum((generation[at] for generation in schedule.values()), ZERO)
        if abs(served - demand) > PRECISION * len(market.plants):
            yield _(
                "hour {hour}: {energy} kWh is dispatched for a demand of {demand}",
                hour=at + 1,
                energy=quoted_figure(plain(served)),
                demand=quoted_figure(plain(demand)),
            )
    for name, generation in schedule.items():
        if name in market.plants:
            yield from (f"{name}, {fault}" for fault in plant_faults(market.plants[name], generation))
        elif any(generation):
            yield _("{plant} is dispatched although it is never available", plant=name)


def plant_faults(plant: Plant, generation: Series) -> Iterator[str]:
    for at, kwh in enumerate(generation):
        floors = plant.floors(generation, at) if kwh else {"mandatory": plant.mandatory[at]}
        broken = [cause for cause, floor in floors.items() if kwh < floor - PRECISION]
        broken += [cause for cause, top in plant.ceilings(generation, at).items() if kwh > top + PRECISION]
        if broken:
            limits = ", ".join(_(_LIMITS[cause]) for cause in broken)
            yield _(
                "hour {hour}: {energy} kWh breaks its limit ({limits})",
                hour=at + 1,
                energy=quoted_figure(plain(kwh)),
                limits=limits,
            )
    if not generation[0] and plant.initial_output > plant.one_step_from(ZERO, plant.fall_into(0)) + PRECISION:
        yield _("hour 1: it stops faster than its ramp allows")
    spells = runs(generation, plant.initial_output, plant.initial_hours)
    ends = len(generation) - sum(int(hours) for _on, hours in spells[1:])
    for (on, hours), (_on, following) in zip(spells, spells[1:], strict=False):  # noqa: RUF007
        if on and hours < plant.min_up and plant.can_run(ends):
            yield _("hour {hour}: it stops before its minimum up time", hour=ends + 1)
        if not on and hours < plant.min_down:
            yield _("hour {hour}: it starts before its minimum down time", hour=ends + 1)
        ends += int(following)
