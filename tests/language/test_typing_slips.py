import pytest

from cregla.language.checker import check
from cregla.language.parser import parse
from cregla.language.tree import FormulaError
from cregla.rulebook.loader import load_rulebook
from toy_market import quantity, rulebook

QUANTITIES = {"a": quantity("plant-hour"), "a1": quantity("plant-hour"), "t": quantity("plant-day", "text")}
SCOPE = rulebook(QUANTITIES, []).vocabulary.scope


@pytest.mark.parametrize(
    ("formula", "found"),
    [
        ("max(a, 1,5)", ("1,5",)),
        ("max(a,1.000,5)", ("1.000,5",)),
        ("min(a, -0,25 * a) + max(a, 1,000)", ("0,25", "1,000")),
        ("a in (1,5, 2,5)", ("1,5", "2,5")),
        ("round(max(a, 1,5), 2)", ("1,5",)),
        ("max(round(a, 2), 1,5)", ("1,5",)),
        ("max(a, 1, 5)", ()),
        ("max(a1,5)", ()),
        ("round(abs(a) / 3,2)", ()),
        ("t == '1,5'", ()),
    ],
)
def test_a_comma_between_digits_is_suspect(formula, found):
    assert check(formula, SCOPE).suspect_numbers == found


def test_no_bundled_formula_is_suspect():
    formulas = [formula for rule in load_rulebook().rules.values() for formula in rule.formulas()]
    assert formulas
    assert [formula.text for formula in formulas if formula.suspect_numbers] == []


@pytest.mark.parametrize(
    ("formula", "cause", "remedy"),
    [
        ("t == ‘gas’", "curly quote ‘", "straight quote"),
        ("t == 'gas’", "curly quote ’", "straight quote"),
        ("t == “gas”", "curly quote “", "straight quote"),
        ("a – 1", "the sign –", "Write - in"),
        ("a × 2", "the sign ×", "Write * in"),
        ("a ≤ 2", "the sign ≤", "Write <= in"),
        ("max(a; 2)", "the sign ;", "Write , in"),
        ("a +\u200b 2", "U+200B", "again"),
        ("a * 1,5", "not part of the rule language", "If 1,5 is one number"),
        ("max(a, 1,05)", "cannot read", "If 1,05 is one number"),
        ("a * 1.000.000", "cannot read", "If 1.000.000 is one number"),
    ],
)
def test_a_slip_is_named(formula, cause, remedy):
    with pytest.raises(FormulaError) as refusal:
        parse(formula)
    assert cause in refusal.value.cause
    assert remedy in refusal.value.remedy


def test_a_text_may_hold_any_sign():
    assert parse("'Guavio – 1’'").value == "Guavio – 1’"
