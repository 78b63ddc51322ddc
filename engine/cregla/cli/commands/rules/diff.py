from typing import Annotated

from typer import Argument

from cregla.cli import options as opt


def command(
    base: Annotated[str, Argument(metavar="A", help="in-force (today) or a date, then any +PROPOSAL.")],
    other: Annotated[str, Argument(metavar="B", help="The same; either may add +QUANTITY=VALUE.")],
    only: opt.Only = None,
    rules: opt.OtherRules = None,
    base_rules: opt.BaseRules = None,
    as_json: opt.Json = False,
) -> None:
    """Show which rules, parameters and clauses differ, formula against formula."""
    from cregla.api.diff_rules import find_rule_diff
    from cregla.render.json import print_json
    from cregla.render.rule_diff_data import rule_diff_json
    from cregla.render.terminal.report import print_report
    from cregla.reports.comparison.rule_diff import rule_diff_report

    diff = find_rule_diff(base, other, only, rules, base_rules)
    if as_json:
        print_json(rule_diff_json(diff))
    else:
        print_report(rule_diff_report(diff))
