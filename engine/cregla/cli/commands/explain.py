from pathlib import Path
from typing import Annotated

from typer import Option

from cregla.cli import options as opt
from cregla.wording import _


def command(
    run: opt.RunFolder,
    concept: Annotated[str, Option("--concept", metavar="CONCEPT", help="A payment, or any other quantity.")],
    date: Annotated[str, Option("--date", metavar="DATE", help="The operating day.")],
    hour: opt.Hour = None,
    plant: opt.Plant = None,
    agent: opt.Agent = None,
    item: opt.Item = None,
    days_back: Annotated[
        int, Option("--days-back", min=0, max=31, metavar="N", help="Earlier days to open.")
    ] = 0,
    rows: Annotated[int, Option("--rows", min=0, metavar="N", help="Rows to list for each aggregate.")] = 3,
    out: Annotated[
        Path | None, Option("--out", metavar="FILE", help="A memo (.html) or live formulas (.xlsx).")
    ] = None,
    as_json: opt.Json = False,
) -> None:
    """Trace one payment to its clauses and to the cells of its inputs."""
    from cregla.api.explain import find_explanation, write_explanation
    from cregla.render.derivation_json import explanation_json
    from cregla.render.json import print_json
    from cregla.render.terminal.console import console
    from cregla.render.terminal.derivation import explanation_report

    parties = {"plant": plant, "agent": agent, "item": item}
    explanation = find_explanation(run, concept, parties, date, hour, days_back, rows)
    if out:
        write_explanation(explanation, out)
    if as_json:
        print_json(explanation_json(explanation))
    elif out:
        print(_("Wrote {path}", path=out))
    else:
        console().print(explanation_report(explanation))
