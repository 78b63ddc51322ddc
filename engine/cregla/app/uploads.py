"""Keep uploaded files under the names and folders that they came with, inside one folder."""

import re
from collections.abc import Sequence
from pathlib import Path

from werkzeug.datastructures import FileStorage

from cregla.app.workspace import safe_name
from cregla.errors import refusal
from cregla.runs.safe_write import new_file
from cregla.wording import _

# A year of ASIC's files, in every version, is about 1 GB in 6,000 files.
MOST_BYTES = 2 * 2**30
MOST_FILES = 20_000
_DEEPEST = 6


def relative_path(upload: FileStorage) -> Path:
    """Its folders are kept, since ASIC's files have their year only there."""
    parts = [name for part in re.split(r"[/\\]", upload.filename or "") if (name := safe_name(part))]
    return Path(*parts[-_DEEPEST:])


def chosen(uploads: Sequence[FileStorage]) -> list[FileStorage]:
    if files := [upload for upload in uploads if relative_path(upload).parts]:
        return files
    raise refusal(
        "", _("no file was chosen"), _("Choose files, a folder or a zip, or drop them on the page.")
    )


def save(uploads: Sequence[FileStorage], folder: Path) -> None:
    for upload in uploads:
        target = folder / relative_path(upload)
        if not target.resolve().is_relative_to(folder.resolve()):
            raise refusal(upload.filename or "", _("it would be written outside the workspace"))
        with new_file(target) as draft:
            upload.save(draft)
