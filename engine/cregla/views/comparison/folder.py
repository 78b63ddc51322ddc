"""The files of `cregla compare --out`."""

import json
from pathlib import Path

from cregla.analysis.comparison.result import Comparison
from cregla.views.comparison.as_json import comparison_json
from cregla.views.comparison.report import comparison_page
from cregla.views.comparison.workbook import write_workbook
from cregla.views.ledger_files import as_inert_text
from cregla.views.wording import Voice

PAGE, WORKBOOK, JSON, LINES = "index.html", "comparison.xlsx", "comparison.json", "lines.csv"


def is_comparison(folder: Path) -> bool:
    """And nothing else, since --force replaces the whole folder."""
    if not (folder / JSON).is_file():
        return False
    return all(
        own.name in (PAGE, WORKBOOK, JSON, LINES) or own.name.startswith(".") for own in folder.iterdir()
    )


def write_comparison(comparison: Comparison, folder: Path, voice: Voice) -> None:
    (folder / PAGE).write_text(comparison_page(comparison, voice), encoding="utf-8")
    document = json.dumps(comparison_json(comparison, voice), indent=2, ensure_ascii=False)
    (folder / JSON).write_text(f"{document}\n", encoding="utf-8")
    write_workbook(comparison, folder / WORKBOOK, voice)
    months = comparison.compared.months
    with (folder / LINES).open("wb") as stream:
        for month in months:
            as_inert_text(comparison.lines(month)).write_csv(stream, include_header=month == months[0])
