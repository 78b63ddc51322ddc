"""What each kind of ASIC file holds, as `tables/asic.yaml` declares it."""

import re
from collections.abc import Mapping, Sequence
from decimal import Decimal
from functools import cache
from importlib.resources import files

import yaml
from pydantic import BaseModel

FORMAT = "asic"


class Flag(BaseModel, frozen=True, extra="forbid"):
    pattern: str
    excepted: Sequence[str]

    def watches(self, code: str) -> bool:
        return code not in self.excepted and bool(re.fullmatch(self.pattern, code))


class HourlyKind(BaseModel, frozen=True, extra="forbid"):
    entity: str
    codes: Mapping[str, tuple[str, str]]  # a quantity and a unit
    flags: Mapping[str, Flag] = {}  # by quantity
    companions: Mapping[str, str] = {}
    other_codes: Sequence[str] = ()


class SummaryKind(BaseModel, frozen=True, extra="forbid"):
    kind: str
    of: str
    tolerance: Decimal
    columns: Mapping[str, Sequence[str]]


class Kinds(BaseModel, frozen=True, extra="forbid"):
    hourly: Mapping[str, HourlyKind]
    summary: SummaryKind

    @property
    def names(self) -> list[str]:
        return [*self.hourly, self.summary.kind]


@cache
def kinds() -> Kinds:
    text = (files("cregla.facts") / "tables" / "asic.yaml").read_text(encoding="utf-8")
    return Kinds.model_validate(yaml.safe_load(text))


def suppliers(quantity: str) -> list[str]:
    return [
        f"{code} (ASIC {name})"
        for name, kind in kinds().hourly.items()
        for code, (supplied, _unit) in kind.codes.items()
        if supplied == quantity
    ]
