import pytest

from cregla.api.arguments import as_schedule
from cregla.rulebook.amendments import unencoded_amendments
from cregla.rulebook.loader import load_rulebook
from cregla.rulebook.lookup import look_up


def lacking(name, as_of=None):
    schedule = as_schedule(as_of, None, None)
    return [clause.id for clause in unencoded_amendments(look_up(schedule, name), schedule.rulebook)]


def test_show_lists_what_is_not_encoded_and_how_far_it_was_looked_for(cli):
    shown = " ".join(cli("rules", "show", "negative_reconciliation").out.split())
    assert "CREG 121/2010 (CREG 034/2001 art. 3), from 2011-01-01 to 2015-12-31" in shown
    assert "Negative reconciliation: until 2026-09-12." in shown


@pytest.mark.parametrize(
    ("as_of", "is_listed"), [("2000-06-01", False), ("2012-01-01", True), ("2024-04-29", False)]
)
def test_an_amendment_is_listed_only_with_the_versions_that_it_overlaps(as_of, is_listed):
    assert ("creg-121-2010/negative-price" in lacking("negative_reconciliation", as_of)) == is_listed


def test_an_amendment_of_a_rules_input_is_listed():
    assert "creg-027-2016/art-1" in lacking("creg-176-2015/negative-reconciliation")


def test_a_clause_already_shown_is_not_listed_again():
    assert "creg-121-2010/negative-price" not in lacking("negative-reconciliation")


def test_every_topic_of_the_law_says_how_far_it_was_searched():
    rulebook = load_rulebook()
    topics = {clause.spec.topic for clause in rulebook.clauses.values() if clause.is_bundled_law}
    assert topics == set(rulebook.amendment_searches)


def test_show_describes_a_quantity_that_is_yes_or_no(cli):
    assert "yes or no, agent-day" in cli("rules", "show", "all_contracts_listed").out
