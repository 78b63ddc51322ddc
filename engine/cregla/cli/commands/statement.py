from pathlib import Path
from typing import Annotated

import typer

from cregla.cli import CHECK_FAILED
from cregla.cli import options as opt


def command(
    paths: opt.Paths,
    agent: Annotated[str, typer.Option("--agent", metavar="A", help="The company's code or name.")],
    start: opt.From = None,
    end: opt.To = None,
    out: Annotated[
        Path | None,
        typer.Option(
            "--out", metavar="FILE", help="Also write it, with a page for each claim: .xlsx or .html."
        ),
    ] = None,
    rules: opt.Rules = None,
    version: opt.Version = None,
    decimal: opt.DecimalMark = None,
    date_order: opt.DateOrder = None,
    encoding: opt.Encoding = None,
    aliases: opt.Aliases = None,
    day: opt.Day = None,
    as_json: opt.Json = False,
) -> None:
    """Give one company its statement: XM's net, what was checked, and what to claim."""
    from cregla.api.inputs import Reading
    from cregla.api.statement import find_statement
    from cregla.render.json import print_json
    from cregla.render.terminal.console import progress
    from cregla.render.terminal.report import print_report
    from cregla.reports.statement.as_json import statement_json
    from cregla.reports.statement.report import statement_report

    reading = Reading(
        version=version, decimal=decimal, date_order=date_order, encoding=encoding, aliases=aliases, day=day
    )
    with progress() as report:
        statement = find_statement(paths, agent, start, end, rules, out, report, reading)
    if as_json:
        print_json(statement_json(statement))
    else:
        print_report(statement_report(statement))
    if statement.claims:
        raise typer.Exit(CHECK_FAILED)
