from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from cregla.cli import options as opt
from cregla.errors import refusal

_SPEC = "in-force or a date, then any +PROPOSAL or +QUANTITY=VALUE."


def command(
    paths: Annotated[list[Path], Argument(metavar="PATH...", help="Market files or folders, or two runs.")],
    base: Annotated[str | None, Option("--base", metavar="SPEC", help="By default, in-force.")] = None,
    other: Annotated[str | None, Option("--other", metavar="SPEC", help=_SPEC)] = None,
    only: opt.Only = None,
    out: Annotated[
        Path | None, Option("--out", metavar="DIR", help="Write the HTML report, workbook and lines there.")
    ] = None,
    force: opt.Force = False,
    start: opt.From = None,
    end: opt.To = None,
    rules: opt.OtherRules = None,
    base_rules: opt.BaseRules = None,
    assume: opt.Assume = None,
    keep_given: Annotated[
        bool, Option("--keep-given", help="Never recompute a value that the files give.")
    ] = False,
    concept: Annotated[
        str | None, Option("--concept", metavar="CONCEPT", help="Show one value's two derivations instead.")
    ] = None,
    date: Annotated[str | None, Option("--date", metavar="DATE", help="With --concept: its day.")] = None,
    hour: opt.Hour = None,
    plant: opt.Plant = None,
    agent: opt.Agent = None,
    item: opt.Item = None,
    version: opt.Version = None,
    decimal: opt.DecimalMark = None,
    date_order: opt.DateOrder = None,
    encoding: opt.Encoding = None,
    aliases: opt.Aliases = None,
    day: opt.Day = None,
    as_json: opt.Json = False,
    lang: opt.Lang = "en",
) -> None:
    """Say who gains under other rules, and because of which clause."""
    from cregla.analysis.comparison.month_states import StateEvaluations
    from cregla.analysis.comparison.published import Published
    from cregla.api.compare import Choice, compare, find_subject
    from cregla.api.explain_difference import locate_divergence
    from cregla.views.comparison.as_json import comparison_json, divergence_json
    from cregla.views.comparison.terminal import comparison_report, divergence_report
    from cregla.views.terminal.console import console, print_json, progress
    from cregla.views.wording import Voice

    choice = Choice(
        base=base, other=other, only=only, rules=rules, base_rules=base_rules, start=start, end=end
    )
    choice.update(Choice(assume=opt.assumptions(assume), keep_given=keep_given, version=version, day=day))
    choice.update(Choice(decimal=decimal, date_order=date_order, encoding=encoding, aliases=aliases))
    parties, voice = {"plant": plant, "agent": agent, "item": item}, Voice(lang)
    if concept is None and (date or hour is not None or any(parties.values())):
        raise refusal("--concept", "it is needed to show one value", "For a period, use --from and --to.")
    if concept and out:
        raise refusal("--out", "it writes the whole comparison", "Leave out --out or --concept.")
    with progress() as report:
        if concept:
            subject = find_subject(paths, choice, report)
            published = Published(subject.compared, subject.concepts, recompute=subject.recompute)
            divergence = locate_divergence(
                StateEvaluations(subject.compared), published, concept, parties, date, hour
            )
            shown = (divergence_json if as_json else divergence_report)(divergence, voice)
        else:
            comparison = compare(paths, out=out, force=force, lang=lang, progress=report, **choice)
            shown = (
                comparison_json(comparison, voice) if as_json else comparison_report(comparison, voice, out)
            )
    (print_json if as_json else console().print)(shown)
