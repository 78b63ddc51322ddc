"""The rules, parameters and clauses in which two sides differ on one day."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from datetime import date

from cregla.analysis.comparison.changes import Rules
from cregla.analysis.comparison.compared_sides import ComparedSides, ledger_inputs
from cregla.analysis.comparison.side import Side
from cregla.analysis.comparison.without_effect import no_effect_notices
from cregla.facts.model import Facts, Notice
from cregla.language.tree import Scalar
from cregla.rulebook.model import Clause
from cregla.rulebook.ordering import reachable
from cregla.rulebook.vocabulary import Quantity


@dataclass(frozen=True)
class Version:
    """What one side has for a quantity, and the other does not."""

    rules: Rules
    setting: Scalar | None


@dataclass(frozen=True)
class Difference:
    quantity: Quantity
    sides: tuple[Version, Version]
    shared: Rules  # that both sides have as well
    reaches: Sequence[str]  # the payments that rest on it

    @property
    def is_parameter(self) -> bool:
        rules = (rule for side in self.sides for rule in side.rules)
        return all(rule.spec.value is not None and not rule.applies_to for rule in rules)


@dataclass(frozen=True)
class RuleDiff:
    compared: ComparedSides
    differences: Sequence[Difference]
    clauses: tuple[Sequence[Clause], Sequence[Clause]]  # those that one side alone has
    notices: Sequence[Notice]


def rule_diff(
    base: Side, other: Side, today: date, concepts: Sequence[str] | None, user_instruments: Collection[str]
) -> RuleDiff:
    """With `concepts`, only what those payments rest on."""
    nothing = Facts([today], {}, frozenset(), lambda _name, _month: None)
    compared = ComparedSides(base, other, (nothing, nothing))
    vocabulary = compared.vocabulary
    upstream = {name: reachable(compared.graph, [name]) for name in vocabulary.concepts}
    wanted = (
        reachable(compared.graph, ledger_inputs(vocabulary, concepts)) if concepts else vocabulary.quantities
    )
    differences = []
    for name in (name for name in vocabulary.quantities if name in wanted):
        succession, settings = (
            compared.rules.successions[name, today],
            [s.settings.get(name) for s in (base, other)],
        )
        # A value set on a side takes the place of its rules.
        old, new = (
            rules if setting is None else ()
            for rules, setting in zip((succession.base, succession.other), settings, strict=True)
        )
        if set(old) != set(new) or settings[0] != settings[1]:
            shared = tuple(rule for rule in old if rule in new)
            first, second = (
                Version(tuple(rule for rule in rules if rule not in shared), setting)
                for rules, setting in zip((old, new), settings, strict=True)
            )
            reaches = [concept for concept, names in upstream.items() if name in names]
            differences.append(Difference(vocabulary.quantities[name], (first, second), shared, reaches))
    # A formula that takes another's place says most, and a payment's most of all.
    differences.sort(
        key=lambda found: (not all(side.rules for side in found.sides), not found.quantity.ledger)
    )
    ours, theirs = (_clauses(side, today, wanted, bool(concepts)) for side in (base, other))
    clauses = (
        [clause for clause in ours if clause not in theirs],
        [clause for clause in theirs if clause not in ours],
    )
    notices = list(no_effect_notices(compared, concepts or vocabulary.concepts, user_instruments))
    return RuleDiff(compared, differences, clauses, notices)


def _clauses(side: Side, today: date, wanted: Collection[str], is_narrowed: bool) -> list[Clause]:
    """Those behind its rules, and those in force that have no rule."""
    schedule = side.schedule
    book, day = schedule.rulebook, schedule.selection.as_of or today
    cited = {clause for name in wanted for rule in schedule.rules_for(name, day) for clause in rule.clauses}
    return [
        clause
        for clause in sorted(
            book.clauses.values(), key=lambda clause: (clause.instrument.kind == "proposal", clause.start)
        )
        if clause in cited
        or (
            not book.by_clause[clause]
            and schedule.is_selected(clause)
            and clause.start <= day <= clause.until
            and (not is_narrowed or any(name in wanted for name in clause.spec.may_affect))
        )
    ]
