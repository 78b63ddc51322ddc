"""The rows of each grain over some days of one month, in a fixed order: day, hour, entity."""

from calendar import monthrange
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple

from cregla.language.grain import SYSTEM, Grain
from cregla.wording import _

if TYPE_CHECKING:
    from cregla.evaluation.rows import Rows

HOURS = 24


class Key(NamedTuple):
    entity: str | None  # None for the system
    date: date  # the 1st for a monthly value
    hour: int | None  # None unless hourly

    def __str__(self) -> str:
        when = (
            _("on {day}, hour {hour}", day=self.date, hour=self.hour)
            if self.hour
            else _("on {day}", day=self.date)
        )
        return _("for {party} {when}", party=self.entity, when=when) if self.entity else when

    def at(self, time: str, entity: str | None) -> "Key":
        """The key of the same or a longer period, for this entity."""
        day = self.date.replace(day=1) if time == "month" else self.date
        return Key(entity, day, self.hour if time == "hour" else None)


@dataclass(frozen=True, eq=False)
class Grid:
    days: Sequence[date]
    entities: Mapping[str, Sequence[str]]
    # Kept by `Rows.all`, so that each grain's periods and entities are worked out once.
    all_rows: dict[Grain, "Rows"] = field(default_factory=dict, init=False, repr=False)

    @classmethod
    def of_month(cls, month: date, days: Sequence[date], entities: Mapping[str, Sequence[str]]) -> "Grid":
        return cls([day for day in days if (day.year, day.month) == (month.year, month.month)], entities)

    @cached_property
    def month(self) -> date:
        return self.days[0].replace(day=1)

    @property
    def is_whole_month(self) -> bool:
        return len(self.days) == monthrange(self.month.year, self.month.month)[1]

    @property
    def has_last_day(self) -> bool:
        return self.days[-1].day == monthrange(self.month.year, self.month.month)[1]

    def members(self, kind: str) -> Sequence[str | None]:
        return (None,) if kind == SYSTEM else self.entities.get(kind, ())

    def width(self, kind: str) -> int:
        return len(self.members(kind))

    def slots(self, time: str) -> int:
        return 1 if time == "month" else len(self.days) * (HOURS if time == "hour" else 1)

    def size(self, grain: Grain) -> int:
        return self.slots(grain.time) * self.width(grain.entity)

    def rows_per_day(self, grain: Grain) -> int:
        return self.size(grain) // self.slots("month" if grain.time == "month" else "day")

    @cached_property
    def _day_positions(self) -> Mapping[date, int]:
        return {day: at for at, day in enumerate(self.days)}

    @cached_property
    def entity_positions(self) -> Mapping[str, Mapping[str, int]]:
        return {kind: {name: at for at, name in enumerate(names)} for kind, names in self.entities.items()}

    def position(self, grain: Grain, key: Key) -> int | None:
        entity = 0 if key.entity is None else self.entity_positions.get(grain.entity, {}).get(key.entity)
        day = 0 if grain.time == "month" else self._day_positions.get(key.date)
        if entity is None or day is None:
            return None
        slot = day if key.hour is None else day * HOURS + key.hour - 1
        return slot * self.width(grain.entity) + entity

    def key(self, grain: Grain, position: int) -> Key:
        slot, at = divmod(position, self.width(grain.entity))
        entity = self.members(grain.entity)[at]
        if grain.time == "hour":
            return Key(entity, self.days[slot // HOURS], slot % HOURS + 1)
        return Key(entity, self.month if grain.time == "month" else self.days[slot], None)

    def periods_within(self, key: Key, outer: str, time: str) -> Iterator[tuple[date, int | None]]:
        """The date and hour of each period of `time` inside the key's own period, of length `outer`."""
        days = self.days if outer == "month" and time != "month" else [key.date]
        hours = range(1, HOURS + 1) if time == "hour" and outer != "hour" else [key.hour]
        return ((day, hour) for day in days for hour in hours)
