"""Units of measure, and the exact factors between them."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from fractions import Fraction
from functools import cache
from itertools import chain
from math import gcd, lcm

from cregla.language.numbers import EXACT, parse_number
from cregla.wording import _


@dataclass(frozen=True)
class Unit:
    scale: Fraction
    powers: tuple[tuple[str, int], ...]
    name: str = field(default="1", compare=False)

    def __str__(self) -> str:
        return self.name

    def times(self, other: "Unit", power: int = 1) -> "Unit":
        """The product of two units, or with `power=-1` their quotient."""
        return _product(self, other, power)

    def scaled(self, factor: Fraction) -> "Unit":
        return (
            self
            if factor == 1
            else Unit(self.scale * factor, self.powers, _name(self.scale * factor, self.powers))
        )

    @property
    def base(self) -> "Unit":
        """The same dimension in COP, USD, kWh, h and Hz alone. Whole numbers are counted in it."""
        return self.scaled(1 / self.scale)

    @property
    def precise(self) -> "Unit":
        """A product rounds at its 12th place. It is the base, but 20 minutes are no decimal of an hour."""
        return ATOMS["s"] if self.powers == ATOMS["s"].powers else self.base

    def factor_to(self, target: "Unit") -> Decimal | None:
        """What a value in this unit is multiplied by to be in `target`; None if nothing is exact."""
        if self.powers != target.powers:
            return None
        ratio = self.scale / target.scale
        try:
            return parse_number(str(EXACT.divide(ratio.numerator, ratio.denominator)))
        except ValueError:
            return None


def common_unit(units: Sequence[Unit]) -> Unit:
    """The largest unit that each of these is a whole number of, so that converting to it loses no digit."""
    scales = [unit.scale for unit in units]
    scale = Fraction(gcd(*(s.numerator for s in scales)), lcm(*(s.denominator for s in scales)))
    smallest = min(units, key=lambda unit: unit.scale)
    return smallest.scaled(scale / smallest.scale)


@cache
def _product(left: Unit, right: Unit, power: int) -> Unit:
    powers = Counter(dict(left.powers))
    powers.update({dimension: exponent * power for dimension, exponent in right.powers})
    kept = tuple(sorted(item for item in powers.items() if item[1]))
    scale = left.scale * right.scale**power
    return Unit(scale, kept, _name(scale, kept))


def _name(scale: Fraction, powers: tuple[tuple[str, int], ...]) -> str:
    for known in (*ATOMS, "COP/MWh"):
        unit = ATOMS.get(known) or Unit(Fraction(1, 1000), (("COP", 1), ("kWh", -1)))
        if (unit.scale, unit.powers) == (scale, powers):
            return known
    above = "*".join(chain.from_iterable([name] * power for name, power in powers)) or "1"
    below = "".join(f"/{name}" * -power for name, power in powers)
    return above + below if scale == 1 else f"{scale} {above}{below}"


def _atom(name: str, scale: Fraction | int, **powers: int) -> tuple[str, Unit]:
    return name, Unit(Fraction(scale), tuple(sorted(powers.items())), name)


ATOMS = dict(
    [
        _atom("1", 1),
        _atom("%", Fraction(1, 100)),
        _atom("COP", 1, COP=1),
        _atom("USD", 1, USD=1),
        _atom("kWh", 1, kWh=1),
        _atom("MWh", 1000, kWh=1),
        _atom("GWh", 1000_000, kWh=1),
        _atom("kW", 1, kWh=1, h=-1),
        _atom("MW", 1000, kWh=1, h=-1),
        _atom("h", 1, h=1),
        _atom("min", Fraction(1, 60), h=1),
        _atom("s", Fraction(1, 3600), h=1),
        _atom("Hz", 1, Hz=1),
    ]
)
PURE = ATOMS["1"]


@cache
def parse_unit(text: str) -> Unit:
    """Read a unit such as COP/kWh, or raise ValueError."""
    parts = re.split(r"([*/])", text.replace(" ", ""))
    unit = PURE
    for sign, name in zip(["*", *parts[1::2]], parts[::2], strict=True):
        if name not in ATOMS:
            raise ValueError(
                _(
                    "unknown unit {text!r}; units are built from {units} with * and /",
                    text=text,
                    units=", ".join(ATOMS),
                )
            )
        unit = unit.times(ATOMS[name], 1 if sign == "*" else -1)
    return Unit(unit.scale, unit.powers, text)
