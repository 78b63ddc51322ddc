"""Write something of a run to a file, in the format that the file's suffix names."""

from collections.abc import Collection, Mapping
from contextlib import AbstractContextManager
from importlib import import_module
from pathlib import Path

from cregla.errors import refusal
from cregla.runs.run import Run
from cregla.runs.safe_write import new_file
from cregla.views.wording import Voice
from cregla.wording import _

# By suffix, the module and function that take (subject, path, voice). Each loads on first use.
Writers = Mapping[str, tuple[str, str]]


def output_file(target: Path, suffixes: Collection[str], run: Run) -> AbstractContextManager[Path]:
    """As `new_file`, for a name with one of these suffixes that is not among the run's parts."""
    if target.suffix.lower() not in suffixes:
        remedy = _("End its name with one of {suffixes}.", suffixes=", ".join(suffixes))
        raise refusal(str(target), _("unknown kind of file"), remedy)
    if run.path.resolve() in target.resolve().parents[1:]:
        raise refusal(str(target), _("this is among the run's own parts"), _("Write it elsewhere."))
    return new_file(target)


def write_by_suffix(writers: Writers, run: Run, subject: object, target: Path, lang: str) -> None:
    with output_file(target, writers, run) as draft:
        module, function = writers[target.suffix.lower()]
        getattr(import_module(module), function)(subject, draft, Voice(lang))
