"""One company's statement, from XM's files."""

from typing import Any, Unpack

from cregla.analysis.statement.result import Statement, draw_up
from cregla.api.arguments import DateArg, PathArg, PathsArg, as_schedule
from cregla.api.inputs import Progress, Reading, load_evaluation
from cregla.api.report_files import report_writer
from cregla.reports.statement.as_json import statement_json
from cregla.reports.statement.report import statement_report
from cregla.trace.locating import entity_among
from cregla.wording import speaking


def find_statement(
    paths: PathsArg,
    agent: str,
    start: DateArg,
    end: DateArg,
    rules: PathsArg,
    out: PathArg | None,
    progress: Progress,
    reading: Reading,
) -> Statement:
    """Under the rules in force and with nothing assumed, since it may be sent to XM."""
    write = report_writer(out)
    evaluation = load_evaluation(paths, as_schedule(None, None, rules), None, start, end, progress, reading)
    found = draw_up(evaluation, entity_among(evaluation.facts, "agent", agent), progress)
    if write:
        write(statement_report(found))
    return found


def statement(
    paths: PathsArg,
    agent: str,
    *,
    start: DateArg = None,
    end: DateArg = None,
    rules: PathsArg = None,
    out: PathArg | None = None,
    lang: str | None = None,
    progress: Progress = None,
    **reading: Unpack[Reading],
) -> dict[str, Any]:
    """What `cregla statement --json` prints, with Decimals and dates. `out` is a page or a workbook.

    >>> from cregla.api.demo import MARKET
    >>> statement(MARKET / "ordinary", "GEN-QUIMERA")["claims"]
    []
    """
    with speaking(lang):
        return statement_json(find_statement(paths, agent, start, end, rules, out, progress, reading))
