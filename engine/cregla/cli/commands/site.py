from pathlib import Path
from typing import Annotated

from typer import Option

from cregla.cli import options as opt

Out = Annotated[Path, Option("--out", metavar="DIR", help="The folder to write.")]
Texts = Annotated[
    Path | None, Option("--texts", metavar="DIR", help="Your copies of the norms, as creg-198-1997.txt.")
]
Approvals = Annotated[Path | None, Option("--approvals", metavar="DIR", help="Your reviewers' approvals.")]
Readings = Annotated[
    Path | None,
    Option(
        "--readings", metavar="FILE", help="Order the review queue's readings by this file of rules readings."
    ),
]


def command(
    out: Out,
    texts: Texts = None,
    approvals: Approvals = None,
    readings: Readings = None,
    rules: opt.Rules = None,
    force: opt.Force = False,
) -> None:
    """Write the rulebook as pages for legal staff, in Spanish and English."""
    from cregla.api.site import site
    from cregla.render.terminal.console import progress
    from cregla.web.site.report import site_report

    with progress() as show:
        written = site(
            out, texts=texts, approvals=approvals, readings=readings, rules=rules, force=force, progress=show
        )
    print(*site_report(written.contents, written.index), sep="\n")
