"""Proposals that cannot be applied together: those that say so, and those that rule the same thing."""

from collections.abc import Iterator, Sequence
from itertools import combinations

from cregla.errors import CreglaError, Problem
from cregla.rulebook.model import Rule, Rulebook
from cregla.rulebook.ordering import outranked
from cregla.rulebook.schema import InstrumentSpec
from cregla.rulebook.spans import first_shared_day
from cregla.wording import _, listing


def refuse_rivals(rulebook: Rulebook, proposals: Sequence[str]) -> None:
    chosen = [rulebook.instruments[name] for name in dict.fromkeys(proposals)]
    pairs = (
        (first, second)
        for first, second in combinations(chosen, 2)
        if first is not second.source_instrument and second is not first.source_instrument
    )
    problems = [problem for pair in pairs if (problem := _rivalry(rulebook, *pair))]
    if problems:
        raise CreglaError(*problems)


def _rivalry(rulebook: Rulebook, first: InstrumentSpec, second: InstrumentSpec) -> Problem | None:
    cause = _("{first} and {second} cannot be combined", first=first.id, second=second.id)
    for one, other in ((first, second), (second, first)):
        for declared in one.incompatible_with:
            if other.id in declared.proposals:
                remedy = _("{reason} Apply one at a time.", reason=declared.reason)
                return Problem("--with", cause, remedy)
    if rulebook.precedence.rival_proposals_are_refused and (
        contested := list(_contested(rulebook, first, second))
    ):
        remedy = _(
            "Each has its own rule for {quantities}. Apply one at a time; or, in a proposal of your own, "
            "say which rule prevails with `replaces` or `exception_to`.",
            quantities=listing(contested),
        )
        return Problem("--with", cause, remedy)
    return None


def _contested(rulebook: Rulebook, first: InstrumentSpec, second: InstrumentSpec) -> Iterator[str]:
    for name, rules in rulebook.by_quantity.items():
        ours, theirs = ([r for r in rules if r.clause.instrument.id == side.id] for side in (first, second))
        if any(_are_rivals(rulebook, one, other) for one in ours for other in theirs):
            yield rulebook.vocabulary.quantities[name].local_name


def _are_rivals(rulebook: Rulebook, one: Rule, other: Rule) -> bool:
    """As far as shows without data. The evaluator finds the overlaps that depend on a row's values."""
    if one.may_differ_in_rows_from(other):
        return False
    if first_shared_day(rulebook.spans(one), rulebook.spans(other)) is None:
        return False
    return not (_prevails(rulebook, one, other) or _prevails(rulebook, other, one))


def _prevails(rulebook: Rulebook, rule: Rule, other: Rule) -> bool:
    replaced = rulebook.earlier_versions(rule)
    if other in replaced or other.id in rule.exception_to:
        return True
    # Of two that replace the same rule, neither has said that it comes first.
    return other in outranked(rulebook, rule) and replaced.isdisjoint(rulebook.earlier_versions(other))
