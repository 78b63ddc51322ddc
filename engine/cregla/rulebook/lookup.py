"""Find the clauses and rules that a name stands for."""

from collections.abc import Sequence
from dataclasses import dataclass

from cregla.errors import refusal, suggest
from cregla.rulebook.model import Clause, Rule
from cregla.rulebook.schedule import Schedule
from cregla.rulebook.vocabulary import Quantity
from cregla.wording import _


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
        known = {known for clause in rulebook.clauses.values() for known in _names(clause)}
        remedy = suggest(name, {*known, *rulebook.rules, *rulebook.vocabulary.quantity_names.spellings()})
        raise refusal(name, _("no rule, clause, instrument, topic or quantity has this name"), remedy)
    if day or schedule.selection.proposals:
        clauses = list(filter(schedule.is_selected, clauses))
        rules = [rule for rule in rules if schedule.is_selected(rule.clause)]
    if day:
        rules = [rule for rule in rules if rule in schedule.rules_for(rule.quantity, day)]
        clauses = [clause for clause in clauses if clause.term.holds(day) and not rulebook.by_clause[clause]]
    cited = dict.fromkeys([*clauses, *(clause for rule in rules for clause in rule.clauses)])
    place = {clause: at for at, clause in enumerate(rulebook.clauses.values())}
    ordered = sorted(cited, key=lambda clause: (*_age(clause), place[clause]))
    return Entry(ordered, sorted(rules, key=lambda rule: _age(rule.clause)), quantity)


def _names(clause: Clause) -> tuple[str, ...]:
    return clause.id, clause.instrument.id, clause.instrument.name, clause.spec.topic


def _age(clause: Clause) -> tuple[bool, str, str]:
    instrument = clause.instrument
    start = str(instrument.effective.start) if instrument.effective else ""
    return instrument.kind == "proposal", start, instrument.id
