"""What is known to be lacking from some rules."""

from cregla.rulebook.lookup import Entry
from cregla.rulebook.model import AmendmentSearch, Clause, Rule, Rulebook
from cregla.rulebook.spans import Span, first_shared_day


def unencoded_amendments(entry: Entry, rulebook: Rulebook) -> list[Clause]:
    """The other clauses that may alter these rules, or what they read, while they apply. Oldest first."""
    enacted = [rule for rule in entry.rules if not rule.is_proposal]
    found = (
        clause
        for clause in rulebook.clauses.values()
        if clause.instrument.kind == "resolution"
        and clause not in entry.clauses
        and any(_may_alter(clause, rule, rulebook) for rule in enacted)
    )
    return sorted(found, key=lambda clause: (clause.start, clause.id))


def searches_of(entry: Entry, rulebook: Rulebook) -> dict[str, AmendmentSearch]:
    """By topic, how far the amendments of these clauses were looked for."""
    topics = (clause.spec.topic for clause in entry.clauses if clause.is_bundled_law)
    return {topic: search for topic in topics if (search := rulebook.amendment_searches.get(topic))}


def _may_alter(clause: Clause, rule: Rule, rulebook: Rulebook) -> bool:
    if {rule.quantity, *rule.same_day_inputs}.isdisjoint(clause.spec.may_affect):
        return False
    window = clause.effective.window if clause.effective else None
    flagged = Span(min(window[0], clause.start) if window else clause.start, clause.until)
    return first_shared_day([flagged], rulebook.spans(rule)) is not None
