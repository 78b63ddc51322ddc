from datetime import date

import pytest
import yaml

from cregla.errors import CreglaError
from cregla.reports.marks import written_mark
from cregla.rulebook.loader import build_rulebook
from toy_market import WORDS, Toy, instrument, quantity, rule, rulebook

DAYS = [date(2020, 1, 1), date(2020, 1, 2)]
SIZES = [("size", "A", None, None, 1)]
LAW = rulebook(
    {name: quantity("plant-day") for name in ("fee", "levy", "size")},
    [rule("fee", "1")],
    (instrument("mine", "2010-01-01"), [rule("levy", "2")]),
)


def searched(*dates, topic="fees"):
    files = {"resolutions/old.yaml" if name == "old.yaml" else name: text for name, text in LAW.files.items()}
    for day in dates:
        topics = {topic: {"amendments_sought_until": day, "basis": WORDS}}
        files[f"{day}.yaml"] = yaml.dump({"topics": topics}).encode()
    return build_rulebook(files)


def test_only_a_later_day_under_a_bundled_clause_is_flagged():
    market = Toy(searched("2020-01-01"), SIZES, DAYS)
    assert [market.marks("fee", at) for at in (0, 1)] == [set(), {"not-searched:old/art-1"}]
    assert market.marks("levy", 1) == set()
    said = written_mark("not-searched:old/art-1", market.book)
    assert said == "fees: amendments after 2020-01-01 were not looked for"


def test_the_later_of_two_searches_holds():
    assert Toy(searched("2020-01-01", "2020-01-02"), SIZES, DAYS).marks("fee", 1) == set()


def test_an_unknown_topic_is_refused():
    with pytest.raises(CreglaError, match="Did you mean fees"):
        searched("2020-01-01", topic="fee")
