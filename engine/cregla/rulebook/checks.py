"""The market's checks on itself, as loaded and checked."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import assert_never

from cregla.errors import refusal
from cregla.language.grain import SYSTEM, Grain
from cregla.language.types import Formula, Type
from cregla.language.units import parse_unit
from cregla.rulebook.builder import Builder
from cregla.rulebook.check_schema import CheckSpec
from cregla.wording import _


@dataclass(frozen=True)
class Agreement:
    figure: Formula
    against: Formula
    tolerance: Formula


@dataclass(frozen=True)
class Never:
    condition: Formula


@dataclass(frozen=True)
class EveryHour:
    quantity: str


@dataclass(frozen=True, eq=False)
class MarketCheck:
    spec: CheckSpec
    concerns: frozenset[str]
    if_left_out: Mapping[str, str]
    grain: Grain
    test: Agreement | Never | EveryHour
    place: str

    @cached_property
    def inputs(self) -> tuple[str, ...]:
        """Every quantity that it reads, in the files or as worked out."""
        if isinstance(self.test, EveryHour):
            return (self.test.quantity,)
        return tuple(sorted({name for formula in self._formulas() for name in formula.inputs}))

    @property
    def looks_back(self) -> bool:
        return any(formula.previous_day_inputs for formula in self._formulas())

    def _formulas(self) -> list[Formula]:
        match self.test:
            case Agreement(figure, against, tolerance):
                return [figure, against, tolerance]
            case Never(condition):
                return [condition]
            case EveryHour():
                return []
            case _:
                assert_never(self.test)


def build_check(builder: Builder, spec: CheckSpec) -> MarketCheck:
    vocabulary = builder.vocabulary
    concerns = frozenset(vocabulary.find(name, builder.place("concerns")).name for name in spec.concerns)
    try:
        grain, unit = Grain.parse(spec.grain), parse_unit(spec.unit) if spec.unit else None
    except ValueError as error:
        raise refusal(builder.place(), str(error)) from None
    if grain.time == "month" or grain.entity not in (SYSTEM, *vocabulary.entities):
        cause = _("a check is made by hour or by day, for the system or a known entity")
        raise refusal(builder.place("grain"), cause)

    def formula(key: str, expected: Type) -> Formula:
        checked = builder.formula(getattr(spec, key), expected, key)
        assert checked is not None
        return checked

    test: Agreement | Never | EveryHour
    if spec.every_hour is not None:
        quantity = vocabulary.find(spec.every_hour, builder.place("every_hour"))
        if quantity.grain.time != "hour":
            raise refusal(builder.place("every_hour"), _("{name} is not given by hour", name=quantity.name))
        grain, test = Grain(SYSTEM, "hour"), EveryHour(quantity.name)
    elif spec.never is not None:
        test = Never(formula("never", Type("boolean", grain)))
    else:
        test = Agreement(
            *(formula(key, Type("number", grain, unit)) for key in ("figure", "against", "tolerance"))
        )
    place = builder.place("if_left_out")
    if_left_out = {vocabulary.find(name, place).name: value for name, value in spec.if_left_out.items()}
    return MarketCheck(spec, concerns, if_left_out, grain, test, builder.place())
