"""Dependencies between quantities, and precedence between rules for the same one."""

from collections.abc import Iterable, Mapping, Sequence
from functools import reduce
from graphlib import CycleError, TopologicalSorter
from itertools import pairwise

from cregla.errors import CreglaError, Problem, refusal
from cregla.language import tree
from cregla.rulebook.model import Rule, Rulebook
from cregla.wording import _

Graph = Mapping[str, set[str]]


def dependency_graph(rules: Iterable[Rule], *, across_days: bool = True) -> Graph:
    """For each quantity that these rules define, the quantities that they read."""
    graph: dict[str, set[str]] = {}
    for rule in rules:
        inputs = graph.setdefault(rule.quantity, set())
        inputs |= rule.same_day_inputs | (rule.previous_day_inputs if across_days else set())
    return graph


def reachable(graph: Graph, starts: Iterable[str]) -> set[str]:
    """The starting quantities and all that they depend on."""
    found, waiting = set(), list(starts)
    while waiting:
        if (name := waiting.pop()) not in found:
            found.add(name)
            waiting.extend(graph.get(name, ()))
    return found


def dependency_order(rules: Sequence[Rule]) -> list[str]:
    """Quantities, each after those that it reads on the same day. Refuses a cycle."""
    graph = dependency_graph(rules, across_days=False)
    try:
        return list(TopologicalSorter({name: sorted(graph[name]) for name in sorted(graph)}).static_order())
    except CycleError as error:
        cycle: list[str] = error.args[1][::-1]
    steps = [
        next(rule for rule in rules if rule.quantity == name and needed in rule.same_day_inputs)
        for name, needed in pairwise(cycle)
    ]
    remedy = _("Break the cycle: use previous() for the day before, or given() for the files' value.")
    names = [rule.defined.local_name for rule in (*steps, steps[0])]
    chain = reduce(lambda start, name: _("{start} needs {name}", start=start, name=name), names)
    causes = {rule: _("cycle: {chain} (in {rule})", chain=chain, rule=rule.id) for rule in steps}
    raise CreglaError(*(Problem(rule.place, cause, remedy) for rule, cause in causes.items()))


def recurrences(rules: Sequence[Rule]) -> dict[str, frozenset[str]]:
    """Each quantity that depends on its own past, with the group to evaluate with it day by day."""
    graph = dependency_graph(rules)
    groups: dict[str, frozenset[str]] = {}
    for name in sorted({name for rule in rules for name in rule.previous_day_inputs}):
        below = reachable(graph, graph.get(name, ()))
        if name in below and name not in groups:
            group = frozenset(other for other in below if name in reachable(graph, [other]))
            groups |= dict.fromkeys(group, group)
    for rule in rules:
        nodes = (node for formula in rule.formulas() for node in tree.walk(formula.node))
        if rule.quantity in groups and any(
            isinstance(node, tree.Aggregate) and node.by.time == "month" for node in nodes
        ):
            cause = _(
                "{name} is carried from day to day, so it cannot hold a monthly aggregate",
                name=rule.defined.local_name,
            )
            raise refusal(rule.place, cause, _("Give the monthly figure a quantity of its own."))
    return groups


def outranked(rulebook: Rulebook, rule: Rule) -> set[Rule]:
    """The rules that yield to this one on the rows where it applies."""
    # A rule that resumes yields to one that began after it was displaced, unless it is an exception to it.
    resumed = {
        older
        for older in rulebook.by_quantity[rule.quantity]
        if len(spans := rulebook.spans(older)) > 1
        and rule.clause.start > spans[0].last
        and rule not in _overridden(rulebook, older)
    }
    yielding = _overridden(rulebook, rule).union(
        resumed, *(_overridden(rulebook, older) for older in resumed)
    )
    # An alternative reading yields wherever the rules that it is an exception to do, unless it names it.
    alternatives = {
        other
        for other in rulebook.by_quantity[rule.quantity]
        if other.is_alternative
        and not rule.is_proposal
        and any(rulebook.rules[name] in yielding for name in other.exception_to)
        and rule not in _overridden(rulebook, other)
    }
    return (yielding | alternatives) - {rule}


def _overridden(rulebook: Rulebook, rule: Rule) -> set[Rule]:
    """The rules that yield by what this one says.

    An exception holds against every version of the rule that it names. A proposal can be tried on
    any date, so it also holds against the versions before the one that it replaces.
    """
    found: set[Rule] = set()
    waiting = [rule]
    while waiting:
        current = waiting.pop()
        direct: set[Rule] = set()
        for target in (rulebook.rules[name] for name in current.exception_to):
            direct |= {target} | rulebook.earlier_versions(target) | rulebook.later_versions(target)
        if current.is_proposal:
            direct |= rulebook.earlier_versions(current)
        # A rule that replaces this exception does not yield to it.
        direct -= {current} | rulebook.later_versions(current)
        waiting += direct - found
        found |= direct
    return found
