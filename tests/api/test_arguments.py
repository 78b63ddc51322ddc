from decimal import Decimal

import pytest

from cregla import CreglaError
from cregla.api.arguments import as_assumptions, as_concepts, as_schedule, assumption_cautions
from cregla.wording import speaking


@pytest.fixture(scope="module")
def schedule():
    return as_schedule(None, "draft-701-028-2023", None)


@pytest.fixture(scope="module")
def vocabulary(schedule):
    return schedule.rulebook.vocabulary


@pytest.mark.parametrize(
    ("name", "typed", "value"),
    [
        ("deviation_tolerance", "3", "3"),
        ("deviation_tolerance", "3 %", "0.03"),
        ("thermal_margin", "0.05", "0.05"),
        ("thermal_margin", "10%", "10"),
        ("spot_price_cap", "1.000", "1"),
        ("spot_price_cap", "1e3", "1000"),
        ("spot_price_cap", "1.5 COP/MWh", "0.0015"),
        ("effective_capacity", "200MW", "200000"),
        ("dispatch_time_limit", "2 min", "120"),
    ],
)
def test_a_bare_number_is_in_the_quantitys_unit_and_another_unit_is_converted(vocabulary, name, typed, value):
    assert as_assumptions({name: typed}, vocabulary) == {name: Decimal(value)}


@pytest.mark.parametrize(
    ("typed", "cause"),
    [
        ("200 MW", "MW does not convert to COP/kWh"),
        ("3 %", "% does not convert to COP/kWh"),
        ("3 pesos", "unknown unit"),
        ("1,5 COP/kWh", "is not a number"),
        ("COP/kWh", "is not a number"),
        ("-1 COP/MWh", "cannot be negative"),
        ("0.000000000001 COP/MWh", "decimal places"),
    ],
)
def test_a_value_that_cannot_be_held_exactly_in_that_unit_is_refused(vocabulary, typed, cause):
    with pytest.raises(CreglaError, match=f"--assume spot_price: .*{cause}"):
        as_assumptions({"spot_price": typed}, vocabulary)


@pytest.mark.parametrize(
    ("name", "typed", "said"),
    [
        ("deviation_tolerance", "3", ["read as 300 %, far from the 5 % of CREG 024/1995"]),
        ("thermal_margin", "0.05", ["read as 0.05 %, far from the 5 %"]),
        ("spot_price_cap", "1.000", ["For thousands, write 1000.", "1 COP/kWh, far from the 532 COP/kWh"]),
        ("spot_price", "1.200", ["read as 1.2 COP/kWh"]),
        ("deviation_tolerance", "3 %", []),
        ("deviation_tolerance", "0", []),
        ("thermal_margin", "5.125", []),
        ("spot_price_cap", "1000", []),
        ("spot_price", "0.125", []),
    ],
)
def test_a_value_that_may_not_be_what_was_meant_draws_a_caution(schedule, name, typed, said):
    cautions = assumption_cautions({name: typed}, schedule)
    assert len(cautions) == len(said)
    assert all(words in caution.en for words, caution in zip(said, cautions, strict=True))


def test_a_caution_is_in_colombian_numbers_for_a_spanish_reader(schedule):
    with speaking("es"):
        assert "0,05 %" in str(assumption_cautions({"thermal_margin": "0.05"}, schedule)[0])


def test_spanish_names_stand_for_their_quantities(vocabulary):
    assert as_concepts("Reconciliacion negativa", vocabulary) == ("negative_reconciliation",)
    assert as_assumptions({"precio_de_bolsa": "7"}, vocabulary) == {"spot_price": 7}
    with pytest.raises(CreglaError, match="set twice"):
        as_assumptions({"precio_de_bolsa": "7", "spot_price": "8"}, vocabulary)
