from pathlib import Path
from typing import Annotated

import typer

from cregla.cli import CHECK_FAILED
from cregla.cli import options as opt

Out = Annotated[Path | None, typer.Option("--out", metavar="DIR", help="Keep it as a run, with CSV tables.")]


def command(
    paths: opt.Paths,
    out: Out = None,
    start: opt.From = None,
    end: opt.To = None,
    force: opt.Force = False,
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
    """Form the ideal dispatch and the spot price from offers."""
    from cregla.api.dispatch import dispatch
    from cregla.api.inputs import Reading
    from cregla.render.json import print_json
    from cregla.render.terminal.console import progress
    from cregla.render.terminal.report import print_report
    from cregla.reports.dispatch import dispatch_json, dispatch_report

    reading = Reading(
        version=version, decimal=decimal, date_order=date_order, encoding=encoding, aliases=aliases, day=day
    )
    with progress() as report:
        result = dispatch(
            paths,
            out,
            start=start,
            end=end,
            as_of=as_of,
            proposals=proposals,
            rules=rules,
            assume=opt.assumptions(assume),
            force=force,
            progress=report,
            **reading,
        )
    if as_json:
        print_json(dispatch_json(result))
    else:
        print_report(dispatch_report(result, out))
    if (result.days["outcome"] != "solved").any():
        raise typer.Exit(CHECK_FAILED)
