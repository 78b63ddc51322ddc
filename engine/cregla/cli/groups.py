"""Gather commands into a group that takes --lang anywhere on the line."""

from collections.abc import Sequence
from importlib import import_module
from typing import Any

import typer
from typer.core import TyperCommand, TyperGroup

from cregla.cli.help_page import write_help, write_usage
from cregla.errors import refusal
from cregla.wording import LANGUAGES, _, choose_language


def command_group(package: str, names: Sequence[str], *, help: str) -> typer.Typer:
    """Each name is a module of `package`, whose `command` is a function or another group."""
    group = typer.Typer(
        cls=_Group, help=help, add_completion=False, pretty_exceptions_enable=False, rich_markup_mode=None
    )
    for name in names:
        command = import_module(f"{package}.{name}").command
        if isinstance(command, typer.Typer):
            group.add_typer(command, name=name)
        else:
            group.command(name, cls=_Command)(command)
    return group


class _Worded:
    # Typer keeps the types of its context and formatter private.
    def format_usage(self, ctx: Any, formatter: Any) -> None:
        write_usage(ctx, formatter)

    def format_help(self, ctx: Any, formatter: Any) -> None:
        write_help(ctx, formatter)


class _Command(_Worded, TyperCommand):
    pass


class _Group(_Worded, TyperGroup):
    def parse_args(self, ctx: Any, args: list[str]) -> list[str]:
        rest = _take_language(args)
        if not rest:
            typer.echo(ctx.get_help(), err=True)
            raise typer.Exit(2)
        return super().parse_args(ctx, rest)


def _take_language(arguments: Sequence[str]) -> list[str]:
    """Obey --lang before anything else is parsed, so that any mistake is told in that language."""
    rest: list[str] = []
    words = iter(arguments)
    for word in words:
        option, equals, value = word.partition("=")
        if word == "--":
            rest += [word, *words]
        elif option == "--lang":
            lang = value if equals else next(words, "")
            if lang not in LANGUAGES:
                raise refusal(
                    f"--lang {lang}".strip(), _("write --lang es for Spanish, or --lang en for English")
                )
            choose_language(lang)
        else:
            rest.append(word)
    return rest
