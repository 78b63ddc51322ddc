from pathlib import Path
from typing import Annotated

from typer import Option

from cregla.cli import options as opt
from cregla.wording import _


def command(
    run: opt.RunFolder,
    out: Annotated[Path, Option("--out", metavar="FILE", help="Its suffix chooses the format.")],
    spanish_csv: Annotated[
        bool, Option("--spanish-csv", help="Write the .csv in Spanish, for an Excel set to Colombia.")
    ] = False,
) -> None:
    """Write a run's ledger as .csv or .parquet, statements as .xlsx, or a report as .html."""
    from cregla.api.export import export

    export(run, out, spanish_csv=spanish_csv)
    print(_("Wrote {path}.", path=out))
