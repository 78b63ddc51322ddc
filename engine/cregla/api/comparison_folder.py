"""The files of `cregla compare --out`."""

import json
from pathlib import Path

from cregla.analysis.comparison.alternatives import Alternatives
from cregla.analysis.comparison.result import Comparison
from cregla.render.comparison_json import alternatives_json, comparison_json
from cregla.reports.comparison.alternatives import alternatives_report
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


def write_comparison(result: Comparison | Alternatives, folder: Path) -> None:
    # A comparison that is only printed does not wait for these libraries.
    from cregla.render.excel.report import write_workbook
    from cregla.render.html.report import write_page

    if isinstance(result, Alternatives):
        page = workbook = alternatives_report(result)
        document = alternatives_json(result)
    else:
        page, workbook, document = with_reasons(result), every_figure(result), comparison_json(result)
        _write_lines(result, folder)
    write_page(page, folder / PAGE)
    (folder / JSON).write_text(json.dumps(document, indent=2, ensure_ascii=False) + "\n", encoding="utf-8")
    write_workbook(workbook, folder / WORKBOOK)


def _write_lines(comparison: Comparison, folder: Path) -> None:
    months = comparison.compared.months
    with (folder / LINES).open("wb") as stream:
        for month in months:
            as_inert_text(comparison.lines(month)).write_csv(stream, include_header=month == months[0])
