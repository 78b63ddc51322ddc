from datetime import timedelta

from cregla.rulebook.loader import load_rulebook
from cregla.web.site.timeline import Timeline


def listed(periods):
    return [(str(period.start), period.state) for period in periods[1:]]


def test_an_uncertain_start_makes_both_versions_uncertain(book):
    timeline = Timeline(book)
    assert listed(timeline.of_rule(book.rules["test-001-2001/fee"])) == [
        ("2001-01-01", "in-force"),
        ("2005-01-01", "uncertain"),
        ("2006-01-01", "ended"),
    ]
    assert listed(timeline.of_rule(book.rules["test-002-2005/fee"])) == [
        ("2005-01-01", "uncertain"),
        ("2006-01-01", "in-force"),
        ("2010-01-01", "amended"),
    ]


def test_a_proposal_is_never_in_force_and_a_clause_without_a_rule_is_not_said_to_be(book):
    timeline = Timeline(book)
    assert [period.state for period in timeline.of_clause(book.clauses["test-draft/all"])] == ["proposal"]
    assert listed(timeline.of_clause(book.clauses["test-001-2001/art-9"])) == [("2010-01-01", "no-rule")]


def test_a_clause_that_lost_some_of_its_rules_is_in_force_only_in_part(edited):
    book = edited("clause: art-1, value", "clause: art-2, value")
    assert listed(Timeline(book).of_clause(book.clauses["test-001-2001/art-2"])) == [
        ("2001-01-01", "in-force"),
        ("2006-01-01", "in-part"),
    ]


def test_what_it_calls_certain_is_what_settlement_applies():
    book = load_rulebook()
    timeline = Timeline(book)
    for rule in book.rules.values():
        periods = timeline.of_rule(rule)
        for day in (turn - timedelta(days=back) for turn in timeline.days for back in (0, 1)):
            state = [period.state for period in periods if period.start <= day][-1]
            applied = rule in timeline.schedule.rules_for(rule.quantity, day)
            assert state == "uncertain" or applied == (state in ("in-force", "amended")), (rule.id, day)
