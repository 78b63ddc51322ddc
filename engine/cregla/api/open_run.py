"""Open a stored run."""

from pathlib import Path

from cregla.api.arguments import PathArg
from cregla.runs.run import Run

RunArg = Run | PathArg


def open_run(run: RunArg) -> Run:
    return run if isinstance(run, Run) else Run(Path(run))
