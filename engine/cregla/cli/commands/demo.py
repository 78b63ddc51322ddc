from pathlib import Path
from typing import Annotated

from typer import Option

from cregla.cli import options as opt


def command(
    out: Annotated[Path, Option("--out", metavar="DIR", help="The folder to fill.")] = Path("cregla-demo"),
    force: opt.Force = False,
) -> None:
    """Settle a synthetic market, compare two versions of the rules, and write the site."""
    from cregla.api.demo import demo, read_plan
    from cregla.api.explain import find_explanation
    from cregla.render.terminal.console import console, progress
    from cregla.render.terminal.derivation import explanation_report
    from cregla.render.terminal.report import print_report
    from cregla.reports.demo import synthetic_notice, what_to_open
    from cregla.reports.summary import summary_report

    with progress() as report:
        run = demo(out, force=force, progress=report)
    plan = read_plan()
    line = plan["explain"]
    explanation = find_explanation(
        run, line["concept"], {"plant": line["plant"]}, line["date"], line["hour"], 0, 3
    )
    print_report(synthetic_notice())
    print()
    print_report(summary_report(run))
    console().print("", explanation_report(explanation), "")
    print_report(what_to_open(run.path, plan["compare"]["other"]))
