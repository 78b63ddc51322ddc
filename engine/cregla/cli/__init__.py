"""The command line: thin commands over the Python API. Commands import what they need when they run."""

import gc
import sys
from io import TextIOWrapper

import typer

from cregla.cli.groups import command_group
from cregla.cli.usage_errors import usage_error
from cregla.errors import CheckError, CreglaError, Problem
from cregla.wording import _, speaking
from cregla.wording.os_errors import os_reason

COMMANDS = (
    "demo",
    "settle",
    "export",
    "explain",
    "audit",
    "statement",
    "compare",
    "verify",
    "inspect",
    "admit",
    "dispatch",
    "fetch",
    "app",
    "rules",
    "test",
    "site",
    "serve",
)
CHECK_FAILED = 1
BAD_INPUT = 2


def build_app() -> typer.Typer:
    return command_group(
        "cregla.cli.commands",
        COMMANDS,
        help="Settle Colombia's wholesale electricity market from versioned rules, and trace each peso.",
    )


def _allow_any_character() -> None:
    """Reports hold Δ and ✓, which a Windows pipe or an ASCII locale would refuse."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, TextIOWrapper) and not stream.encoding.lower().startswith("utf"):
            stream.reconfigure(encoding=None if stream.isatty() else "utf-8", errors="backslashreplace")


def main(arguments: list[str] | None = None) -> None:
    # Start-up makes many objects that live to the end, and collecting among them is a fifth of its time.
    gc.set_threshold(50_000)
    _allow_any_character()
    with speaking(None):
        sys.exit(_run(arguments))


def _run(arguments: list[str] | None) -> int:
    """The exit status."""
    try:
        return int(build_app()(arguments, prog_name="cregla", standalone_mode=False) or 0)
    except CheckError as error:
        return _fail(error, CHECK_FAILED)
    except CreglaError as error:
        return _fail(error, BAD_INPUT)
    except typer.TyperException as error:
        return _fail(usage_error(error), BAD_INPUT)
    except OSError as error:
        return _fail(Problem(str(error.filename or ""), os_reason(error)), BAD_INPUT)
    except MemoryError:
        remedy = _("Close other programs, or take fewer files or a shorter period (--from, --to).")
        return _fail(Problem("cregla", _("the computer ran out of memory"), remedy), BAD_INPUT)


def _fail(message: object, status: int) -> int:
    print(message, file=sys.stderr)
    return status
