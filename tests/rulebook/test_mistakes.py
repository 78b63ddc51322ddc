"""Each mistake in a user's rule file is named with its file, its line and a remedy."""

from decimal import Decimal

import pytest
import yaml

import cregla
from cregla.rulebook.loader import load_rulebook
from toy_market import instrument

GOOD = """\
instrument: draft
quantities:
  fee: {label: {en: Fee, es: Tasa}, grain: plant-hour, unit: COP}
  rate: {label: {en: Rate, es: Tarifa}, grain: system-day, unit: COP/kWh}
rules:
  - id: fee
    defines: fee
    clause: art-1
    formula: rate * real_generation
  - id: rate
    defines: rate
    clause: art-1
    value: 0.1
"""
SECOND_FEE = "  - {id: other, defines: fee, clause: art-1, formula: 0}\n"
BOMB = "a: &a [x, x, x, x, x, x, x, x, x]\n" + "".join(
    f"{new}: &{new} [{', '.join([f'*{old}'] * 9)}]\n" for old, new in zip("abcdefgh", "bcdefghi", strict=True)
)


@pytest.fixture
def folder(tmp_path):
    def write(text):
        (tmp_path / "own").mkdir(exist_ok=True)
        (tmp_path / "own" / "draft.yaml").write_text(yaml.dump(instrument("draft")))
        (tmp_path / "own" / "rules.yaml").write_bytes(text if isinstance(text, bytes) else text.encode())
        return tmp_path / "own"

    return write


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_sound_file_passes_and_its_numbers_are_exact(folder, encoding):
    own = folder(GOOD.replace("\n", "\r\n").encode(encoding))
    assert cregla.check_rules(rules=own).is_empty()
    assert load_rulebook([own]).rules["draft/rate"].cases[0].then.node.value == Decimal("0.1")


def test_no_and_064_stay_text(folder):
    words = "  word: {label: {en: NO, es: 064}, grain: system-day, type: text, values: [NO, 064]}\nrules:"
    word = load_rulebook([folder(GOOD.replace("rules:", words))]).vocabulary.quantities["word"]
    assert (word.label.en, word.type.values) == ("NO", {"NO", "064"})


@pytest.mark.parametrize(
    ("old", "new", "line", "cause", "remedy"),
    [
        ("formula:", "formla:", 9, "unknown key formla", "Did you mean formula?"),
        (
            "    value: 0.1",
            "    value: 0.1\n    value: 0.2",
            14,
            "duplicate key value, first on line 13",
            "Keep one",
        ),
        (
            "real_generation",
            "real_generaton",
            9,
            "unknown quantity real_generaton",
            "Did you mean real_generation",
        ),
        ("rate * real_generation", "rate + real_generation", 9, "does not convert", "missing factor"),
        (
            "value: 0.1",
            "formula: spot_price",
            13,
            "per system-hour, but one per system-day",
            "State an aggregate",
        ),
        ("value: 0.1", "formula: sum(fee, by=day) / kWh", 6, "cycle: ", "previous()"),
        ("    value: 0.1\n", "    value: 0.1\n" + SECOND_FEE, 14, "both define fee", "`exception_to`"),
        ("    clause: art-1\n    value", "    value", 10, "clause is missing", "Add `clause:`"),
        ("clause: art-1", "clause: art-2", 8, "draft has no clause art-2", "Did you mean art-1?"),
        ("instrument: draft", "instrument: drafts", 1, "unknown instrument drafts", "Did you mean draft"),
        ("value: 0.1", "value: 0,1", 13, "'0,1' is not a number", ""),
        ("value: 0.1", "value: 0.1\n    replaces: creg-024-1995/nothing", 10, "is no rule for rate", ""),
        ("  fee: {", "  spot_price: {", None, "spot_price is also at", "Rename one"),
        ("    defines: fee", "   defines: fee", 7, "not valid YAML", "indentation"),
        ("instrument: draft\n", BOMB, None, "aliases", "Write the values out"),
        (
            "value: 0.1",
            "procedure: {name: none, output: x, inputs: {}, reasons: []}",
            10,
            "no procedure none",
            "",
        ),
    ],
    ids=lambda value: str(value)[:20],
)
def test_a_mistake_is_named(folder, old, new, line, cause, remedy):
    faults = cregla.check_rules(rules=folder(GOOD.replace(old, new, 1))).rows()
    found = [own for own in faults if cause in own[1] and remedy in own[2]]
    assert found, faults
    assert line is None or f"own/rules.yaml:{line}" in [own[0] for own in found]


def test_several_mistakes_are_named_at_once_and_fail_the_check(folder, cli):
    broken = GOOD.replace("real_generation", "nothing").replace("0.1", "much")
    printed = cli("rules", "check", "--rules", folder(broken))
    assert printed.status == 1
    assert "own/rules.yaml:9: unknown quantity nothing" in printed.out
    assert "own/rules.yaml:13: 'much' is not a number" in printed.out


def test_the_bundled_rules_are_sound():
    assert cregla.check_rules().rows() == []


def test_a_decimal_comma_draws_a_caution_that_fails_only_when_strict(folder, cli):
    rules = folder(GOOD.replace("rate * real_generation", "rate * real_generation * max(2, 1,5)"))
    printed = cli("rules", "check", "--rules", rules)
    assert (printed.status, "1,5 is read as separate arguments" in printed.out) == (0, True)
    assert cli("rules", "check", "--rules", rules, "--strict").status == 1
    assert [len(cregla.check_rules(rules=rules, strict=strict)) for strict in (False, True)] == [0, 1]


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("formula:", "formla:", "no existe la clave formla"),
        ("value: 0.1", "value: 0,1", "punto decimal"),
        ("value: 0.1", "value: [1]", "value debe ser un texto"),
        ("unit: COP}", "unit: COP, type: numero}", "type: debe ser 'number', 'boolean' o 'text'"),
        ("unit: COP}", "unit: COP, non_negative: quizás}", "non_negative debe ser `true` o `false`"),
        ("value: 0.1", "cases: []", "a cases le faltan elementos"),
        ("value: 0.1", "cases: uno", "cases debe ser una lista"),
        ("value: 0.1", "value: a: b", "el YAML no es válido: hay dos puntos fuera de lugar"),
        ("value: 0.1", "value: 'a", "el YAML no es válido: hay comillas sin cerrar"),
        ("    value: 0.1", "\tvalue: 0.1", "tabulador"),
        (
            "    value: 0.1",
            "   value: 0.1",
            "el YAML no es válido: una línea no concuerda con las anteriores",
        ),
        ("unit: COP}", "unit: COP", "el YAML no es válido: hay un corchete o una llave sin cerrar"),
        ("* real_generation", "* generación_rael", "¿Quiso decir generación_real"),
        ("* real_generation", "+ generacion real", "generación_real"),
        ("defines: fee", "defines: precio_de_bolza", "¿Quiso decir precio_de_bolsa"),
    ],
)
def test_what_the_libraries_find_is_said_in_spanish(folder, old, new, said):
    [fault] = cregla.check_rules(rules=folder(GOOD.replace(old, new, 1)), lang="es").rows()
    assert said in " ".join(fault)
