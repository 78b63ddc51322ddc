"""Word Typer's complaints about a command line in the reader's language.

Typer has no catalogue, so each sentence is recognised by its English, and worded again from ours.
"""

import re

from typer import TyperException

from cregla.cli.help_page import placeholder
from cregla.wording import N_, _

# The first that fits is taken. A {reason} is itself one of these.
_SENTENCES = (
    N_("No such command {name}. Did you mean {others}?"),
    N_("No such command {name}."),
    N_("Missing command."),
    N_("No such option: {name} (Possible options: {others})"),
    N_("No such option: {name}"),
    N_("Missing argument {parameter}."),
    N_("Missing option {parameter}. Choose from: {others}"),
    N_("Missing option {parameter}."),
    N_("Option {name} requires an argument."),
    N_("Option {name} does not take a value."),
    N_("Got unexpected extra argument(s) ({words})"),
    N_("Invalid value for {parameter}: {reason}"),
    N_("Input should be a valid integer, unable to parse string as an integer"),
    N_("Input should be a valid number, unable to parse string as a number"),
    N_("Input should be greater than or equal to {limit}"),
    N_("Input should be less than or equal to {limit}"),
    N_("Input should be {others} or {last}"),
    N_("Value error, {value} is not one of {others}."),
    N_("Path {name} is not readable."),
)


def usage_error(error: TyperException) -> str:
    complaint = _("Error: {complaint}", complaint=_reworded(" ".join(error.format_message().split())))
    ctx = getattr(error, "ctx", None)
    if ctx is None:
        return complaint
    hint = _("Try '{command} --help' for help.", command=ctx.command_path)
    return f"{ctx.get_usage()}\n{hint}\n\n{complaint}"


def _reworded(english: str) -> str:
    for sentence in _SENTENCES:
        if found := re.fullmatch(re.sub(r"\\{(\w+)\\}", r"(?P<\1>.+?)", re.escape(sentence)), english):
            parts = found.groupdict()
            if "parameter" in parts:
                parts["parameter"] = placeholder(parts["parameter"])
            if "reason" in parts:
                parts["reason"] = _reworded(parts["reason"])
            return _(sentence, **parts)
    return english
