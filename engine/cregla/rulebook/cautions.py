"""What loads, but may not say what its author meant."""

from cregla.errors import Problem
from cregla.rulebook.model import Rulebook
from cregla.wording import _


def rule_cautions(rulebook: Rulebook) -> list[Problem]:
    found = (
        _decimal_comma(rule.id, rule.place, number)
        for rule in rulebook.rules.values()
        for formula in rule.formulas()
        for number in formula.suspect_numbers
    )
    return list(dict.fromkeys(found))


def _decimal_comma(rule: str, place: str, number: str) -> Problem:
    cause = _(
        "in {rule}, {number} is read as separate arguments, not as one number", rule=rule, number=number
    )
    remedy = _(
        "If it is one number, write it with a decimal point and no thousands separator, as in 1000.5. "
        "If not, put a space after the comma."
    )
    return Problem(place, cause, remedy)
