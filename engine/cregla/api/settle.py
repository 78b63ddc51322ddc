"""Settle market data into a run."""

from dataclasses import replace
from pathlib import Path
from typing import Unpack

from cregla.api.arguments import AssumeArg, DateArg, NamesArg, PathArg, PathsArg, as_concepts, as_schedule
from cregla.api.inputs import Progress, Reading, load_evaluation
from cregla.runs.run import Run, is_run
from cregla.runs.safe_write import check_replaceable
from cregla.runs.writer import write_run


def settle(
    paths: PathsArg,
    out: PathArg,
    *,
    start: DateArg = None,
    end: DateArg = None,
    only: NamesArg = None,
    as_of: DateArg = None,
    proposals: NamesArg = None,
    rules: PathsArg = None,
    assume: AssumeArg = None,
    published: bool = False,
    force: bool = False,
    progress: Progress = None,
    **reading: Unpack[Reading],
) -> Run:
    """Write the run to the folder `out`, and open it.

    With `published`, XM's own amount is taken wherever a line cannot be computed, and marked as such.
    """
    schedule = as_schedule(as_of, proposals, rules)
    concepts = as_concepts(only, schedule.rulebook.vocabulary)
    check_replaceable(Path(out), force=force, is_ours=is_run)  # before the slow part
    evaluation = load_evaluation(paths, schedule, assume, start, end, progress, reading)
    write_run(replace(evaluation, published=published), concepts, Path(out), force=force, progress=progress)
    return Run(Path(out))
