"""Write --help and the usage line in the reader's language. Typer's own are in English only."""

import re
from typing import Any

from typer.core import TyperArgument, TyperGroup, TyperOption

from cregla.wording import LANGUAGES, _, pgettext


def placeholder(metavar: str) -> str:
    """PATH... as RUTA..., in Spanish."""
    return re.sub(r"[A-Z]{2,}", lambda word: pgettext("placeholder", word[0]), metavar)


def write_usage(ctx: Any, formatter: Any) -> None:
    pieces = [_("[OPTIONS]"), *map(_typed_as, _parameters(ctx, TyperArgument))]
    if isinstance(ctx.command, TyperGroup):
        pieces.append(_("COMMAND [ARGS]..."))
    formatter.write_usage(ctx.command_path, " ".join(pieces), prefix=_("Usage:") + " ")


def write_help(ctx: Any, formatter: Any) -> None:
    write_usage(ctx, formatter)
    formatter.write_paragraph()
    with formatter.indentation():
        formatter.write_text(_(ctx.command.help))
    commands = ctx.command.commands if isinstance(ctx.command, TyperGroup) else {}
    sections = {
        _("Arguments"): [_row(argument) for argument in _parameters(ctx, TyperArgument)],
        _("Options"): [
            *map(_row, _parameters(ctx, TyperOption)),
            (f"--lang {'|'.join(LANGUAGES)}", _("English or Spanish. CREGLA_LANG sets the default.")),
            ("--help", _("Show this message and exit.")),
        ],
        _("Commands"): [(name, _(str(command.help)).split("\n\n")[0]) for name, command in commands.items()],
    }
    for title, rows in sections.items():
        if rows:
            with formatter.section(title):
                formatter.write_dl(rows)


def _parameters(ctx: Any, kind: type[TyperArgument | TyperOption]) -> list[TyperArgument | TyperOption]:
    return [found for found in ctx.command.params if isinstance(found, kind) and not found.hidden]


def _typed_as(parameter: TyperArgument | TyperOption) -> str:
    if isinstance(parameter, TyperArgument):
        return placeholder(parameter.metavar or parameter.name)
    names = " / ".join([*parameter.opts, *parameter.secondary_opts])
    if parameter.is_flag:
        return names
    choices = "|".join(map(str, parameter.type_descriptor.choices or ()))
    return f"{names} {placeholder(parameter.metavar or '') or choices or placeholder('VALUE')}"


def _row(parameter: TyperArgument | TyperOption) -> tuple[str, str]:
    notes = []
    if parameter.default is not None and not isinstance(parameter.default, bool):
        notes.append(_("default: {value}", value=parameter.default))
    if parameter.max is not None:
        notes.append(_("from {least} to {most}", least=parameter.min or 0, most=parameter.max))
    if parameter.required:
        notes.append(_("required"))
    text = _(parameter.help) if parameter.help else ""
    return _typed_as(parameter), f"{text}  [{'; '.join(notes)}]" if notes else text
