from pathlib import Path
from typing import Annotated

import typer

from cregla.cli import CHECK_FAILED
from cregla.cli import options as opt
from cregla.errors import refusal
from cregla.wording import _

Rows = Annotated[
    int, typer.Option("--rows", min=0, metavar="N", help="Rows to list for each check; 0 for all.")
]


def command(
    paths: opt.Paths,
    start: opt.From = None,
    end: opt.To = None,
    agent: opt.Agent = None,
    rows: Rows = 10,
    out: Annotated[
        Path | None, typer.Option("--out", metavar="FILE", help="Also write it: .xlsx or .html.")
    ] = None,
    as_of: opt.AsOf = None,
    proposals: opt.With = None,
    rules: opt.Rules = None,
    assume: opt.Assume = None,
    version: opt.Version = None,
    decimal: opt.DecimalMark = None,
    date_order: opt.DateOrder = None,
    encoding: opt.Encoding = None,
    aliases: opt.Aliases = None,
    day: opt.Day = None,
    as_json: opt.Json = False,
) -> None:
    """Check XM's published figures against the rules."""
    from cregla.api.arguments import as_schedule
    from cregla.api.audit import find_audit
    from cregla.api.inputs import Reading, load_evaluation
    from cregla.api.report_files import report_writer
    from cregla.render.json import print_json
    from cregla.render.terminal.console import progress
    from cregla.render.terminal.report import print_report
    from cregla.reports.audit.as_json import audit_json
    from cregla.reports.audit.report import audit_report

    write, schedule = report_writer(out), as_schedule(as_of, proposals, rules)
    reading = Reading(
        version=version, decimal=decimal, date_order=date_order, encoding=encoding, aliases=aliases, day=day
    )
    with progress() as report:
        evaluation = load_evaluation(paths, schedule, opt.assumptions(assume), start, end, report, reading)
        audit = find_audit(evaluation, agent, report)
    if write:
        write(audit_report(audit, rows=0))
    if as_json:
        print_json(audit_json(audit))
    else:
        print_report(audit_report(audit, rows))
    if not (audit.count("matches") or audit.count("differs") or audit.coverage.consistent):
        raise refusal(
            "", _("nothing was audited: the files hold no published figure together with its inputs")
        )
    if audit.count("differs"):
        raise typer.Exit(CHECK_FAILED)
