from pathlib import Path
from typing import Annotated

from typer import Option

from cregla.cli import options as opt


def command(
    paths: opt.Paths,
    out: Annotated[
        Path | None, Option("--out", metavar="FILE", help="Write the ranking as .html, .xlsx or .json.")
    ] = None,
    start: opt.From = None,
    end: opt.To = None,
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
    """Rank the alternative readings by the pesos that they move on these files."""
    from cregla.api.arguments import as_schedule
    from cregla.api.inputs import Reading
    from cregla.api.rank_readings import find_ranking, ranking_writer
    from cregla.render.json import print_json
    from cregla.render.terminal.console import progress
    from cregla.render.terminal.report import print_report
    from cregla.reports.reading_ranking import ranking_json, ranking_report

    write, schedule = ranking_writer(out), as_schedule(as_of, proposals, rules)
    reading = Reading(
        version=version, decimal=decimal, date_order=date_order, encoding=encoding, aliases=aliases, day=day
    )
    with progress() as report:
        ranking = find_ranking(paths, schedule, opt.assumptions(assume), start, end, report, reading)
    write(ranking)
    if as_json:
        print_json(ranking_json(ranking))
    else:
        print_report(ranking_report(ranking))
