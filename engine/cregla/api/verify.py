"""Check that a run is as it was written, and that it follows from its own inputs and rules."""

import polars as pl

from cregla.analysis.dispatch import stored_dispatch_tables
from cregla.api.faults import faults_frame
from cregla.api.inputs import Progress
from cregla.api.open_run import RunArg, open_run
from cregla.errors import CheckError
from cregla.runs.run import Run
from cregla.runs.verification import verify_run
from cregla.wording import speaking


def verify(run: RunArg, *, lang: str | None = None, progress: Progress = None) -> pl.DataFrame:
    """One row for each fault, with its place, cause and remedy; none for a sound run.

    >>> import cregla, tempfile
    >>> from cregla.api.demo import MARKET
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     cregla.verify(cregla.settle(MARKET / "ordinary", folder, only="agc_payment")).is_empty()
    True
    """
    with speaking(lang):
        try:
            opened = open_run(run.path if isinstance(run, Run) else run)
            # Only `dispatch` writes a run that settles no concept.
            reports = None if opened.manifest.concepts else stored_dispatch_tables(opened)
            faults = verify_run(opened, progress, reports)
        except CheckError as error:
            faults = list(error.problems)
    return faults_frame(faults)
