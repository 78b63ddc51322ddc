"""Write a report as a page or a workbook, as its file's suffix says."""

from collections.abc import Callable
from pathlib import Path

from cregla.api.arguments import PathArg
from cregla.errors import refusal
from cregla.reports.blocks import Report
from cregla.runs.safe_write import new_file
from cregla.wording import _


def report_writer(out: PathArg | None) -> Callable[[Report], None] | None:
    """A wrong suffix is refused now, before the slow part."""
    if out is None:
        return None
    target = Path(out)
    if target.suffix.lower() == ".html":
        from cregla.render.html.report import write_page as draw
    elif target.suffix.lower() == ".xlsx":
        from cregla.render.excel.report import write_workbook as draw
    else:
        raise refusal(str(target), _("unknown kind of file"), _("End its name with .xlsx or .html."))

    def write(report: Report) -> None:
        with new_file(target) as draft:
            draw(report, draft)

    return write
