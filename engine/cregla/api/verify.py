"""Check that a run is as it was written, and that it follows from its own inputs and rules."""

import polars as pl

from cregla.api.faults import faults_frame
from cregla.api.inputs import Progress
from cregla.api.open_run import RunArg, open_run
from cregla.errors import CheckError
from cregla.runs.run import Run
from cregla.runs.verification import verify_run


def verify(run: RunArg, *, progress: Progress = None) -> pl.DataFrame:
    """One row for each fault, with its place, cause and remedy; none for a sound run."""
    try:
        faults = verify_run(open_run(run.path if isinstance(run, Run) else run), progress)
    except CheckError as error:
        faults = list(error.problems)
    return faults_frame(faults)
