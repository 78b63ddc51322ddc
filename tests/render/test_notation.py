import re

import pytest

from cregla.language.checker import check
from cregla.render.html.conditions import in_words
from cregla.render.html.notation import Notation, names_in
from cregla.rulebook.loader import load_rulebook
from cregla.wording import speaking


def shown(formula, lang="en", write=lambda node, notation: notation.pieces(node)):
    vocabulary = load_rulebook().vocabulary
    short = {
        "GR": "real_generation",
        "GI": "ideal_generation",
        "GP": "scheduled_generation",
        "PB": "spot_price",
    }
    node = check(re.sub("|".join(short), lambda name: short[name[0]], formula), vocabulary.scope).node
    with speaking(lang):
        markup = "".join(write(node, Notation(vocabulary, names_in([node]))))
    markup = re.sub(r"<mfrac><mrow>(.*?)</mrow><mrow>(.*?)</mrow></mfrac>", r"{\1 over \2}", markup)
    return re.sub(r"<[^>]+>", "", re.sub(r'<mtext class="keyword">(.*?)<', r" \1 <", markup)).strip()


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("GR - (GI - GP)", "GR−(GI−GP)"),
        ("(GR - GI) - GP", "GR−GI−GP"),
        ("(GR + GI) * PB", "(GR+GI)×PB"),
        ("-(GR + GI)", "−(GR+GI)"),
        ("(GR + GI) / 2 * PB", "{GR+GI over 2}×PB"),
        ("PB * (GR + 2 * MWh)", "PB×(GR+2MWh)"),
        ("abs(GR - GP)", "|GR−GP|"),
        ("PB * (GR if GR > GI else GI)", "PB×(GR if GR&gt;GI otherwise GI)"),
        ("GR > GI and GR > GP or GI > GP", "(GR&gt;GI and GR&gt;GP) or GI&gt;GP"),
        ("sum(GR, by=(agent, day))", "∑each plant of its agent, each hour of the day(GR)"),
    ],
)
def test_a_typeset_formula_keeps_its_meaning(formula, expected):
    assert shown(formula) == expected


def test_spanish_has_colombian_numbers():
    assert shown("max(GR * 1234.5, GI)", "es") == "máx(GR×1.234,5;GI)"


def test_a_denial_keeps_its_reach():
    either = "(GR > GI or centrally_dispatched)"
    assert shown(f"not {either}", "en", in_words).startswith("none of these is so: – “Real generation” (GR)")
    within = shown(f"not {either} and known(GR)", "en", in_words)
    assert re.fullmatch(r"it is not so that \[ [^][]* or [^][]* holds \] and [^][]* is known", within)


def test_any_is_said_with_what_it_runs_across():
    assert shown("not any(GR > GI, by=(agent, hour))", "en", in_words) == (
        "it is not so that [ for at least 1 plant of its agent: “Real generation” (GR) is greater than "
        "“Ideal generation” (GI) ]"
    )


def test_a_condition_is_said_in_words():
    assert shown("technology == 'hydro' and (GR >= GI - GP or not known(GR))", "es", in_words) == (
        "«Tecnología» es «hidráulica» y [ «Generación real» (GR) es mayor o igual que GI−GP "
        "o «Generación real» (GR) no se conoce ]"
    )
