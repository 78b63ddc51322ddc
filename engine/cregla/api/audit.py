"""Check published figures against the rules."""

from typing import Unpack

import polars as pl

from cregla.analysis.audit.result import Audit, run_audit
from cregla.api.arguments import AssumeArg, DateArg, NamesArg, PathArg, PathsArg, as_schedule
from cregla.api.inputs import Progress, Reading, load_evaluation
from cregla.api.report_files import report_writer
from cregla.evaluation.evaluation import Evaluation
from cregla.reports.audit.report import audit_report
from cregla.trace.locating import entity_among
from cregla.wording import speaking


def find_audit(evaluation: Evaluation, agent: str | None, progress: Progress) -> Audit:
    code = None if agent is None else entity_among(evaluation.facts, "agent", agent)
    return run_audit(evaluation, code, progress)


def audit(
    paths: PathsArg,
    *,
    start: DateArg = None,
    end: DateArg = None,
    agent: str | None = None,
    as_of: DateArg = None,
    proposals: NamesArg = None,
    rules: PathsArg = None,
    assume: AssumeArg = None,
    out: PathArg | None = None,
    lang: str | None = None,
    progress: Progress = None,
    **reading: Unpack[Reading],
) -> pl.DataFrame:
    """One row for each published figure, with its `outcome` and its `verdict`.

    >>> from cregla.api.demo import MARKET
    >>> audit(MARKET / "ordinary").columns[:4]
    ['check', 'date', 'hour', 'entity']
    """
    with speaking(lang):
        write, schedule = report_writer(out), as_schedule(as_of, proposals, rules)
        found = find_audit(
            load_evaluation(paths, schedule, assume, start, end, progress, reading), agent, progress
        )
        if write:
            write(audit_report(found, rows=0))
        return found.figures
