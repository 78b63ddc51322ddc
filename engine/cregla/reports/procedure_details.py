"""What a procedure recorded about a value, in the reader's language. A run stores it in one fixed form."""

import re
from collections.abc import Mapping

from cregla.wording import N_, _, language, pgettext

_NAMES = {
    "capacity": N_("at capacity"),
    "cost_cop": N_("cost (COP)"),
    "gap": N_("gap to the optimum"),
    "interfaces": N_("interfaces at their limit"),
    "last call": N_("last call"),
    "lines": N_("lines at their limit"),
    "minimum": N_("at their minimum"),
    "offers": N_("offers"),
    "opening": N_("opening balance"),
    "position": N_("place in the merit order"),
    "price": N_("price"),
    "sha256 of": N_("sha256 of"),
    "solver": N_("solver"),
    "start": N_("start cost"),
    "stopped": N_("stopped"),
    "tied_with": N_("tied with"),
    "time limit": N_("time limit"),
    "unmet": N_("unmet"),
}
_NAME_PATTERNS = {
    r"shortfall in hour (?P<hour>\d+)": N_("shortfall in hour {hour}"),
    r"surplus in hour (?P<hour>\d+)": N_("surplus in hour {hour}"),
    r"mandatory generation of (?P<plant>.+) out of reach in hour (?P<hour>\d+)": N_(
        "mandatory generation of {plant} out of reach in hour {hour}"
    ),
}
_STATUSES = {"infeasible": N_("infeasible"), "time-limit": N_("time limit")}
# What is hashed must be shown as it was, and a plant's name is no number.
_VERBATIM = ("sha256 of", "stopped", "tied_with")
_DECIMAL = re.compile(r"(?<![\w.])(\d+)\.(\d+)(?![\w.])")


def details_in_words(details: Mapping[str, str]) -> list[tuple[str, str]]:
    """Each detail's name and value.

    >>> from cregla.wording import speaking
    >>> with speaking("es"):
    ...     details_in_words({"shortfall in hour 3": "1.125 kWh"})
    [('déficit en la hora 3', '1,125 kWh')]
    """
    return [(_name(key), _value(key, text)) for key, text in details.items()]


def _name(key: str) -> str:
    if key in _NAMES:
        return _(_NAMES[key])
    for pattern, message in _NAME_PATTERNS.items():
        if found := re.fullmatch(pattern, key):
            return _(message, **found.groupdict())
    return key  # a span of hours, or the name that the rule gives to an input


def _value(key: str, text: str) -> str:
    if key == "solver":
        return _(_STATUSES[text])
    if key == "unmet":
        text = re.sub(r"(?<=\d )energy(?= )", pgettext("unmet", "energy"), text)
    return _DECIMAL.sub(r"\1,\2", text) if language() == "es" and key not in _VERBATIM else text
