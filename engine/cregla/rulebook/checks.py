"""The market's checks on itself, as loaded and checked."""

from dataclasses import dataclass

from cregla.rulebook.builder import Builder
from cregla.rulebook.check_schema import CheckSpec


@dataclass(frozen=True, eq=False)
class MarketCheck:
    spec: CheckSpec
    place: str


def build_check(builder: Builder, spec: CheckSpec) -> MarketCheck:
    return MarketCheck(spec, builder.place())
