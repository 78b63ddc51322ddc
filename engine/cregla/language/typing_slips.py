"""What a Spanish keyboard or a word processor puts into a formula: decimal commas and look-alike signs."""

import re
import unicodedata

from cregla.language.tree import FormulaError
from cregla.wording import _

_QUOTED = re.compile(r"'[^']*'|\"[^\"]*\"")
_COMMA_OR_BRACKET = re.compile(r"(?P<number>(?<![\w.])\d[\d.]*(?:,\d[\d.]*)+)|(?P<call>\w*) ?\(|\)")
_CURLY_QUOTES = "‘’‚‛“”„‟«»‹›´`′″"
_LOOK_ALIKES = {
    **dict.fromkeys("‐‑‒–—―−", "-"),
    **dict.fromkeys("×·∙⋅∗", "*"),
    **dict.fromkeys("÷⁄∕", "/"),
    "≤": "<=",
    "≥": ">=",
    "≠": "!=",
    ";": ",",
}


def _outside_quotes(source: str) -> str:
    return _QUOTED.sub("''", source)


def suspect_numbers(source: str) -> tuple[str, ...]:
    """Each place where a comma stands between digits, and so is read as parting two arguments.

    >>> suspect_numbers("max(a, 1,5) + max(a, 1, 5) + round(a / 3,2)")
    ('1,5',)
    """
    text, calls, found = _outside_quotes(source), [""], []
    for match in _COMMA_OR_BRACKET.finditer(text):
        if number := match["number"]:
            # round() cannot do without its places, so its only comma has one reading.
            if calls[-1] != "round":
                found.append(number)
        elif match["call"] is not None:
            calls.append(match["call"])
        elif len(calls) > 1:
            calls.pop()
    return tuple(found)


def look_alike_error(source: str) -> FormulaError | None:
    """For a formula that cannot be read: names the first sign that only looks like one of the language."""
    for sign in _outside_quotes(source):
        if sign in _CURLY_QUOTES:
            cause = _("the formula has the curly quote {sign}", sign=sign)
            return FormulaError(cause, _("Write a straight quote, as in 'gas'. Word changes it as you type."))
        if sign in _LOOK_ALIKES:
            cause = _("the formula has the sign {sign}, which is not part of the rule language", sign=sign)
            return FormulaError(cause, _("Write {sign} in its place.", sign=_LOOK_ALIKES[sign]))
        if unicodedata.category(sign) == "Cf":
            code = f"U+{ord(sign):04X}"
            cause = _("the formula has the invisible character {code}", code=code)
            return FormulaError(cause, _("Type the formula again instead of pasting it."))
    return None


def number_remedy(source: str) -> str | None:
    """For a formula that was refused: how to write a number that has a comma, or points between thousands."""
    found = re.search(r"(?<![\w.])(\d[\d.]*,\d+|\d+(\.\d{3}){2,})", _outside_quotes(source))
    return found and _(
        "If {number} is one number, write it with a decimal point and no thousands separator, as in 1000.5.",
        number=found[1],
    )
