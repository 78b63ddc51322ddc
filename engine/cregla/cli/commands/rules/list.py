from typing import Annotated

from typer import Argument

from cregla.cli import options as opt


def command(
    about: Annotated[
        str | None, Argument(metavar="[NAME]", help="Only this instrument, topic or quantity.")
    ] = None,
    as_of: opt.InForceOn = None,
    proposals: opt.With = None,
    rules: opt.Rules = None,
    as_json: opt.Json = False,
) -> None:
    """List every version of every rule, or those in force on a day."""
    from cregla.api.arguments import as_schedule
    from cregla.api.list_rules import list_rules
    from cregla.render.json import print_json
    from cregla.render.terminal.report import print_report
    from cregla.reports.rules import rules_report

    found = list_rules(about, as_of=as_of, proposals=proposals, rules=rules)
    if as_json:
        print_json({"rules": found.to_dicts()})
    else:
        print_report(rules_report(found, as_schedule(as_of, proposals, rules).rulebook.vocabulary))
