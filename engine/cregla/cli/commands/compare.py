from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from cregla.cli import options as opt
from cregla.errors import refusal
from cregla.wording import _


def command(
    paths: Annotated[list[Path], Argument(metavar="PATH...", help="Market files or folders, or two runs.")],
    base: Annotated[str | None, Option("--base", metavar="SPEC", help="By default, in-force.")] = None,
    others: Annotated[
        list[str] | None,
        Option(
            "--other",
            metavar="SPEC",
            help="in-force or a date, then any +PROPOSAL or +QUANTITY=VALUE. Repeat it for several.",
        ),
    ] = None,
    sweeps: Annotated[
        list[str] | None,
        Option(
            "--sweep", metavar="QUANTITY=FROM:TO:STEP", help="Try each of these values, and show who gains."
        ),
    ] = None,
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
) -> None:
    """Say who gains under other rules, and because of which clause."""
    from cregla.analysis.comparison.month_states import StateEvaluations
    from cregla.analysis.comparison.published import Published
    from cregla.api.compare import compare, find_subject
    from cregla.api.comparison_folder import PAGE
    from cregla.api.explain_difference import locate_divergence
    from cregla.api.loaded_period import Basis
    from cregla.render.comparison_json import alternatives_json, comparison_json, divergence_json
    from cregla.render.json import print_json
    from cregla.render.terminal.console import progress
    from cregla.render.terminal.report import print_report
    from cregla.reports.comparison.alternatives import alternatives_report
    from cregla.reports.comparison.divergence import divergence_report
    from cregla.reports.comparison.report import gist

    basis = Basis(base=base, only=only, rules=rules, base_rules=base_rules, start=start, end=end)
    basis.update(Basis(assume=opt.assumptions(assume), keep_given=keep_given, version=version, day=day))
    basis.update(Basis(decimal=decimal, date_order=date_order, encoding=encoding, aliases=aliases))
    others, sweeps = others or [], sweeps or []
    other, are_several = next(iter(others), None), len(others) > 1 or bool(sweeps)
    if len(sweeps) > 1:
        raise refusal("--sweep", _("it is given twice"), _("Sweep one quantity at a time."))
    if concept and are_several:
        raise refusal(
            "--concept", _("it shows a value on two sides only"), _("Give one --other, and no --sweep.")
        )
    parties = {"plant": plant, "agent": agent, "item": item}
    if concept is None and (date or hour is not None or any(parties.values())):
        raise refusal(
            "--concept", _("it is needed to show one value"), _("For a period, use --from and --to.")
        )
    if concept and out:
        raise refusal("--out", _("it writes the whole comparison"), _("Leave out --out or --concept."))
    if concept:
        with progress() as report:
            subject = find_subject(paths, other, basis, report)
            published = Published(subject.compared, subject.concepts, recompute=subject.recompute)
            evaluations = StateEvaluations(subject.compared)
            divergence = locate_divergence(evaluations, published, concept, parties, date, hour)
        if as_json:
            print_json(divergence_json(divergence))
        else:
            print_report(divergence_report(divergence, subject.notices))
        return
    if are_several:
        with progress() as report:
            sweep = next(iter(sweeps), None)
            found = compare(paths, other=others, sweep=sweep, out=out, force=force, progress=report, **basis)
        if as_json:
            print_json(alternatives_json(found))
        else:
            print_report(alternatives_report(found, page=out and out / PAGE))
        return
    with progress() as report:
        comparison = compare(paths, other=other, out=out, force=force, progress=report, **basis)
    if as_json:
        print_json(comparison_json(comparison))
    else:
        print_report(gist(comparison, out and out / PAGE))
