"""What the comparing pages offer in their lists, and how they read a number."""

import re
from collections import defaultdict
from collections.abc import Sequence
from datetime import date
from typing import NamedTuple

from cregla import wording
from cregla.analysis.comparison.side import IN_FORCE
from cregla.errors import refusal
from cregla.facts.spelling import fold
from cregla.language.numbers import parse_number
from cregla.language.units import PURE, parse_unit
from cregla.rulebook.model import Rulebook
from cregla.rulebook.schedule import Selection, schedule_of, selection_with
from cregla.wording import _, language, number


class Choice(NamedTuple):
    value: str
    title: str


class Parameter(NamedTuple):
    name: str
    title: str
    typed_unit: str  # that in which its rule states it; empty for a pure number
    present: Sequence[str]  # each value in the period, with its clause


def selections(rulebook: Rulebook) -> dict[str, list[Choice]]:
    """SPECs, under their headings."""
    starting: dict[date, list[str]] = defaultdict(list)
    proposals, readings = [], []
    encoded = {rule.clause.instrument.id for rule in rulebook.rules.values()}
    for name, instrument in rulebook.instruments.items():
        if name not in encoded:
            continue
        if instrument.kind == "resolution":
            if instrument.effective:
                starting[instrument.effective.start].append(str(instrument.name))
        elif reading := rulebook.alternatives.get(name):
            title = f"{reading.source.name}: {reading.adopted.question} {reading.title}"
            readings.append(Choice(str(selection_with(rulebook, name)), title))
        else:
            proposals.append(Choice(f"{IN_FORCE}+{name}", f"{instrument.name}: {instrument.title}"))
    versions = [
        Choice(
            str(day), _("Rules of {day} ({resolutions})", day=wording.day(day), resolutions="; ".join(names))
        )
        for day, names in sorted(starting.items(), reverse=True)
    ]
    return {
        _("Versions of the rules"): [Choice(IN_FORCE, _("The rules in force on each day")), *versions],
        _("Proposals, added to the base"): proposals,
        _("Other readings, added to the base"): readings,
    }


def parameters(rulebook: Rulebook, days: Sequence[date]) -> list[Parameter]:
    """The numbers that a rule in force on these days fixes."""
    schedule, found = schedule_of(rulebook, Selection()), []
    for name, quantity in rulebook.vocabulary.quantities.items():
        is_number = quantity.type.kind == "number" and not quantity.ledger
        if not is_number or all(rule.spec.value is None for rule in rulebook.by_quantity[name]):
            continue
        stated = {
            rule: (parse_number(rule.spec.value), parse_unit(rule.spec.unit or str(quantity.type.unit)))
            for day in days
            for rule in schedule.rules_for(name, day)
            if rule.spec.value is not None
        }
        units = {rule: "" if unit == PURE else str(unit) for rule, (_value, unit) in stated.items()}
        present = [
            f"{number(value)} {units[rule]}".strip() + f" ({rule.clause.citation})"
            for rule, (value, _unit) in stated.items()
        ]
        if present:
            found.append(Parameter(name, str(quantity.label), [*units.values()][-1], present))
    return sorted(found, key=lambda parameter: fold(parameter.title))


def typed_number(text: str) -> str:
    """With a decimal point. The other language's mark is refused where it could part thousands."""
    foreign = "." if language() == "es" else ","
    is_ambiguous = re.fullmatch(rf"-?[1-9]\d{{0,2}}[{foreign}]\d{{3}}", text)
    if is_ambiguous or not re.fullmatch(r"-?[0-9]+([.,][0-9]+)?", text):
        raise refusal(text, _("write digits alone, with no unit and no separator of thousands, as in 1500.5"))
    return text.replace(",", ".")
