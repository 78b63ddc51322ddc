"""Find the files under the user's paths, and open each by what it holds rather than by its name."""

import os
import re
import zipfile
from collections.abc import Iterator, Sequence
from pathlib import Path

from cregla.errors import CreglaError, Problem
from cregla.facts import limits
from cregla.facts.options import ReadOptions
from cregla.facts.sheets.answers import json_sheets, web_page
from cregla.facts.sheets.records import open_parquet, parse_json
from cregla.facts.sheets.sheet import PADDING, InputFile, Sheet
from cregla.facts.sheets.text import detect_encoding, open_text, read_text
from cregla.facts.sheets.workbook import open_workbook
from cregla.wording import _
from cregla.wording.os_errors import os_reason

_WORKBOOK_SUFFIXES = (".xls", ".xlsx", ".xlsm", ".xlsb", ".ods")
_GLANCE = 4096  # characters that are enough to tell JSON from a table
HIDDEN = (".", "~$", "__MACOSX")  # also the lock that Excel leaves beside an open workbook


def find_files(paths: Sequence[Path]) -> list[InputFile]:
    found: dict[Path, InputFile] = {}
    problems: list[Problem] = []
    for path, label in zip(paths, _labels(paths), strict=True):
        if path.is_dir():
            prefix = f"{label}/" if len(paths) > 1 else ""
            for inner in _walk(path, problems):
                name = _printable(prefix + inner.relative_to(path).as_posix())
                found.setdefault(inner.resolve(), InputFile(inner, name))
        elif path.is_file():
            found.setdefault(path.resolve(), InputFile(path, _printable(label)))
        else:
            problems.append(Problem(str(path), _("there is no such file or folder"), _("Check the path.")))
    if problems:
        raise CreglaError(*problems)
    return list(found.values())


def _labels(paths: Sequence[Path]) -> list[str]:
    """The shortest endings that tell the paths apart."""
    parts = [Path(os.path.normpath(path.absolute())).parts[1:] for path in paths]
    depth = 1
    while len({each[-depth:] for each in parts}) < len(set(parts)):
        depth += 1
    return ["/".join(each[-depth:]) for each in parts]


def _printable(name: str) -> str:
    return name.encode(errors="replace").decode()


def _walk(folder: Path, problems: list[Problem]) -> Iterator[Path]:
    def report(error: OSError) -> None:
        problems.append(
            Problem(str(error.filename), _("the folder cannot be read: {reason}", reason=os_reason(error)))
        )

    seen = set()
    for root, folders, names in os.walk(folder, onerror=report, followlinks=True):
        real = Path(root).resolve()
        folders[:] = [] if real in seen else sorted(name for name in folders if not name.startswith(HIDDEN))
        seen.add(real)
        files = (Path(root, name) for name in sorted(names) if not name.startswith(HIDDEN))
        yield from filter(Path.is_file, files)


def open_sheets(file: InputFile, options: ReadOptions) -> Iterator[Sheet]:
    """Nothing for a file that holds no table, such as a PDF or an image."""
    size = file.path.stat().st_size
    limits.check_size(file.name, size, limits.FILE_BYTES)
    with file.path.open("rb") as stream:
        magic = stream.read(4)
    suffix = file.path.suffix.lower()
    if magic == b"PAR1":
        yield open_parquet(file)
    elif magic in (b"PK\x03\x04", b"\xd0\xcf\x11\xe0"):
        if suffix in _WORKBOOK_SUFFIXES or holds_workbook(file.path):
            yield from open_workbook(file)
    elif magic != b"%PDF":
        encoding = detect_encoding(file, options.encoding)
        start = read_text(file, encoding, _GLANCE).lstrip(PADDING)
        if suffix == ".json" and start.startswith("<"):
            raise web_page(file)
        if start and (suffix == ".json" or re.match(r'\[?\s*{\s*"?\w', start)):
            limits.check_size(file.name, size, limits.ANSWER_BYTES)
            yield from json_sheets(file, parse_json(file, read_text(file, encoding)))
        else:
            yield open_text(file, encoding)


def holds_workbook(path: Path) -> bool:
    try:
        with zipfile.ZipFile(path) as package:
            return "xl/workbook.xml" in package.namelist()
    except (zipfile.BadZipFile, OSError, UnicodeError, NotImplementedError):
        return False
