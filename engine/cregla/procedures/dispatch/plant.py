"""A plant's technical limits, in exact numbers. `optimisation.Unit` says how they combine."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import lru_cache
from itertools import groupby
from operator import itemgetter
from types import NoneType
from typing import Any

from cregla.procedures.contract import Day, Port

HOURS = range(1, 25)
ZERO = Decimal(0)
UNLIMITED = Decimal("Infinity")
# A solver's output is rounded to this many places of a kWh, as XM publishes generation.
PLACES = 2
PRECISION = Decimal(1).scaleb(-PLACES)
# Running must show in the generation, or a plant could escape a start by staying on at zero.
LEAST_RUNNING_OUTPUT = Decimal(1)

Series = Sequence[Decimal]  # by hour

ENERGY = Port("plant-hour", "kWh")
STATE_PORTS = {"initial_output": Port("plant-day", "kWh"), "initial_hours": Port("plant-day", "h")}
BOUND_PORTS = {"available": ENERGY, "mandatory": ENERGY}
TECHNICAL_PORTS = {
    "minimum": Port("plant-day", "kW"),
    "ramp_up": Port("plant-day", "kW"),
    "ramp_down": Port("plant-day", "kW"),
    "min_up": Port("plant-day", "h"),
    "min_down": Port("plant-day", "h"),
    "start_price": Port("plant-day", "COP"),
    **STATE_PORTS,
}


def hourly(day: Day, role: str, entity: str | None) -> list[Any]:
    return list(_pick_hours(entity)(day.inputs[role]))


@lru_cache(maxsize=4096)
def _pick_hours(entity: str | None) -> Callable[[Any], Any]:
    return itemgetter(*((entity, hour) for hour in HOURS))


def daily(day: Day, role: str, entity: str | None) -> Any:
    return day.inputs[role][entity, None]


def lacking(values: Mapping[str, Any]) -> tuple[str, ...]:
    """The roles with a gap, among single values and lists of them."""
    # By type, since comparing a Decimal with None is slow.
    return tuple(
        role
        for role, value in values.items()
        if value is None or (isinstance(value, list) and NoneType in map(type, value))
    )


def runs(generation: Series, initial_output: Decimal, initial_hours: Decimal) -> list[tuple[bool, Decimal]]:
    """Each spell on or off and its hours. The first is the one in which the day before ended."""
    states = [output > ZERO for output in (initial_output, *generation)]
    (was_on, first), *rest = [(on, Decimal(len(list(spell)))) for on, spell in groupby(states)]
    return [(was_on, first - 1 + max(initial_hours, Decimal(1))), *rest]


def starts(generation: Series, initial_output: Decimal) -> int:
    return sum(on for on, _ in runs(generation, initial_output, ZERO)[1:])


@dataclass(frozen=True)
class Plant:
    """Positions in a series count from 0. A ramp of zero is no limit."""

    available: Series
    mandatory: Series
    minimum: Decimal = ZERO
    ramp_up: Decimal = ZERO
    ramp_down: Decimal = ZERO
    min_up: Decimal = ZERO
    min_down: Decimal = ZERO
    start_price: Decimal = ZERO
    initial_output: Decimal = ZERO
    initial_hours: Decimal = ZERO

    @staticmethod
    def values_in(day: Day, name: str) -> dict[str, Any]:
        """Whichever of a plant's fields the day has as inputs."""
        technical = {role: daily(day, role, name) for role in TECHNICAL_PORTS if role in day.inputs}
        return {role: hourly(day, role, name) for role in BOUND_PORTS} | technical

    @classmethod
    def of(cls, values: Mapping[str, Any]) -> "Plant":
        plant = cls(**values)
        switching_matters = plant.start_price > 0 or max(plant.min_up, plant.min_down) > 1
        return replace(
            plant,
            mandatory=list(map(min, plant.mandatory, plant.available)),
            minimum=max(plant.minimum, LEAST_RUNNING_OUTPUT if switching_matters else ZERO),
        )

    def can_run(self, at: int) -> bool:
        return self.available[at] > 0 and self.available[at] >= self.minimum

    @property
    def rise(self) -> Decimal:
        return self.ramp_up or UNLIMITED

    def fall_into(self, at: int) -> Decimal:
        if not self.ramp_down or not self.can_run(at):
            return UNLIMITED
        before = self.available[at - 1] if at else self.initial_output
        return self.ramp_down + max(before - self.available[at], ZERO)

    def floors(self, generation: Series, at: int) -> dict[str, Decimal]:
        """By cause, the least that it could generate while running, with the other hours as they are."""
        before = generation[at - 1] if at else self.initial_output
        after = generation[at + 1] if at + 1 < len(generation) else ZERO
        ramp = max(before - self.fall_into(at), after - self.rise)
        return {"none": ZERO, "mandatory": self.mandatory[at], "minimum": self.minimum, "ramp": ramp}

    def ceilings(self, generation: Series, at: int) -> dict[str, Decimal]:
        before = generation[at - 1] if at else self.initial_output
        ramp = self.one_step_from(before, self.rise)
        if at + 1 < len(generation):
            ramp = min(ramp, self.one_step_from(generation[at + 1], self.fall_into(at + 1)))
        return {"availability": self.available[at], "ramp": ramp}

    def one_step_from(self, neighbour: Decimal, ramp: Decimal) -> Decimal:
        return neighbour + ramp if neighbour > 0 else max(ramp, self.minimum)
