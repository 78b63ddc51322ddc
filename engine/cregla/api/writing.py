"""Write something of a run to a file, in the format that the file's suffix names."""

from collections.abc import Mapping
from importlib import import_module
from pathlib import Path

from cregla.errors import refusal
from cregla.runs.run import Run
from cregla.runs.safe_write import new_file
from cregla.views.wording import Voice

# By suffix, the module and function that take (subject, path, voice). Each loads on first use.
Writers = Mapping[str, tuple[str, str]]


def write_by_suffix(writers: Writers, run: Run, subject: object, target: Path, lang: str) -> None:
    if target.suffix.lower() not in writers:
        raise refusal(str(target), "unknown kind of file", f"End its name with one of {', '.join(writers)}.")
    if run.path.resolve() in target.resolve().parents[1:]:
        raise refusal(str(target), "this is among the run's own parts", "Write it elsewhere.")
    module, function = writers[target.suffix.lower()]
    with new_file(target) as draft:
        getattr(import_module(module), function)(subject, draft, Voice(lang))
