from pathlib import Path
from typing import Annotated

import typer
from typer import Option

from cregla.cli import CHECK_FAILED
from cregla.cli import options as opt


def command(
    start: Annotated[str, Option("--from", metavar="DATE", help="The first operating day.")],
    end: Annotated[str, Option("--to", metavar="DATE", help="The last operating day.")],
    out: Annotated[Path, Option("--out", metavar="DIR", help="The folder to fill, or to add to.")],
    only: opt.Only = None,
    refresh: Annotated[
        bool, Option("--refresh", help="Ask again for what the folder has, and keep the earlier answers.")
    ] = False,
    api_url: Annotated[
        str | None, Option("--api-url", metavar="URL", help="Another address for XM's API.")
    ] = None,
    simem_url: Annotated[
        str | None, Option("--simem-url", metavar="URL", help="Another address for SIMEM.")
    ] = None,
    as_json: opt.Json = False,
) -> None:
    """Download from XM what the rules need for a period."""
    from cregla.api.fetch import as_period, fetch_outcomes
    from cregla.facts.download.services import Services
    from cregla.render.json import print_json
    from cregla.render.terminal.console import progress
    from cregla.render.terminal.report import print_report
    from cregla.reports.fetch import fetch_json, fetch_report
    from cregla.rulebook.loader import load_rulebook

    period, services, rulebook = as_period(start, end), Services(api_url, simem_url), load_rulebook([])
    with progress() as report:
        outcomes = fetch_outcomes(rulebook, period, out, only, refresh, services, report)
    if as_json:
        print_json(fetch_json(outcomes, out))
    else:
        print_report(fetch_report(outcomes, out, rulebook.vocabulary))
    if any(outcome.status == "failed" for outcome in outcomes):
        raise typer.Exit(CHECK_FAILED)
