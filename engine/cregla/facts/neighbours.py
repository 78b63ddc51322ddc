"""A file of XM's too short to show its decimal mark has that of the files saved with it."""

from collections.abc import Iterable, Sequence
from pathlib import PurePosixPath

from cregla.facts.amounts import NAME_THE_MARK
from cregla.facts.model import Notice
from cregla.facts.report import SheetReport
from cregla.facts.spelling import some
from cregla.wording import _


def mark_of_neighbours(sheet: SheetReport, sheets: Iterable[SheetReport]) -> str | None:
    """The one mark of the folder's other files of this shape and separator. Typed tables vary too much."""
    in_doubt = any(problem.remedy == _(NAME_THE_MARK) for problem in sheet.problems)
    if not (in_doubt and sheet.separator) or sheet.format == "plain":
        return None
    marks = {other.decimal for other in sheets if other.decimal and _kind(other) == _kind(sheet)}
    return marks.pop() if len(marks) == 1 else None


def _kind(sheet: SheetReport) -> object:
    return PurePosixPath(sheet.file).parent, sheet.format, sheet.separator


def borrowed_marks(files: Sequence[str]) -> Notice:
    return Notice.of(
        "borrowed_decimal_mark",
        lambda: _(
            "Read with the decimal mark of the files beside them: {files}. --decimal chooses the other.",
            files=some(files),
        ),
    )
