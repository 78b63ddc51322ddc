from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from cregla.errors import CreglaError
from toy_market import Toy, quantity, rule, rulebook


def result(formula, **given_values):
    quantities = {name: quantity("system-day") for name in ("a", "b", "result")}
    toy = Toy(
        rulebook(quantities, [rule("result", formula)]),
        [(k, None, None, None, v) for k, v in given_values.items()],
    )
    return toy.values("result")[0], toy.marks("result")


@pytest.mark.parametrize(
    ("formula", "a", "b", "expected"),
    [
        ("a * b", "0.05", "0.05", "0.0025"),
        ("a * b", "0.000000000001", "0.5", "0"),
        ("a * b", "0.000000000003", "0.5", "0.000000000002"),
        ("a / b", "2", "3", "0.666666666667"),
        ("a / b", "-0.000000000005", "2", "-0.000000000002"),
        ("round(a, 2) + round(b, 2)", "0.125", "-2.675", "-2.55"),
        ("1 if a < 0.3 - b else 2", "0.1", "0.2", "2"),
        ("1 if a + b > 0.3 else 2", "0.1", "0.2", "2"),
    ],
)
def test_arithmetic_is_exact_and_rounds_as_stated(formula, a, b, expected):
    assert result(formula, a=a, b=b) == (Decimal(expected), set())


@pytest.mark.parametrize(
    "formula", ["max(a, b)", "min(b, a)", "0 * b", "1 if b > 0 else 2", "1 if b in (1, a) else 2"]
)
def test_missing_is_never_zero_and_names_what_it_lacks(formula):
    assert result(formula, a=1) == (None, {"b"})


@pytest.mark.parametrize(
    "formula", ["1 if a > 0 else b", "1 if b > 0 or a > 0 else 2", "2 if b > 0 and a < 0 else 1"]
)
def test_a_gap_spreads_only_to_what_needs_it(formula):
    assert result(formula, a=1) == (1, set())


def test_a_division_by_zero_is_missing_with_its_cause():
    assert result("a / b", a=1, b=0) == (None, {"undefined:division-by-zero"})


def test_an_overflow_names_the_formula():
    with pytest.raises(CreglaError, match=r"a \* b gives a number of more than 26 whole digits"):
        result("a * b", a=10**20, b=10**20)


SPLIT = rulebook(
    {
        "total": quantity("system-day", "COP"),
        "weight": quantity("plant-day"),
        "part": quantity("plant-day", "COP"),
    },
    [rule("part", "allocate(total, weight)")],
)


def split(total, weights):
    stated = [("weight", f"P{at:02}", None, None, weight) for at, weight in enumerate(weights)]
    return Toy(SPLIT, [("total", None, None, None, total), *stated]).values("part")


@settings(max_examples=150)
@given(
    st.decimals(-(10**12), 10**12, places=2),
    st.lists(
        st.decimals(0, 10**8, places=12) | st.sampled_from([0, 1, 1, 3]), min_size=1, max_size=20
    ).filter(any),
)
def test_allocate_loses_no_centavo_and_keeps_each_part_within_one(total, weights):
    parts = split(total, weights)
    assert sum(parts) == total
    for part, weight in zip(parts, weights, strict=True):
        assert abs(part - total * weight / sum(weights)) < Decimal("0.0100001")


def test_spare_centavos_go_to_the_largest_remainders_then_in_order():
    assert split("1.00", [1, 1, 1]) == [Decimal("0.34"), Decimal("0.33"), Decimal("0.33")]
    assert split("-0.10", [1, 2, 4]) == [Decimal("-0.01"), Decimal("-0.03"), Decimal("-0.06")]


def test_a_total_with_nobody_to_share_it_is_missing_rather_than_lost():
    assert split(5, [0, 0]) == [None, None]
