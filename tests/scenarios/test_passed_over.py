"""What Gherkin would skip in silence fails the test."""

import pytest

import cregla
from cregla.errors import CreglaError
from cregla.scenarios.features import read_scenarios

STEPS = """\
    Dado que el día de operación es 1999-06-01
    Y estos valores:
      | planta | generación_ideal | generación_real | precio_de_oferta |
      | A      | 500              | 300             | 40               |
    Entonces energía_de_reconciliación_negativa de A es 200
    Y esto se rige por creg-024-1995/anexo-a5-negative
"""
HEAD = "# language: es\nCaracterística: Prueba\n"
SOUND = f"  Escenario: Bien\n{STEPS}"


def faults(tmp_path, text, name="a.feature"):
    (tmp_path / name).write_text(text, "utf-8")
    return [scenario.fault for scenario in read_scenarios([tmp_path]) if scenario.fault]


@pytest.mark.parametrize(
    "title",
    [
        "Escenario : Mal",
        "escenario: Mal",
        "Escenaro: Mal",
        "Scenario: Mal",
        "Escenario 1: Mal",
        "Esquema de escenario:",
    ],
)
def test_a_title_that_is_not_quite_one_is_named(tmp_path, title):
    [fault] = faults(tmp_path, f"{HEAD}  {title}\n{STEPS}{SOUND}")
    assert (fault.place, repr(title) in fault.cause) == ("a.feature:3", True)


@pytest.mark.parametrize("title", ["Escenario sin dos puntos", "Caso: Otro", "Antecedentes :", ""])
def test_steps_under_no_title_are_noticed(tmp_path, title):
    assert [fault.place for fault in faults(tmp_path, f"{HEAD}  {title}\n{STEPS}{SOUND}")] == ["a.feature:4"]


@pytest.mark.parametrize(
    "step",
    [
        "dado que precio de bolsa es 100,5",
        "Given spot_price is 100",
        "Dado: la propuesta doc-060-2010",
        "Ddo que tecnología de A es térmica",
        "Dado\xa0que cere es 3",
        "precio_de_bolsa es 100",
        "Supuesto que precio_de_bolsa es 100",
    ],
)
def test_a_first_step_that_is_not_quite_one_is_named(tmp_path, step):
    [fault] = faults(tmp_path, f"{HEAD}  Escenario: Mal\n    {step}\n{STEPS}")
    assert fault.place == "a.feature:4"


@pytest.mark.parametrize(
    "prose",
    [
        "Cuando una planta genera menos, devuelve la diferencia",
        "y el precio es el de su oferta.",
        "Ejemplos: los del anexo.",
        "Nota: precio_de_bolsa es el nacional.",
        "The band is 900 around a schedule of 1,000, and CERE is 30.",
        "The scarcity price is 300",
        "and spot_price stays below the scarcity price, so that",
        "and the ledger shows nothing for the plant that",
        "| una | tabla |",
    ],
)
def test_prose_is_still_a_description(tmp_path, prose):
    assert faults(tmp_path, f"{HEAD}  {prose}\n{SOUND}") == []


@pytest.mark.parametrize("table", ["", "      | x |\n"])
def test_examples_with_no_rows_fail(tmp_path, table):
    [fault] = faults(tmp_path, f"{HEAD}{SOUND}  Esquema del escenario: Mal\n{STEPS}    Ejemplos:\n{table}")
    assert "no rows" in fault.cause


@pytest.mark.parametrize("name", ["a.feature", "A.FEATURE", "a.feature.txt"])
@pytest.mark.parametrize("text", ["", "# nada\n", HEAD, f"{HEAD}  Antecedentes:\n{STEPS}"])
def test_a_file_with_no_scenario_fails(tmp_path, text, name):
    assert [fault.cause for fault in faults(tmp_path, text, name)] == ["the file holds no scenario"]


@pytest.mark.parametrize(
    ("text", "said"),
    [
        (f"Característica: Prueba\n{SOUND}", "'Característica: Prueba' no puede ir aquí"),
        (f"{HEAD}{SOUND}    Ejemplos :\n      | x |\n", "'Ejemplos :' no puede ir aquí"),
        (f"{HEAD}{SOUND}    And cere is 1\n", "'And cere is 1' no puede ir aquí"),
        (HEAD + SOUND.replace("| A ", "| A | B "), "más o menos celdas"),
        (f"{HEAD}{SOUND}  @etiqueta\n", "termina antes de tiempo"),
        (HEAD.replace("es", "co", 1), "no existe el idioma co"),
    ],
)
def test_what_gherkin_refuses_is_said_in_spanish(tmp_path, text, said):
    (tmp_path / "a.feature").write_text(text, "utf-8")
    with pytest.raises(CreglaError, match=said):
        cregla.test(tmp_path, lang="es")


def test_no_bundled_description_is_taken_for_a_step():
    assert [scenario.fault for scenario in read_scenarios() if scenario.fault] == []


def test_the_command_counts_it_as_a_failure(tmp_path, cli):
    (tmp_path / "a.feature").write_text(f"{HEAD}  Escenario : Mal\n{STEPS}{SOUND}", "utf-8")
    printed = cli("test", tmp_path)
    assert (printed.status, printed.out.splitlines()[-1]) == (1, "1 of 2 scenarios pass.")


def test_a_check_after_an_asterisk_is_still_a_check(tmp_path):
    (tmp_path / "a.feature").write_text(f"{HEAD}{SOUND}    * generación_real de A es 1\n", "utf-8")
    assert "expected 1, but real_generation" in cregla.test(tmp_path)["failure"].item()
