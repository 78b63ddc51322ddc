from datetime import date

import pytest
import yaml

from cregla.errors import CreglaError
from cregla.rulebook.loader import build_rulebook
from toy_market import WORDS, Toy, instrument, quantity, rule, rulebook

DAYS = [date(2020, 1, day) for day in (1, 2, 3, 4)]
FEE = {"fee": quantity("plant-day"), "size": quantity("plant-day"), "spare": quantity("plant-day")}
SIZES = [("size", "A", None, None, 1)]
READINGS = [{"id": name, "clause": "art-1", "question": WORDS, "decision": WORDS} for name in ("a", "b", "c")]
LAW = rulebook(
    FEE,
    [rule("fee", "1")],
    (instrument("new", "2020-01-02", readings=READINGS), [rule("fee", "2", replaces="old/fee")]),
    (instrument("brief", "2020-01-03", until="2020-01-03"), [rule("fee", "3", exception_to="new/fee")]),
    (instrument("newest", "2020-01-04"), [rule("fee", "4", replaces="new/fee"), rule("spare", "4")]),
    (instrument("draft", readings=READINGS), [rule("fee", "9", replaces="new/fee")]),
)


def alternative(name, *rules):
    owner, reading = name.split("/")
    return {"instrument": owner, "alternative": {"reading": reading, "decision": WORDS}, "rules": list(rules)}


def law_with(*documents):
    documents += ({"precedence": {"rival_proposals_are_refused": True}},)
    added = {f"{at}.yaml": yaml.dump(document).encode() for at, document in enumerate(documents)}
    return build_rulebook({**LAW.files, **added})


@pytest.mark.parametrize("link", ["replaces", "exception_to"])
def test_it_applies_only_when_chosen_and_yields_to_every_other_instrument(link):
    book = law_with(alternative("new/a", rule("fee", "7", **{link: "fee"})))
    assert Toy(book, SIZES, DAYS).values("fee") == [1, 2, 3, 4]
    assert Toy(book, SIZES, DAYS, proposals=("new/a",)).values("fee") == [1, 7, 3, 4]
    assert Toy(book, SIZES, DAYS, proposals=("new/a",), as_of=DAYS[1]).values("fee") == [7] * 4


def test_a_rule_that_names_none_ends_when_an_amendment_rules_its_quantity():
    book = law_with(alternative("new/a", rule("spare", "7")))
    assert Toy(book, SIZES, DAYS, proposals=("new/a",)).values("spare") == [None, 7, 7, 4]


def test_it_ends_when_a_later_clause_settles_the_question():
    document = alternative("new/a", rule("fee", "7", replaces="fee"))
    document["alternative"]["settled_by"] = "brief/art-1"
    book = law_with(document)
    assert book.last_day(book.rules["new/a/fee"]) == DAYS[1]
    document["alternative"]["settled_by"] = "draft/art-1"
    with pytest.raises(CreglaError, match="no later resolution's clause"):
        law_with(document)


def test_a_reading_of_a_proposal_needs_the_proposal():
    book = law_with(alternative("draft/a", rule("fee", "8", replaces="fee")))
    assert Toy(book, SIZES, DAYS[:2], proposals=("draft/a", "draft")).values("fee") == [8, 8]
    with pytest.raises(CreglaError, match="Choose draft too"):
        Toy(book, SIZES, DAYS, proposals=("draft/a",))


def test_two_readings_of_one_rule_are_not_combined():
    book = law_with(*(alternative(name, rule("fee", "7", replaces="fee")) for name in ("new/a", "new/b")))
    with pytest.raises(CreglaError, match="new/a and new/b cannot be combined"):
        Toy(book, SIZES, DAYS, proposals=("new/a", "new/b"))


@pytest.mark.parametrize(
    ("name", "complaint"), [("new/c", "has no alternative rules"), ("new/aa", "Did you mean new/a")]
)
def test_a_wrong_choice_is_explained(name, complaint):
    with pytest.raises(CreglaError, match=complaint):
        Toy(law_with(alternative("new/a", rule("fee", "7", replaces="fee"))), SIZES, proposals=(name,))


@pytest.mark.parametrize(
    ("documents", "complaint"),
    [
        ([alternative("new/z", rule("spare", "7"))], "new has no reading z"),
        ([alternative("new/a")], "has no rules"),
        ([alternative("new/a", rule("fee", "7"))], "both define fee"),
        ([alternative("new/a", rule("spare", "7", clause="art-2"))], "new has no clause art-2"),
        ([alternative("new/a", rule("spare", "7"))] * 2, "new/a is declared twice"),
    ],
)
def test_mistakes_in_its_file(documents, complaint):
    with pytest.raises(CreglaError, match=complaint):
        law_with(*documents)
