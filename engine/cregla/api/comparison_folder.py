"""The files of `cregla compare --out`."""

import json
from pathlib import Path

from cregla.analysis.comparison.result import Comparison
from cregla.render.comparison_json import comparison_json
from cregla.render.excel.report import write_workbook
from cregla.render.html.report import write_page
from cregla.reports.comparison.report import every_figure, with_reasons
from cregla.reports.ledger_files import as_inert_text
from cregla.runs.litter import is_litter

PAGE, WORKBOOK, JSON, LINES = "index.html", "comparison.xlsx", "comparison.json", "lines.csv"


def is_comparison(folder: Path) -> bool:
    """And nothing else, since --force replaces the whole folder."""
    if not (folder / JSON).is_file():
        return False
    return all(
        path.name in (PAGE, WORKBOOK, JSON, LINES) or is_litter(path.relative_to(folder))
        for path in folder.iterdir()
    )


def write_comparison(comparison: Comparison, folder: Path) -> None:
    write_page(with_reasons(comparison), folder / PAGE)
    document = json.dumps(comparison_json(comparison), indent=2, ensure_ascii=False)
    (folder / JSON).write_text(f"{document}\n", encoding="utf-8")
    write_workbook(every_figure(comparison), folder / WORKBOOK)
    months = comparison.compared.months
    with (folder / LINES).open("wb") as stream:
        for month in months:
            as_inert_text(comparison.lines(month)).write_csv(stream, include_header=month == months[0])
