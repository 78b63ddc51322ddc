"""PyYAML's complaints, in the reader's language."""

import re

import yaml

from cregla.errors import Problem
from cregla.wording import N_, _

# By what either of its two parsers says.
_CAUSES = {
    "mapping values are not allowed": N_("a colon is out of place"),
    "':'": N_("a key lacks its colon"),
    r"'\\t'|tab character": N_("a tab is used to indent"),
    "cannot start any token": N_("a tab, or a sign such as % or @, begins a value"),
    "end of stream|document (indicator|separator)": N_("a quotation mark is never closed"),
    "escape|hexdecimal|hexadecimal": N_("a backslash stands within double quotes"),
    r"',' or '[\]}]'|node content": N_("a bracket is never closed, or a comma is lacking"),
    "expected key|block end|'-' indicator|entries are not allowed|document start": N_(
        "a line is out of step with those before it"
    ),
}


def yaml_problem(file: str, error: yaml.YAMLError) -> Problem:
    if not isinstance(error, yaml.MarkedYAMLError):
        return Problem(file, _("the file is not UTF-8 text"), _("Save it as UTF-8."))
    line = error.problem_mark.line + 1 if error.problem_mark else 1
    known = next((cause for said, cause in _CAUSES.items() if re.search(said, error.problem or "")), None)
    cause = _("not valid YAML: {cause}", cause=_(known)) if known else _("not valid YAML")
    remedy = _("Check the indentation, and put quotes around text that holds ': '.")
    return Problem(f"{file}:{line}", cause, remedy)
