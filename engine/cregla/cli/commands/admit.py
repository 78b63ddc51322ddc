from cregla.cli import options as opt


def command(
    paths: opt.Paths,
    start: opt.From = None,
    end: opt.To = None,
    as_of: opt.AsOf = None,
    proposals: opt.With = None,
    rules: opt.Rules = None,
    assume: opt.Assume = None,
    version: opt.Version = None,
    decimal: opt.DecimalMark = None,
    date_order: opt.DateOrder = None,
    encoding: opt.Encoding = None,
    aliases: opt.Aliases = None,
    day: opt.Day = None,
    as_json: opt.Json = False,
) -> None:
    """Judge AGC offers, and allocate the reserve among them."""
    from cregla.api.admit import admit
    from cregla.api.inputs import Reading
    from cregla.render.json import print_json
    from cregla.render.terminal.console import progress
    from cregla.render.terminal.report import print_report
    from cregla.reports.admission import admission_json, admission_report

    reading = Reading(
        version=version, decimal=decimal, date_order=date_order, encoding=encoding, aliases=aliases, day=day
    )
    with progress() as report:
        admission = admit(
            paths,
            start=start,
            end=end,
            as_of=as_of,
            proposals=proposals,
            rules=rules,
            assume=opt.assumptions(assume),
            progress=report,
            **reading,
        )
    if as_json:
        print_json(admission_json(admission))
    else:
        print_report(admission_report(admission))
