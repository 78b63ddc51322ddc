"""What every report says of a value's period and unit, and of a clause's dates and evidence."""

from datetime import date
from typing import assert_never

from cregla import wording
from cregla.evaluation.grid import Key
from cregla.language.tree import Scalar
from cregla.reports.blocks import written
from cregla.rulebook.fields import Evidence
from cregla.rulebook.model import Clause, Rule, Rulebook
from cregla.wording import _


def evidence(level: Evidence) -> str:
    match level:
        case "text":
            return _("read in its text")
        case "secondary":
            return _("from a secondary source")
        case "data":
            return _("inferred from published data")
        case "unverified":
            return _("unverified")
        case _:
            assert_never(level)


def span(first: date, last: date) -> str:
    return wording.day(first) if first == last else _("{first} to {last}", first=first, last=last)


def period(key: Key, time: str) -> str:
    if key.hour:
        return _("{day} hour {hour}", day=key.date, hour=key.hour)
    return wording.month(key.date) if time == "month" else wording.day(key.date)


def amount(value: Scalar | None, unit: object = None) -> str:
    """A value with its unit."""
    if value is None:
        return _("missing")
    return written(value) if unit is None or str(unit) == "1" else f"{written(value)} {unit}"


def dates_of(clause: Clause, last_day: date = date.max) -> str:
    """When a clause applies, and how well that is known."""
    effective = clause.effective
    if clause.instrument.is_alternative:
        return _("an alternative reading, not the law in force")
    if clause.instrument.kind == "proposal" or effective is None:
        return _("a proposal, never in force")
    known = _("start date: {evidence}", evidence=evidence(effective.evidence))
    if effective.window:
        first, last = effective.window
        known += "; " + _("it may have begun on any day from {first} to {last}", first=first, last=last)
    if last_day == date.max:
        return _("from {first} ({known})", first=effective.start, known=known)
    return _("from {first} to {last} ({known})", first=effective.start, last=last_day, known=known)


def grounds(clause: Clause, rule: Rule, rulebook: Rulebook) -> str:
    """A citation with its evidence and dates."""
    return f"{clause.citation}: {evidence(clause.spec.evidence)}; {dates_of(clause, rulebook.last_day(rule))}"
