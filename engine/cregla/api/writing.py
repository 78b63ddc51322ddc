"""Where something of a run may be written."""

from collections.abc import Collection
from contextlib import AbstractContextManager
from pathlib import Path

from cregla.errors import refusal
from cregla.runs.run import Run
from cregla.runs.safe_write import new_file
from cregla.wording import _


def output_file(target: Path, suffixes: Collection[str], run: Run) -> AbstractContextManager[Path]:
    """As `new_file`, for a name with one of these suffixes that is not among the run's parts."""
    if target.suffix.lower() not in suffixes:
        remedy = _("End its name with one of {suffixes}.", suffixes=", ".join(suffixes))
        raise refusal(str(target), _("unknown kind of file"), remedy)
    if run.path.resolve() in target.resolve().parents[1:]:
        raise refusal(str(target), _("this is among the run's own parts"), _("Write it elsewhere."))
    return new_file(target)
