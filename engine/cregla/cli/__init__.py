"""The command line: thin commands over the Python API. Commands import what they need when they run."""

import gc
import sys
from importlib import import_module
from io import TextIOWrapper

import typer

from cregla.errors import CheckError, CreglaError
from cregla.wording import speaking

COMMANDS = (
    "demo",
    "settle",
    "export",
    "explain",
    "audit",
    "compare",
    "verify",
    "inspect",
    "admit",
    "dispatch",
    "rules",
    "test",
    "site",
    "serve",
)
CHECK_FAILED = 1
BAD_INPUT = 2


def build_app() -> typer.Typer:
    app = typer.Typer(
        help="Settle Colombia's wholesale electricity market from versioned rules, and trace each peso.",
        add_completion=False,
        no_args_is_help=True,
        pretty_exceptions_enable=False,
        rich_markup_mode=None,
    )
    app.callback()(lambda: None)
    for name in COMMANDS:
        command = import_module(f"cregla.cli.commands.{name}").command
        if isinstance(command, typer.Typer):
            app.add_typer(command, name=name)
        else:
            app.command(name)(command)
    return app


def _allow_any_character() -> None:
    """Reports hold Δ and ✓, which a Windows pipe or an ASCII locale would refuse."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, TextIOWrapper) and not stream.encoding.lower().startswith("utf"):
            stream.reconfigure(encoding=None if stream.isatty() else "utf-8", errors="backslashreplace")


def main(arguments: list[str] | None = None) -> None:
    # Start-up makes many objects that live to the end, and collecting among them is a fifth of its time.
    gc.set_threshold(50_000)
    _allow_any_character()
    try:
        with speaking(None):
            build_app()(arguments, prog_name="cregla")
    except CreglaError as error:
        print(error, file=sys.stderr)
        sys.exit(CHECK_FAILED if isinstance(error, CheckError) else BAD_INPUT)
    except OSError as error:
        print(f"{error.filename}: {error.strerror}" if error.filename else error, file=sys.stderr)
        sys.exit(BAD_INPUT)
