"""Open a stored run."""

from pathlib import Path

from cregla.api.arguments import PathArg
from cregla.runs.run import Run

RunArg = Run | PathArg


def open_run(run: RunArg) -> Run:
    """The run in a folder. Each part is checked against its hash when it is read.

    >>> import cregla, tempfile
    >>> from cregla.api.demo import MARKET
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     written = cregla.settle(MARKET / "ordinary", folder, only="agc_payment")
    ...     cregla.open_run(folder).sha256 == written.sha256
    True
    """
    return run if isinstance(run, Run) else Run(Path(run))
