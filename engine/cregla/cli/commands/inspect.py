from pathlib import Path
from typing import Annotated

import typer

from cregla.cli import CHECK_FAILED
from cregla.cli import options as opt

Templates = Annotated[
    Path | None, typer.Option("--templates", metavar="DIR", help="Write blank tables for what is lacking.")
]


def command(
    paths: opt.Paths,
    templates: Templates = None,
    only: opt.Only = None,
    strict: Annotated[
        bool, typer.Option("--strict", help="Exit with 1 if a file is refused or anything is lacking.")
    ] = False,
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
    """Say what each file is, what the files can settle, and what they lack."""
    from cregla.api.inspect import inspect
    from cregla.render.json import print_json
    from cregla.render.terminal.console import progress
    from cregla.render.terminal.report import print_report
    from cregla.reports.inspection import inspection_document, inspection_report

    with progress() as tell:
        result = inspect(
            paths,
            templates=templates,
            only=only,
            as_of=as_of,
            proposals=proposals,
            rules=rules,
            assume=opt.assumptions(assume),
            progress=tell,
            version=version,
            decimal=decimal,
            date_order=date_order,
            encoding=encoding,
            aliases=aliases,
            day=day,
        )
    if as_json:
        print_json(inspection_document(result))
    else:
        print_report(inspection_report(result))
    if strict and not result.is_complete:
        raise typer.Exit(CHECK_FAILED)
