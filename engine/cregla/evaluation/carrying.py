"""Carry a running balance into a period from the days before it."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import date

from cregla.evaluation.evaluation import Evaluation
from cregla.language import tree
from cregla.rulebook.model import Rule
from cregla.rulebook.ordering import dependency_graph, reachable


def starting_on(evaluation: Evaluation, first: date, concepts: Sequence[str]) -> Evaluation:
    """Listing lines from this day on. The earlier days are kept only if these payments look back at them."""
    days = evaluation.facts.days
    if first > days[0] and _looks_back(evaluation, first, concepts):
        return replace(evaluation, first_listed=first)
    return replace(evaluation, facts=replace(evaluation.facts, days=[day for day in days if day >= first]))


def _looks_back(evaluation: Evaluation, first: date, concepts: Sequence[str]) -> bool:
    schedule, facts = evaluation.schedule, evaluation.facts
    stated = (facts.quantities | evaluation.assumptions.keys()) - evaluation.passed_over
    names = evaluation.vocabulary.quantities.keys() - stated
    rules = [rule for name in names for rule in schedule.rules_for(name, first)]
    needed = reachable(dependency_graph(rules), concepts)
    # A solver's state starts from the files' own figures: solving every earlier day could take hours.
    solved = {rule.quantity for rule in rules if rule.spec.procedure}
    carried = {
        node.name
        for rule in rules
        for node in (_previous_nodes(rule) if rule.quantity in needed else ())
        if not solved & schedule.recurrences.get(node.name, {node.name})
        and not _opening_is_stated(evaluation, node, first)
    }
    earlier = replace(evaluation, facts=replace(facts, days=[day for day in facts.days if day < first]))
    return any(month.column(name).values.count() for month in earlier.months() for name in carried)


def _previous_nodes(rule: Rule) -> list[tree.Previous]:
    nodes = (node for formula in rule.formulas() for node in tree.walk(formula.node))
    return [node for node in nodes if isinstance(node, tree.Previous)]


def _opening_is_stated(evaluation: Evaluation, node: tree.Previous, first: date) -> bool:
    """Whether the user gave an opening for this day, rather than for the files' first."""
    facts = evaluation.facts

    def is_given(name: str, day: date) -> bool:
        given = facts.load(name, day.replace(day=1)) if name in facts.quantities else None
        return given is not None and day in given.rows["date"]

    parts = tree.walk(node.opening) if node.opening else ()
    return any(
        name in evaluation.assumptions or (is_given(name, first) and not is_given(name, facts.days[0]))
        for name in (part.name for part in parts if isinstance(part, tree.Reference))
    )
