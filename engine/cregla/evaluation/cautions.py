"""Find why lines are absent from a month, and the rules that may not say what their author meant."""

from collections.abc import Iterator, Sequence
from datetime import date

import numpy as np

from cregla.evaluation import case_codes, marks
from cregla.evaluation.column import Marks, holds
from cregla.evaluation.evaluation import Month
from cregla.evaluation.findings import Caution
from cregla.evaluation.marks import Mark
from cregla.evaluation.rows import Rows
from cregla.rulebook.schedule import Schedule


def month_cautions(month: Month, concepts: Sequence[str], without_lines: Sequence[str]) -> Iterator[Caution]:
    """Of a month whose payments have been worked out."""
    were_named = set(concepts) != set(month.vocabulary.concepts)
    for concept in filter(month.rules_for, concepts):
        if concept in month.evaluation.out_of_scope:
            yield Caution(kind="out-of-scope", subject=concept, fails_strict=were_named)
    concepts = [concept for concept in concepts if concept not in month.evaluation.out_of_scope]
    yield from _days_without_rule(month, concepts, were_named=were_named)
    for concept in concepts:
        yield from _rows_without_rule(month, concept)
    for concept in without_lines:
        yield from _emptied_by_default(month, concept, was_named=were_named)
    for name in sorted(month.rests_on(concepts)):
        if _changes_within_month(month, name):
            rules = tuple(rule.id for rule in month.rules_for(name))
            yield Caution(kind="rule-changes", subject=name, names=rules, days=(month.grid.month,))
        for rule in month.rules_for(name) if month.is_worked_out(name) else ():
            if numbers := tuple(number for formula in rule.formulas() for number in formula.suspect_numbers):
                yield Caution(kind="decimal-comma", subject=rule.id, names=numbers)


def rule_change_marks(month: Month, quantity: str, rows: Rows) -> Marks:
    changing = (name for name in month.rests_on([quantity]) if _changes_within_month(month, name))
    return {Mark(marks.RULE_CHANGES, name): np.ones(len(rows), bool) for name in changing}


def instruments_applied(month: Month, concepts: Sequence[str]) -> set[str]:
    """Those with a rule that was chosen for some row that these payments rest on."""
    applied = set()
    for name in filter(month.is_worked_out, month.rests_on(concepts)):
        rows = Rows.all(month.grid, month.vocabulary.quantities[name].grain)
        codes = case_codes.distinct(month.resolve(name).codes[month.listed(rows)])
        entries = filter(None, map(month.evaluation.codes.entry, codes))
        applied |= {rule.clause.instrument.id for rule, _case in entries}
    return applied


def next_rule_starts(schedule: Schedule, quantity: str, day: date) -> date | None:
    """The first day after this one on which a rule for the quantity begins."""
    rules = (rule for rule in schedule.rulebook.by_quantity[quantity] if schedule.is_selected(rule.clause))
    after = schedule.selection.as_of or day
    return min((rule.clause.start for rule in rules if rule.clause.start > after), default=None)


def had_rule_before(schedule: Schedule, quantity: str, day: date) -> bool:
    rules = (rule for rule in schedule.rulebook.by_quantity[quantity] if schedule.is_selected(rule.clause))
    return any(rule.clause.start <= (schedule.selection.as_of or day) for rule in rules)


def _changes_within_month(month: Month, name: str) -> bool:
    """A monthly value is worked out whole, by the rules of the first day."""
    if month.vocabulary.quantities[name].grain.time != "month" or not month.is_worked_out(name):
        return False
    return len({month.evaluation.schedule.rules_for(name, day) for day in month.grid.days}) > 1


def _days_without_rule(month: Month, concepts: Sequence[str], *, were_named: bool) -> Iterator[Caution]:
    """A payment that the law has yet to create, or has ended, is absent by right unless it was asked for."""
    schedule = month.evaluation.schedule
    days: dict[str, list[date]] = {}
    for day in month.listed_days:
        unruled = [concept for concept in concepts if not schedule.rules_for(concept, day)]
        if not were_named:
            starts = {name: start for name in unruled if (start := next_rule_starts(schedule, name, day))}
            if len(unruled) == len(concepts):
                unruled = [name for name, start in starts.items() if start == min(starts.values())] or unruled
            else:
                unruled = [name for name in starts if had_rule_before(schedule, name, day)]
        for concept in unruled:
            days.setdefault(concept, []).append(day)
    return (Caution(kind="no-rule", subject=concept, days=tuple(found)) for concept, found in days.items())


def _rows_without_rule(month: Month, concept: str) -> Iterator[Caution]:
    """Rows that a replaced rule would have governed, and that its narrower replacement does not."""
    payment, schedule = month.vocabulary.quantities[concept], month.evaluation.schedule
    replacing = [rule for rule in month.rules_for(concept) if rule.replaces and rule.applies_to]
    if not replacing or concept not in month.resolved or payment.ledger is None:
        return
    rows = Rows.all(month.grid, payment.grain)
    left = (month.resolved[concept].codes == case_codes.NO_RULE) & month.listed(rows)
    if payment.ledger.quantity and left.any():
        left &= holds(month.column(payment.ledger.quantity).values != 0)
    for rule in replacing if left.any() else ():
        days = [at for at, day in enumerate(month.grid.days) if rule in schedule.rules_for(concept, day)]
        time = "month" if payment.grain.time == "month" else "day"
        for replaced in (schedule.rulebook.rules[name] for name in rule.replaces):
            dropped = rows.where(left & np.isin(rows.slots(time), days))
            if replaced.applies_to and len(dropped):
                dropped = dropped.where(
                    holds(month.formulas.evaluate(replaced.applies_to.node, dropped).values)
                )
            if len(dropped):
                dates = tuple(dropped.keys()["date"].unique().sort())
                yield Caution(kind="rows-without-rule", subject=concept, names=(replaced.id,), days=dates)


def _emptied_by_default(month: Month, concept: str, *, was_named: bool) -> Iterator[Caution]:
    """A default that the payment reads is the cause. One further down is shown only for a named payment."""
    payment = month.vocabulary.quantities[concept]
    if concept not in month.resolved or payment.ledger is None or not month.rules_for(concept):
        return
    paid_for = [payment.ledger.quantity] if payment.ledger.quantity else []
    # Where no rule applied, only the conditions had a say, and their marks are the payment's.
    is_ruled = (month.resolved[concept].codes != case_codes.NO_RULE).any()
    defaults = {
        mark.subject
        for name in (concept, *(paid_for if is_ruled else ()))
        for mark, mask in month.column(name).marks.items()
        if mark.kind == marks.ASSUMED and mark.subject not in month.evaluation.assumptions and mask.any()
    }
    unstated = {name for name in defaults if month.given(name) is None}
    read = unstated & {
        *paid_for,
        *(name for rule in month.rules_for(concept) for name in rule.same_day_inputs),
    }
    if shown := read or (unstated if was_named else None):
        yield Caution(
            kind="emptied-by-default",
            subject=concept,
            names=tuple(sorted(shown)),
            days=tuple(month.listed_days),
            fails_strict=was_named and bool(read),
        )
