from pathlib import Path
from typing import Annotated

import typer

from cregla.cli import CHECK_FAILED
from cregla.cli import options as opt


def command(
    paths: opt.Paths,
    out: Annotated[Path, typer.Option("--out", metavar="RUN", help="The folder to write the run to.")],
    start: opt.From = None,
    end: opt.To = None,
    only: opt.Only = None,
    strict: Annotated[
        bool,
        typer.Option(
            "--strict", help="Exit with 1 if anything is missing, a check fails or a rule is in doubt."
        ),
    ] = False,
    published: Annotated[
        bool, typer.Option("--published", help="Take XM's own amount wherever a line cannot be computed.")
    ] = False,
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
    """Settle market data, and store the result as a run."""
    from cregla.api.settle import settle
    from cregla.render.json import print_json
    from cregla.render.terminal.console import progress
    from cregla.render.terminal.report import print_report
    from cregla.reports.summary import summary_report
    from cregla.reports.summary_json import summary_json

    with progress() as report:
        run = settle(
            paths,
            out,
            start=start,
            end=end,
            only=only,
            as_of=as_of,
            proposals=proposals,
            rules=rules,
            assume=opt.assumptions(assume),
            published=published,
            force=force,
            progress=report,
            version=version,
            decimal=decimal,
            date_order=date_order,
            encoding=encoding,
            aliases=aliases,
            day=day,
        )
    if as_json:
        print_json(summary_json(run))
    else:
        print_report(summary_report(run))
    if strict and not run.manifest.passes_strict:
        raise typer.Exit(CHECK_FAILED)
