"""Proposals that cannot be combined say so."""

from itertools import combinations

import pytest

from cregla.errors import CreglaError
from cregla.rulebook.loader import build_rulebook, load_rulebook
from cregla.rulebook.rivalry import refuse_rivals
from cregla.rulebook.schedule import Schedule, Selection
from toy_market import WORDS, Toy, instrument, quantity, rule, rulebook

COLOMBIAN = {f"csmem-2007-{name}" for name in ("demand-pays", "marginal-price", "no-cere", "separate-offers")}
FOREIGN = {
    f"csmem-2007-{name}"
    for name in ("argentina", "australia", "ercot", "great-britain", "nyiso", "pjm", "spain")
}
OF_ENERGY = {"doc-060-2010", "draft-701-028-2023"}


def can_be_combined(book, pair):
    try:
        refuse_rivals(book, pair)
    except CreglaError:
        return False
    return True


def test_every_pair_of_bundled_proposals_has_been_examined():
    book = load_rulebook()
    proposals = {name for name, spec in book.instruments.items() if spec.kind == "proposal"}
    proposals -= book.alternatives.keys()
    assert proposals == {*COLOMBIAN, *FOREIGN, *OF_ENERGY, "study-sscc-2018"}
    sound = [COLOMBIAN | OF_ENERGY, *({name, "csmem-2007-separate-offers", *OF_ENERGY} for name in FOREIGN)]
    expected = {pair for group in sound for pair in combinations(sorted(group), 2)}
    assert {pair for pair in combinations(sorted(proposals), 2) if can_be_combined(book, pair)} == expected


@pytest.mark.parametrize("step", [1, -1])
def test_a_declared_incompatibility_gives_its_reason_in_either_order(step):
    with pytest.raises(CreglaError, match=r"(?s)cannot be combined.*settled twice"):
        Schedule(load_rulebook(), Selection(proposals=("study-sscc-2018", "draft-701-028-2023")[::step]))


def fee_under(first, second):
    quantities = {"fee": quantity("plant-day"), "size": quantity("plant-day")}
    drafts = (instrument("a"), [rule("fee", "2", **first)]), (instrument("b"), [rule("fee", "3", **second)])
    files = rulebook(quantities, [rule("fee", "1")], *drafts).files
    book = build_rulebook({**files, "precedence.yaml": load_rulebook().files["rules/precedence.yaml"]})
    sizes = [("size", "A", None, None, 1), ("size", "B", None, None, 5)]
    return Toy(book, sizes, proposals=("a", "b")).values("fee")


def test_two_that_replace_one_rule_are_refused_before_any_data_is_read():
    with pytest.raises(CreglaError, match=r"(?s)a and b cannot be combined.*its own rule for fee"):
        fee_under({"replaces": "old/fee"}, {"replaces": "old/fee"})


@pytest.mark.parametrize(
    ("first", "second", "fees"),
    [
        ({}, {"replaces": "a/fee"}, [3, 3]),
        ({}, {"exception_to": "old/fee", "applies_to": "size > 2"}, [2, 3]),
        ({"applies_to": "size < 2"}, {"replaces": "old/fee", "applies_to": "size > 2"}, [2, 3]),
    ],
)
def test_two_that_say_which_prevails_or_divide_the_rows_are_combined(first, second, fees):
    assert fee_under({"replaces": "old/fee", **first}, second) == fees


def test_an_incompatibility_with_no_known_proposal_is_a_mistake():
    draft = instrument("draft", incompatible_with=[{"proposals": "drat", "reason": WORDS}])
    with pytest.raises(CreglaError, match="drat is no known proposal"):
        rulebook({}, [], (draft, []))
