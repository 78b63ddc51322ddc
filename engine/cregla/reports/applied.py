"""What applied to a topic on a day: the answer in a sentence, then its clauses and its doubts."""

from collections.abc import Callable
from datetime import date

from cregla.reports.blocks import Block, Link, Paragraph, Section
from cregla.reports.grounds import evidence, grounds
from cregla.reports.marks import mark_in_words
from cregla.rulebook.model import Clause, Rule
from cregla.rulebook.schedule import Schedule
from cregla.wording import _, listing


def applied_blocks(schedule: Schedule, topic: str, day: date, href: Callable[[Clause], str]) -> list[Block]:
    book = schedule.rulebook
    quantities = dict.fromkeys(rule.quantity for rule in schedule.rules if rule.clause.spec.topic == topic)
    rules = [
        rule
        for name in quantities
        for rule in schedule.rules_for(name, day)
        if rule.clause.spec.topic == topic
    ]
    cited: dict[Clause, Rule] = {}
    for rule in sorted(rules, key=lambda each: each.clause.start, reverse=True):
        cited.setdefault(rule.clause, rule)
    doubts = dict.fromkeys(doubt for name in quantities for doubt in schedule.doubts(name, day))
    # A clause's restatement is of all of it, so one that is partly replaced must say what is left.
    left = {
        clause: [rule for rule in rules if rule.clause is clause]
        for clause in cited
        if any(rule.clause is clause and book.last_day(rule) < day for rule in book.by_clause[clause])
    }

    def section(clause: Clause) -> Section:
        labels = dict.fromkeys(
            f"«{book.vocabulary.quantities[rule.quantity].label}»" for rule in left.get(clause, ())
        )
        in_part = _(
            "By then it was partly replaced. It governed only {quantities}.", quantities=listing(labels)
        )
        blocks = [
            Paragraph(in_part if clause in left else str(clause.spec.restatement)),
            Paragraph(grounds(clause, cited[clause], book), "muted"),
            Paragraph(Link(_("See the clause and its rules"), href(clause))),
        ]
        return Section(clause.citation, blocks, look="card")

    whole = [clause for clause in cited if clause not in left] or list(cited)
    return [
        Paragraph(_answer(whole, day, is_doubtful=bool(doubts)), "answer"),
        *(Paragraph(mark_in_words(kind, clause.id, book), "caution") for kind, clause in doubts),
        *map(section, cited),
    ]


def _answer(clauses: list[Clause], day: date, *, is_doubtful: bool) -> str:
    if not clauses:
        return _("Cregla has no rule on this topic for {day}.", day=day)
    levels: dict[str, dict[str, None]] = {}
    for clause in clauses:
        levels.setdefault(clause.instrument.name, {})[evidence(clause.spec.evidence)] = None
    norms = listing(f"{name} ({'; '.join(known)})" for name, known in levels.items())
    if is_doubtful:
        return _("For {day} Cregla applies {norms}, with the doubts below.", day=day, norms=norms)
    return _("On {day} this was governed by {norms}.", day=day, norms=norms)
