from pathlib import Path
from typing import Annotated

import typer

from cregla.cli import CHECK_FAILED
from cregla.cli import options as opt

Features = Annotated[list[Path] | None, typer.Argument(metavar="[FEATURE...]", help="Files or folders.")]


def command(features: Features = None, rules: opt.Rules = None, as_json: opt.Json = False) -> None:
    """Run Gherkin scenarios against the rules."""
    from cregla.api.test import test
    from cregla.render.json import print_json
    from cregla.render.terminal.report import print_report
    from cregla.reports.scenario_results import scenario_report

    results = test(features, rules=rules)
    passed = len(results.filter("passed"))
    if as_json:
        print_json({"passed": passed, "failed": len(results) - passed, "scenarios": results.to_dicts()})
    else:
        print_report(scenario_report(results))
    if passed < len(results):
        raise typer.Exit(CHECK_FAILED)
