import os
from dataclasses import asdict
from pathlib import Path
from typing import Annotated

import typer

from cregla.cli import CHECK_FAILED
from cregla.cli import options as opt
from cregla.errors import refusal
from cregla.wording import _

Instruments = Annotated[
    list[str] | None, typer.Argument(metavar="[ID...]", help="With --mutate, only these instruments.")
]
Mutate = Annotated[
    bool, typer.Option("--mutate", help="Alter each rule slightly, and see whether a scenario fails.")
]
Strict = Annotated[
    bool, typer.Option("--strict", help="Fail on a caution too, such as a decimal comma in a formula.")
]


def command(
    instruments: Instruments = None,
    mutate: Mutate = False,
    rules: opt.Rules = None,
    strict: Strict = False,
    as_json: opt.Json = False,
) -> None:
    """Check the rule files: keys, units, grain, dates, overlaps and cycles."""
    from cregla.api.check_rules import faults_and_cautions
    from cregla.render.json import print_json

    if instruments and not mutate:
        cause = _("instruments are named only with --mutate")
        raise refusal(instruments[0], cause, _("For a folder, use --rules."))
    faults, cautions = faults_and_cautions(rules)
    is_sound = not faults and not (strict and cautions)
    if mutate and is_sound:
        is_sound = _mutate(instruments, rules, as_json=as_json)
    elif as_json:
        print_json(
            {"sound": is_sound, "faults": [*map(asdict, faults)], "cautions": [*map(asdict, cautions)]}
        )
    elif faults:  # like errors: a line each, never folded, so that a path can be copied
        print(*faults, *cautions, sep="\n")
    elif cautions:
        print(_("The rule files load, but check these:"), *cautions, sep="\n")
    else:
        print(_("The rule files are sound."))
    if not is_sound:
        raise typer.Exit(CHECK_FAILED)


def _mutate(instruments: list[str] | None, rules: list[Path] | None, *, as_json: bool) -> bool:
    from cregla.api.mutate_rules import mutate_rules
    from cregla.render.json import print_json
    from cregla.render.terminal.console import progress
    from cregla.render.terminal.report import print_report
    from cregla.reports.mutation import mutation_report
    from cregla.scenarios.mutation_score import mutation_score

    with progress() as report:
        mutants = mutate_rules(instruments, rules=rules, workers=os.cpu_count() or 1, progress=report)
    score = mutation_score(mutants)
    if as_json:
        print_json(score)
    else:
        print_report(mutation_report(score))
    return score["sound"]
