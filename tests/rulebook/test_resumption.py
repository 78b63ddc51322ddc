"""A rule that a temporary replacement displaced applies again when that expires."""

from datetime import date

import pytest
import yaml

import cregla
from cregla.rulebook.loader import build_rulebook, load_rulebook
from cregla.rulebook.spans import Span
from toy_market import Toy, instrument, quantity, rule, rulebook

DAYS = [date(2020, 1, day) for day in range(1, 8)]
QUANTITIES = {"fee": quantity("plant-day"), "size": quantity("plant-day")}
SIZES = [("size", "A", None, None, 1)]


def amendment(name, first, last, fee, **more):
    until = {"until": f"2020-01-0{last}"} if last else {}
    return instrument(name, f"2020-01-0{first}", **until), [rule("fee", str(fee), **more)]


def with_precedence(*amendments):
    files = rulebook(QUANTITIES, [rule("fee", "1")], *amendments).files
    return build_rulebook({**files, "precedence.yaml": load_rulebook().files["rules/precedence.yaml"]})


BRIEF = amendment("brief", 2, 3, 2, replaces="old/fee")


@pytest.mark.parametrize(
    ("amendments", "fees", "last_day"),
    [
        ([BRIEF], [1, 2, 2, 1, 1, 1, 1], date.max),
        ([BRIEF, amendment("again", 5, 5, 3, replaces="old/fee")], [1, 2, 2, 1, 3, 1, 1], date.max),
        ([BRIEF, amendment("extended", 3, 5, 3, replaces="brief/fee")], [1, 2, 3, 3, 3, 1, 1], date.max),
        ([BRIEF, amendment("lasting", 3, None, 3, replaces="brief/fee")], [1, 2, 3, 3, 3, 3, 3], DAYS[0]),
        ([BRIEF, amendment("later", 6, None, 3, replaces="brief/fee")], [1, 2, 2, 1, 1, 3, 3], DAYS[4]),
        ([BRIEF, amendment("unrelated", 6, None, 3)], [1, 2, 2, 1, 1, 3, 3], DAYS[4]),
        ([BRIEF, amendment("small", 6, None, 3, applies_to="size < 2")], [1, 2, 2, 1, 1, 3, 3], date.max),
        ([BRIEF, amendment("large", 6, None, 3, applies_to="size > 2")], [1, 2, 2, 1, 1, 1, 1], date.max),
        (
            [
                amendment("outer", 2, 6, 2, replaces="old/fee"),
                amendment("inner", 4, 4, 3, replaces="outer/fee"),
            ],
            [1, 2, 2, 3, 2, 2, 1],
            date.max,
        ),
    ],
)
def test_the_displaced_rule_resumes_through_any_chain(amendments, fees, last_day):
    book = with_precedence(*amendments)
    assert Toy(book, SIZES, DAYS).values("fee") == fees
    assert book.last_day(book.rules["old/fee"]) == last_day


def test_the_days_between_are_no_part_of_its_spans():
    book = with_precedence(BRIEF)
    assert book.spans(book.rules["old/fee"]) == (Span(date(2000, 1, 1), DAYS[0]), Span(DAYS[3], date.max))


def test_rules_stored_without_that_precedence_are_read_as_they_were_settled():
    book = rulebook(QUANTITIES, [rule("fee", "1")], BRIEF)
    assert Toy(book, SIZES, DAYS[:4]).values("fee") == [1, 2, 2, None]


def test_no_bundled_rule_resumes():
    book = load_rulebook()
    assert [name for name, bundled in book.rules.items() if len(book.spans(bundled)) != 1] == []


def test_a_settlement_pays_under_the_displaced_rule_the_day_after(tmp_path):
    half = rule(
        "negative_reconciliation",
        "negative_reconciliation_energy * offer_price / 2",
        replaces="creg-024-1995/negative-reconciliation",
    )
    (tmp_path / "law").mkdir()
    (tmp_path / "law/brief.yaml").write_text(yaml.dump(instrument("brief", "1999-06-02", until="1999-06-02")))
    (tmp_path / "law/rules.yaml").write_text(yaml.dump({"instrument": "brief", "rules": [half]}))
    rows = "".join(f"1999-06-0{day},1,A,500,300,40\n" for day in (1, 2, 3))
    (tmp_path / "a.csv").write_text(f"date,hour,plant,ideal_generation,real_generation,offer_price\n{rows}")
    run = cregla.settle(
        tmp_path / "a.csv", tmp_path / "run", rules=tmp_path / "law", only="negative_reconciliation"
    )
    first_hours = run.ledger().lazy().collect().filter(hour=1)
    assert list(first_hours["amount_cop"]) == [-8000, -4000, -8000]
