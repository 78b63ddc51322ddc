"""Write a run's ledger to a file."""

from pathlib import Path

from cregla.api.arguments import PathArg
from cregla.api.open_run import RunArg, open_run
from cregla.api.writing import output_file
from cregla.errors import refusal
from cregla.reports.ledger_files import write_csv, write_parquet, write_spanish_csv
from cregla.runs.run import Run
from cregla.wording import _, speaking


def export(run: RunArg, out: PathArg, *, lang: str | None = None, spanish_csv: bool = False) -> None:
    """The suffix of `out` chooses the format. A .csv is the same in every language, unless `spanish_csv`.

    >>> import cregla, tempfile
    >>> from cregla.api.demo import MARKET
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     run = cregla.settle(MARKET / "ordinary", folder, only="agc_payment")
    ...     cregla.export(run, run.path / "lines.csv", spanish_csv=True)
    ...     (run.path / "lines.csv").read_text("utf-8-sig")[:24]
    'Fecha;Hora;Agente;Planta'
    """
    target, csv = Path(out), write_spanish_csv if spanish_csv else write_csv
    writers = {".csv": csv, ".parquet": write_parquet, ".html": _write_page, ".xlsx": _write_statements}
    with speaking(lang):
        if spanish_csv and target.suffix.lower() != ".csv":
            remedy = _("End the name with .csv. For a workbook or a page in Spanish, use --lang es.")
            raise refusal("--spanish-csv", _("{file} is not a CSV file", file=target), remedy)
        opened = open_run(run)
        with output_file(target, writers, opened) as draft:
            writers[target.suffix.lower()](opened, draft)


def _write_page(run: Run, path: Path) -> None:
    from cregla.render.html.report import write_page
    from cregla.reports.run_page import run_page

    write_page(run_page(run), path)


def _write_statements(run: Run, path: Path) -> None:
    from cregla.render.excel.report import write_workbook
    from cregla.reports.agent_sheets import agent_sheets

    write_workbook(agent_sheets(run), path)
