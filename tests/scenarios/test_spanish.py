"""Scenarios as a Colombian types them."""

from decimal import Decimal

import pytest

import cregla
from cregla.rulebook.loader import load_rulebook
from cregla.scenarios.step_error import StepError
from cregla.scenarios.steps import perform
from cregla.scenarios.world import World

FEATURE = """\
# language: es
Característica: Prueba
  Escenario: Semisuma
    Dado que el dia de operacion es 2010-05-13
    Y que el precio de bolsa es {price}
    Y que precio_de_escasez_de_activación es 300 $/kWh
    Y estos valores:
      | Recurso | Generación ideal | generacion_real | Precio de oferta |
      | A       | 2 MWh            | 1 500           | 60               |
    Entonces la reconciliación negativa de A es 40.125,00
    Y el libro muestra -40.125,00 COP por reconciliación_negativa de A
    Y esto se rige por creg-034-2001/art-3
"""


def given(step, language="es"):
    world = World(load_rulebook(), language)
    perform(world, step, None, is_given=True)
    [(subject, value)] = world.statements
    return subject, value, world.cautions


def run(tmp_path, price):
    (tmp_path / "a.feature").write_text(FEATURE.format(price=price), "utf-8")
    return cregla.test(tmp_path, lang="es").row(0, named=True)


def test_a_scenario_in_spanish_alone_passes(tmp_path):
    result = run(tmp_path, "100,5")
    assert (result["failure"], result["cautions"]) == (None, [])


def test_a_failure_and_a_caution_are_in_spanish(tmp_path):
    result = run(tmp_path, "100.125")
    assert "se esperaba 40125, pero reconciliación_negativa" in result["failure"]
    assert "es 40031,25 según creg-034-2001/" in result["failure"]
    assert result["cautions"][0].startswith("a.feature:5: 100.125 se lee con decimales")


@pytest.mark.parametrize("language", ["en", "es"])
@pytest.mark.parametrize(
    ("step", "value"),
    [
        ("spot_price es 100,5", "100.5"),
        ("spot_price es 100.5", "100.5"),
        ("spot_price es 0,125", "0.125"),
        ("spot_price es 1234,567", "1234.567"),
        ("spot_price es 1,5000", "1.5"),
        ("spot_price es -1.234,5", "-1234.5"),
        ("spot_price es 1,234.5", "1234.5"),
        ("spot_price es 1e3", "1000"),
        ("spot_price es 1.000.000 COP/MWh", "1000"),
        ("agc_offer de A es 200 MW", "200000"),
        ("governor_droop de A es 3 %", "3"),
        ("deviation_tolerance es 3 %", "0.03"),
        ("deviation_tolerance es 2,5%", "0.025"),
    ],
)
def test_a_number_with_one_reading_is_read_in_either_language(step, value, language):
    assert given(step, language)[1:] == (Decimal(value), [])


@pytest.mark.parametrize(
    ("text", "language", "complaint"),
    [
        ("1.000", "es", "two ways"),
        ("1,500", "es", "two ways"),
        ("48.150 COP/kWh", "es", "two ways"),
        ("1,234", "en", "two ways"),
        ("1.00.0", "es", "not a number"),
        ("12,34.5", "en", "not a number"),
        ("1.234.5", "es", "not a number"),
        ("200 MW", "es", "does not convert"),
        ("3 %", "es", "does not convert"),
    ],
)
def test_a_number_that_could_be_misread_is_refused(text, language, complaint):
    with pytest.raises(StepError, match=complaint):
        given(f"spot_price es {text}", language)


def test_in_english_a_point_always_marks_decimals():
    assert given("spot_price is 1.500", "en")[1:] == (Decimal("1.5"), [])


@pytest.mark.parametrize(
    ("step", "name", "entity", "value"),
    [
        ("precio de oferta de Salto de Agua en la hora 3 es 5", "offer_price", "Salto de Agua", 5),
        ("demanda de exportación es 5", "export_demand", None, 5),
        ("demand de exportación es 5", "demand", "exportación", 5),
        ("tecnología de A el 2020-01-01 es Térmica", "technology", "A", "thermal"),
        ("filo de agua de A es sí", "run_of_river", "A", True),
    ],
)
def test_a_name_may_hold_the_word_that_introduces_its_entity(step, name, entity, value):
    subject, read, _cautions = given(step)
    assert (subject.quantity.name, subject.entity, read) == (name, entity, value)
