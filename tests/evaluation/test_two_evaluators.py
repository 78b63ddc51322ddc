"""Random formulas on random data, with gaps: the two evaluators must agree digit for digit."""

import random
from datetime import date
from decimal import Decimal

import pytest

from toy_market import Toy, quantity, rule, rulebook

DAYS = [date(2020, 1, 31), date(2020, 2, 1), date(2020, 2, 2)]
PLANTS, AGENTS = "ABCD", "XY"
INPUTS = {"a": "plant-hour", "b": "plant-hour", "c": "plant-day", "d": "system-hour", "e": "agent-hour"}
GROUPS = ("hour", "day", "(agent, hour)", "(plant, day)")


def number(rng, depth):
    if depth == 0:
        return rng.choice([*INPUTS, *INPUTS, "0", "1", "0.05", "3", "previous(a)", "previous(c, 7)"])
    x, y = number(rng, depth - 1), number(rng, rng.randrange(depth))
    where = rng.choice(["", f", where={condition(rng, 0)}"])
    return rng.choice(
        [
            *(f"({x} {sign} {y})" for sign in "+-*"),
            f"({x} / ({y} + b))",
            f"{rng.choice(['min', 'max'])}({x}, {y})",
            f"{rng.choice(['abs', 'floor', 'ceil', '-'])}({x})",
            f"round({x}, {rng.randrange(4)})",
            f"({x} if {condition(rng, depth - 1)} else {y})",
            f"{rng.choice(['sum', 'mean', 'highest', 'lowest'])}({x} + a, by={rng.choice(GROUPS)}{where})",
            f"count(a > {y}, by={rng.choice(GROUPS)})",
            f"sum_ahead(a, by=hour, order={y}{where})",
            f"allocate({rng.choice('de')}, abs({x} + b))",
        ]
    )


def condition(rng, depth):
    if depth == 0:
        return f"{rng.choice('abc')} {rng.choice(['<', '<=', '>', '>=', '==', '!='])} {number(rng, 0)}"
    x, y = condition(rng, depth - 1), condition(rng, 0)
    aggregate = f"{rng.choice(['any', 'all'])}(({x}) and a > 0, by={rng.choice(GROUPS)})"
    return rng.choice(
        [f"({x} and {y})", f"({x} or {y})", f"(not {x})", f"known({number(rng, depth)})", aggregate]
    )


def value(rng):
    """Often a small whole number, so that ties and zeros are common."""
    if rng.random() < 0.4:
        return Decimal(rng.randint(-1, 3))
    places = rng.choice([1, 2, 5, 12])
    return Decimal(rng.randint(-(10 ** (places + 1)), 10 ** (places + 2))).scaleb(-places)


def statements(rng):
    gaps = rng.choice([0, 0, 0.01, 0.1])
    whose = {"plant": PLANTS, "agent": AGENTS, "system": [None]}
    found = [
        (name, entity, day, hour, value(rng))
        for name, grain in INPUTS.items()
        for entity in whose[grain.split("-")[0]]
        for day in DAYS
        for hour in (range(1, 25) if grain.endswith("hour") else [None])
    ]
    found += [("plant_agent", plant, day, None, rng.choice(AGENTS)) for plant in PLANTS for day in DAYS]
    return [own for own in found if rng.random() >= gaps]


@pytest.mark.parametrize("seed", range(30))
def test_the_evaluators_agree(seed):
    rng = random.Random(seed)
    rules = [rule(f"r{n}", number(rng, rng.randint(1, 3))) for n in range(6)]
    cases = [{"id": "x", "when": condition(rng, 2), "then": "r0"}, {"id": "y", "otherwise": number(rng, 1)}]
    rules += [rule("by_case", cases=cases, applies_to=condition(rng, 1))]
    rules += [rule("balance", "previous(balance, 0) + min(abs(a), 2)")]
    names = [own["defines"] for own in rules]
    grains = INPUTS | dict.fromkeys(names, "plant-hour")
    toy = Toy(
        rulebook({name: quantity(grain) for name, grain in grains.items()}, rules), statements(rng), DAYS
    )
    values = [own for name in names for own in toy.values(name)]
    assert len({own for own in values if own is not None}) > 20
