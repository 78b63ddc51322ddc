"""Checks that need the whole rulebook: replacements, exceptions, overlaps and cycles."""

from collections.abc import Iterator
from graphlib import CycleError, TopologicalSorter
from itertools import combinations

from cregla.errors import CreglaError, Problem, refusal, suggest
from cregla.rulebook.model import Rule, Rulebook
from cregla.rulebook.ordering import dependency_order, outranked, recurrences
from cregla.rulebook.spans import first_shared_day
from cregla.rulebook.vocabulary_builder import unknown_quantity
from cregla.wording import _


def check_consistency(rulebook: Rulebook) -> None:
    if problems := [*_references(rulebook), *_clauses(rulebook)]:
        raise CreglaError(*problems)
    try:
        TopologicalSorter({r.id: (*r.replaces, *r.exception_to) for r in rulebook.rules.values()}).prepare()
    except CycleError as error:
        cycle = error.args[1]
        cause = _("these rules override each other in a circle: {rules}", rules=", ".join(cycle))
        raise refusal(rulebook.rules[cycle[0]].place, cause, _("Remove one of the links.")) from None
    if problems := list(_overlaps(rulebook)):
        raise CreglaError(*problems)
    enacted = [rule for rule in rulebook.rules.values() if not rule.is_proposal]
    dependency_order(enacted)
    recurrences(enacted)


def overlap(first: Rule, second: Rule, where: str) -> Problem:
    """`where` says on which rows or days, in the reader's language."""
    cause = _(
        "{second} ({second_citation}) and {first} ({first_citation}, at {place}) both define {name} {where}",
        second=second.id,
        second_citation=second.clause.citation,
        first=first.id,
        first_citation=first.clause.citation,
        place=first.place,
        name=first.defined.local_name,
        where=where,
    )
    remedy = _("Make one `replaces` or `exception_to` the other, or narrow their `applies_to`.")
    return Problem(second.place, cause, remedy)


def _references(rulebook: Rulebook) -> Iterator[Problem]:
    for rule in rulebook.rules.values():
        for name in (*rule.replaces, *rule.exception_to):
            other = rulebook.rules.get(name)
            if other is None or other.quantity != rule.quantity:
                siblings = [r.id for r in rulebook.by_quantity[rule.quantity] if r is not rule]
                cause = _("{rule} is no rule for {name}", rule=name, name=rule.defined.local_name)
                yield Problem(rule.place, cause, suggest(name, siblings))
            elif name in rule.replaces and not rule.is_proposal and rule.clause.start <= other.clause.start:
                cause = _(
                    "{rule} starts on {day}, no later than {older}, which it replaces",
                    rule=rule.id,
                    day=rule.clause.start,
                    older=name,
                )
                yield Problem(rule.place, cause, _("Correct the date, or use `exception_to`."))


def _clauses(rulebook: Rulebook) -> Iterator[Problem]:
    quantities = rulebook.vocabulary.quantities
    for clause in rulebook.clauses.values():
        for name in clause.spec.may_affect:
            if name not in quantities:
                yield unknown_quantity(rulebook.vocabulary, name, clause.place)
        if clause.spec.may_affect and not clause.spec.not_encoded:
            yield Problem(
                clause.place, _("`may_affect` goes with `not_encoded`"), _("Say what is not encoded.")
            )


def _always_chosen_together(first: Rule, second: Rule) -> bool:
    """But a proposal is checked against the resolutions on the days on which it is tried."""
    one, other = first.clause.instrument, second.clause.instrument
    if one.is_alternative and other.is_alternative:
        return one is other
    if one.is_alternative or other.is_alternative:
        one, other = one.source_instrument, other.source_instrument
    return one is other or one.kind == other.kind == "resolution"


def _overlaps(rulebook: Rulebook) -> Iterator[Problem]:
    """Overlaps that show without data. The evaluator finds those that depend on a row's values."""
    for rules in rulebook.by_quantity.values():
        for first, second in combinations(rules, 2):
            if not _always_chosen_together(first, second):
                continue
            day = first_shared_day(rulebook.spans(first), rulebook.spans(second))
            if day is None or first.may_differ_in_rows_from(second):
                continue
            if first not in outranked(rulebook, second) and second not in outranked(rulebook, first):
                yield overlap(first, second, _("at once") if second.is_proposal else _("from {day}", day=day))
