import typer

from cregla.cli import CHECK_FAILED
from cregla.cli import options as opt
from cregla.errors import Problem


def command(run: opt.RunFolder, as_json: opt.Json = False) -> None:
    """Check a run's hashes, and recompute it from its own inputs and rules."""
    from cregla.api.open_run import open_run
    from cregla.api.verify import verify
    from cregla.render.json import print_json
    from cregla.render.terminal.console import progress
    from cregla.render.terminal.report import print_report
    from cregla.reports.verification import sound_run_report

    with progress() as report:
        faults = verify(run, progress=report)
    sha256 = None if len(faults) else open_run(run).sha256
    if as_json:
        print_json({"sound": not len(faults), "sha256": sha256, "faults": faults.to_dicts()})
    elif sha256:
        print_report(sound_run_report(run, sha256))
    else:  # like errors: a line each, never folded, so that a path can be copied
        print(*(Problem(*fault) for fault in faults.iter_rows()), sep="\n")
    if len(faults):
        raise typer.Exit(CHECK_FAILED)
