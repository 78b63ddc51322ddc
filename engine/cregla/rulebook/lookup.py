"""Find the clauses and rules that a name stands for."""

from collections.abc import Sequence
from dataclasses import dataclass

from cregla.errors import refusal, suggest
from cregla.rulebook.model import Clause, Rule
from cregla.rulebook.schedule import Schedule
from cregla.rulebook.vocabulary import Quantity


@dataclass(frozen=True)
class Entry:
    clauses: Sequence[Clause]  # oldest first, proposals last
    rules: Sequence[Rule]
    quantity: Quantity | None = None


def look_up(schedule: Schedule, name: str | None) -> Entry:
    """By rule, clause, instrument, topic or quantity; everything for None.

    A schedule with a date keeps only what applies on it. One with proposals leaves the others out.
    """
    rulebook, day = schedule.rulebook, schedule.selection.as_of
    clauses = [clause for clause in rulebook.clauses.values() if name in (None, *_names(clause))]
    quantity = rulebook.vocabulary.named(name or "")
    rules = [
        rule
        for rule in rulebook.rules.values()
        if name in (rule.id, rule.spec.id)
        or (quantity and rule.quantity == quantity.name)
        or not set(rule.clauses).isdisjoint(clauses)
    ]
    if name and not (clauses or rules or quantity):
        known = {own for clause in rulebook.clauses.values() for own in _names(clause)}
        remedy = suggest(name, {*known, *rulebook.rules, *rulebook.vocabulary.quantity_names.spellings()})
        raise refusal(name, "no rule, clause, instrument, topic or quantity has this name", remedy)
    if day or schedule.selection.proposals:
        clauses = [own for own in clauses if schedule.is_selected(own)]
        rules = [own for own in rules if schedule.is_selected(own.clause)]
    if day:
        rules = [rule for rule in rules if rule in schedule.rules_for(rule.quantity, day)]
        clauses = [own for own in clauses if own.start <= day <= own.until and not rulebook.by_clause[own]]
    cited = dict.fromkeys([*clauses, *(clause for rule in rules for clause in rule.clauses)])
    place = {clause: at for at, clause in enumerate(rulebook.clauses.values())}
    ordered = sorted(cited, key=lambda own: (*_age(own), place[own]))
    return Entry(ordered, sorted(rules, key=lambda rule: _age(rule.clause)), quantity)


def _names(clause: Clause) -> tuple[str, ...]:
    return clause.id, clause.instrument.id, clause.instrument.name, clause.spec.topic


def _age(clause: Clause) -> tuple[bool, str, str]:
    own = clause.instrument
    return own.kind == "proposal", str(own.effective.start) if own.effective else "", own.id
