from dataclasses import replace
from decimal import Decimal

import pytest

from cregla.language.checker import check
from cregla.language.tree import FormulaError
from cregla.language.writer import write
from toy_market import Toy, quantity, rule, rulebook

QUANTITIES = {
    "energy": quantity("plant-hour", "kWh"),
    "power": quantity("plant-day", "MW"),
    "price": quantity("system-hour", "COP/kWh"),
    "offer": quantity("plant-day", "COP/MWh"),
    "share": quantity("system-month", "%"),
    "demand": quantity("agent-hour", "kWh"),
    "fuel": quantity("plant-day", "text", values=["gas", "coal"]),
}
SCOPE = rulebook(QUANTITIES, []).vocabulary.scope


@pytest.mark.parametrize(
    ("formula", "unit", "expected"),
    [
        ("price + offer", "COP/kWh", "100.25"),
        ("price + offer", "COP/MWh", "100250"),
        ("power * h - energy", "kWh", "1993"),
        ("energy * offer", "COP", "1.75"),
        ("share * energy", "kWh", "0.35"),
        ("max(price, offer, 0)", "COP/kWh", "100"),
    ],
)
def test_units_convert_exactly(formula, unit, expected):
    book = rulebook(QUANTITIES | {"result": quantity("plant-hour", unit)}, [rule("result", formula)])
    given = {"energy": 7, "power": 2, "price": 100, "offer": 250, "share": 5}
    statements = [
        (name, "A" if name in ("energy", "power", "offer") else None, None, None, value)
        for name, value in given.items()
    ]
    assert set(Toy(book, statements).values("result")) == {Decimal(expected)}


@pytest.mark.parametrize(
    ("formula", "expected", "message", "remedy"),
    [
        ("energy + price", None, "does not convert to", "missing factor"),
        ("energy + 1", None, "does not convert to", "2 * kWh"),
        ("power", "energy", "in MW, which does not convert to kWh", ""),
        ("price * 1000", "offer", "per system-hour, but one per plant-day", "sum(..., by=(plant, day))"),
        ("energy", "demand", "per plant-hour, but one per agent-hour", "sum(..., by=(agent, hour))"),
        ("enrgy", None, "unknown quantity enrgy", "Did you mean energy?"),
        ("fuel == 'gaz'", None, "'gaz' is not a value", "Did you mean gas?"),
        ("energy and true", None, "is a number, where a condition is needed", ""),
        ("sum(price, by=hour)", None, "nothing to work across", "coarser"),
        ("sum(demand, by=(plant, hour))", None, "does not belong to a plant", "via="),
        ("previous(share)", None, "is monthly", ""),
    ],
)
def test_a_mismatch_is_refused_with_a_remedy(formula, expected, message, remedy):
    with pytest.raises(FormulaError) as refusal:
        check(formula, SCOPE, expected and SCOPE.types[expected])
    assert message in refusal.value.cause
    assert remedy in refusal.value.remedy


def test_the_first_releases_last_digits_can_be_repeated_but_not_its_wrong_results():
    first_release = replace(SCOPE, rounds_as_first_release=True)
    assert check("share * price", SCOPE).node.subdivisions == 100
    assert check("share * price", first_release).node.subdivisions == 1
    assert write(check("power * h / energy", first_release).node) == "power * h * 1000 / energy"
    assert write(check("floor(power)", first_release).node) == "floor(power * 1000)"
