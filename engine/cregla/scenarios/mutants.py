"""Rulebooks that differ from a given one by one slip in a formula, or by one day in a date."""

from collections import Counter
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import date
from functools import partial
from typing import TypeVar

from cregla.language.types import Formula
from cregla.language.writer import write
from cregla.rulebook.model import Clause, Rule, Rulebook
from cregla.rulebook.schema import ClauseSpec, InstrumentSpec
from cregla.scenarios.formula_mutants import DAY_STEPS, slips

Dated = TypeVar("Dated", ClauseSpec, InstrumentSpec)


@dataclass(frozen=True)
class Mutant:
    id: str  # says what was changed, and to what
    place: str
    rules: frozenset[Rule]  # whose formula changes
    build: Callable[[], Rulebook]
    # Of a moved date: the day on which the two rulebooks part, give or take one, and for which quantities.
    day: date | None = None
    quantities: frozenset[str] = frozenset()


def mutants(rulebook: Rulebook, instruments: Collection[str]) -> list[Mutant]:
    found, seen = [], Counter[str]()
    for name in sorted(instruments):
        # An alternative reading has no dates of its own.
        of_dates = () if name in rulebook.alternatives else _of_dates(rulebook, name)
        for mutant in (*of_dates, *_of_formulas(rulebook, name)):
            seen[mutant.id] += 1
            found.append(
                replace(mutant, id=f"{mutant.id} ({seen[mutant.id]})") if seen[mutant.id] > 1 else mutant
            )
    return found


def _slots(rule: Rule) -> Iterator[tuple[str, Formula]]:
    if rule.applies_to:
        yield "applies_to", rule.applies_to
    for case in rule.cases:
        parts = (("when", case.when), ("then", case.then))
        yield from ((f"{case.id}.{part}", formula) for part, formula in parts if formula)
    yield from ((f"inputs.{role}", formula) for role, formula in rule.inputs.items())


def _of_formulas(rulebook: Rulebook, instrument: str) -> Iterator[Mutant]:
    # The outputs of one call of a procedure have its inputs written once, so they slip together.
    sharing: dict[tuple[object, str, Formula], list[Rule]] = {}
    for rule in (rule for rule in rulebook.rules.values() if rule.clause.instrument.id == instrument):
        for slot, formula in _slots(rule):
            owner = rule.spec.procedure.name if rule.spec.procedure and slot != "applies_to" else rule
            sharing.setdefault((owner, slot, formula), []).append(rule)
    for (_, slot, formula), rules in sharing.items():
        for node, old, new in slips(formula.node):
            build = partial(_with_formula, rulebook, rules, slot, replace(formula, node=node))
            name = f"{rules[0].id} {slot.removeprefix('general.')}: {write(old)} => {write(new)}"
            yield Mutant(name, rules[0].place, frozenset(rules), build)


def _with_formula(rulebook: Rulebook, rules: Sequence[Rule], slot: str, formula: Formula) -> Rulebook:
    owner, _, part = slot.partition(".")

    def changed(rule: Rule) -> Rule:
        if slot == "applies_to":
            return replace(rule, applies_to=formula)
        if rule.spec.procedure:
            return replace(rule, inputs={**rule.inputs, part: formula})
        cases = (
            case
            if case.id != owner
            else replace(case, when=formula)
            if part == "when"
            else replace(case, then=formula)
            for case in rule.cases
        )
        return replace(rule, cases=tuple(cases))

    return replace(rulebook, rules={**rulebook.rules, **{rule.id: changed(rule) for rule in rules}})


def _moved(spec: Dated) -> Iterator[tuple[str, date, Dated]]:
    """Each date of an instrument or a clause, a day earlier and a day later."""
    effective = spec.effective
    for step in DAY_STEPS:
        if spec.until:
            until = spec.until + step
            yield f"until: {spec.until} => {until}", spec.until, spec.model_copy(update={"until": until})
        if effective is None:
            continue
        changes: list[tuple[str, date, Mapping[str, object]]] = [
            ("from", effective.start, {"start": effective.start + step})
        ]
        if effective.window:
            first, last = effective.window
            changes += [("window", first, {"window": (first + step, last)})]
            changes += [("window", last, {"window": (first, last + step)})]
        for name, day, update in changes:
            other = spec.model_copy(update={"effective": effective.model_copy(update=update)})
            yield f"{name}: {day} => {day + step}", day, other


def _of_dates(rulebook: Rulebook, instrument: str) -> Iterator[Mutant]:
    clauses = [clause for clause in rulebook.clauses.values() if clause.instrument.id == instrument]
    for change, day, whole in _moved(rulebook.instruments[instrument]):
        new = {clause: replace(clause, instrument=whole) for clause in clauses}
        yield from _dated(rulebook, f"{instrument} {change}", day, new)
    for clause in clauses:
        for change, day, spec in _moved(clause.spec):
            yield from _dated(rulebook, f"{clause.id} {change}", day, {clause: replace(clause, spec=spec)})


def _dated(rulebook: Rulebook, name: str, day: date, new: Mapping[Clause, Clause]) -> Iterator[Mutant]:
    moved = [old for old, now in new.items() if (old.effective, old.until) != (now.effective, now.until)]
    quantities = {rule.quantity for rule in rulebook.rules.values() if rule.clause in moved}
    quantities.update(*(clause.spec.may_affect for clause in moved))
    # A date that chooses no rule and flags no result is only shown.
    if quantities:
        build = partial(_with_clauses, rulebook, new)
        yield Mutant(name, moved[0].place, frozenset(), build, day, frozenset(quantities))


def _with_clauses(rulebook: Rulebook, new: Mapping[Clause, Clause]) -> Rulebook:
    rules = {
        name: replace(
            rule,
            clause=new.get(rule.clause, rule.clause),
            cases=tuple(replace(case, clause=new.get(case.clause, case.clause)) for case in rule.cases),
        )
        for name, rule in rulebook.rules.items()
        if not new.keys().isdisjoint(rule.clauses)
    }
    clauses = {name: new.get(clause, clause) for name, clause in rulebook.clauses.items()}
    return replace(rulebook, clauses=clauses, rules={**rulebook.rules, **rules})
