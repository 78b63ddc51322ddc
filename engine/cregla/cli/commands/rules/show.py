from typing import Annotated

from typer import Argument

from cregla.cli import options as opt


def command(
    name: Annotated[str, Argument(metavar="NAME", help="A rule, clause, instrument, topic or quantity.")],
    as_of: opt.InForceOn = None,
    proposals: opt.With = None,
    rules: opt.Rules = None,
    as_json: opt.Json = False,
) -> None:
    """Show rules with their clauses, dates, evidence and readings."""
    from cregla.api.arguments import as_schedule
    from cregla.render.json import print_json
    from cregla.render.rules_json import entry_json
    from cregla.render.terminal.report import print_report
    from cregla.reports.rules import entry_report
    from cregla.rulebook.lookup import look_up

    schedule = as_schedule(as_of, proposals, rules)
    entry = look_up(schedule, name)
    if as_json:
        print_json(entry_json(entry, schedule.rulebook))
    else:
        print_report(entry_report(entry, schedule.rulebook))
