"""Grain: how often, and for whom, a quantity has a value."""

from collections.abc import Mapping
from dataclasses import dataclass

from cregla.wording import _

TIMES = ("month", "day", "hour")  # coarse to fine
SYSTEM = "system"


@dataclass(frozen=True)
class Grain:
    entity: str
    time: str

    def __str__(self) -> str:
        return f"{self.entity}-{self.time}"

    @classmethod
    def parse(cls, text: str) -> "Grain":
        entity, _dash, time = text.rpartition("-")
        if not entity or time not in TIMES:
            raise ValueError(
                _("{text!r} is not a grain; write an entity and hour, day or month: plant-hour", text=text)
            )
        return cls(entity, time)


COARSEST = Grain(SYSTEM, "month")


@dataclass(frozen=True)
class Hierarchy:
    """For each kind of entity that belongs to another: that other kind, and the quantity that names it."""

    kinds: frozenset[str]
    parents: Mapping[str, tuple[str, str]]

    def links(self, fine: str, coarse: str) -> tuple[str, ...] | None:
        """The quantities to follow from one kind up to another; None if it does not belong to it."""
        if coarse in (fine, SYSTEM):
            return ()
        if fine not in self.parents:
            return None
        parent, link = self.parents[fine]
        rest = self.links(parent, coarse)
        return None if rest is None else (link, *rest)

    def spreads(self, coarse: Grain, fine: Grain) -> bool:
        """Whether each row of `fine` has exactly one row of `coarse`."""
        in_time = TIMES.index(coarse.time) <= TIMES.index(fine.time)
        return in_time and self.links(fine.entity, coarse.entity) is not None

    def join(self, left: Grain, right: Grain) -> Grain | None:
        """The coarsest grain that both spread over."""
        time = max(left.time, right.time, key=TIMES.index)
        for fine, coarse in ((left, right), (right, left)):
            if self.links(fine.entity, coarse.entity) is not None:
                return Grain(fine.entity, time)
        return None
