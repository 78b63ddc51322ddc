from decimal import Decimal

import pytest

from cregla.errors import CreglaError
from toy_market import Toy, quantity, rule, rulebook

LARGE = 9 * 10**25


def values(formula, amounts):
    book = rulebook({name: quantity("plant-day") for name in ("a", "result")}, [rule("result", formula)])
    return Toy(book, [("a", f"P{at}", None, None, value) for at, value in enumerate(amounts)]).values(
        "result"
    )


@pytest.mark.parametrize("count", [2, 4])  # past 38 digits, and past 128 bits
@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize(
    "formula",
    [
        "sum(a, by=day)",
        "mean(a, by=day)",
        "sum_ahead(a, by=day, order=a)",
        "allocate(count(a != 0, by=day) / 1000, abs(a))",
    ],
)
def test_a_total_that_is_too_large_is_refused(formula, sign, count):
    with pytest.raises(CreglaError, match="more than 26 whole digits"):
        values(formula, [sign * LARGE] * count)


def test_a_running_total_that_is_too_large_only_on_the_way_is_refused():
    with pytest.raises(CreglaError, match="more than 26 whole digits"):
        values("sum_ahead(a, by=day, order=-a)", [LARGE] * 4 + [-LARGE] * 4)


def test_large_values_whose_total_fits_are_added():
    assert set(values("sum(a, by=day)", [LARGE, -LARGE, LARGE, 1])) == {Decimal(LARGE + 1)}
