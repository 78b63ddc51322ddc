"""Read each file into the store, and say what it was taken for."""

import tempfile
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from itertools import chain
from pathlib import Path

from cregla.errors import CreglaError, Problem
from cregla.facts.asic.names import read_name
from cregla.facts.asic.reader import AsicReader, not_of_its_kind
from cregla.facts.extraction import Extraction
from cregla.facts.layouts.recognition import recognise
from cregla.facts.model import Notice, Source
from cregla.facts.neighbours import borrowed_marks, mark_of_neighbours
from cregla.facts.options import ReadOptions
from cregla.facts.report import SheetReport, describe
from cregla.facts.sheets.archives import Unpacker, is_archive
from cregla.facts.sheets.opening import open_sheets
from cregla.facts.sheets.sheet import InputFile, Sheet
from cregla.facts.store import Store
from cregla.rulebook.vocabulary import Vocabulary
from cregla.wording import _, number
from cregla.wording.os_errors import os_reason

Progress = Callable[[str, int, int], None]


def read_files(
    files: Sequence[InputFile], store: Store, vocabulary: Vocabulary, options: ReadOptions, tell: Progress
) -> tuple[list[SheetReport], list[Notice]]:
    asic = AsicReader(store, vocabulary, options)
    with tempfile.TemporaryDirectory(prefix="cregla-", ignore_cleanup_errors=True) as folder:
        files, unopened = _unpacked(files, Path(folder))

        def read(done: int, options: ReadOptions) -> list[SheetReport]:
            file, total = files[done], len(files) + 1
            tell(file.name, done, total)

            def on_row(row: int) -> None:
                tell(f"{file.name} ({number(row)})", done, total)

            return _reports(file, _read_sheets(file, asic, options, on_row))

        reports = [read(done, options) for done in range(len(files))]
        marks = [mark_of_neighbours(sheets[0], chain.from_iterable(reports)) for sheets in reports]
        borrowers = []
        for done, mark in enumerate(marks):
            if mark:
                reports[done] = read(done, replace(options, decimal=mark))
                borrowers.append(files[done].name)
    asic.finish()
    notices = [*store.notices, *asic.notices(), *([borrowed_marks(borrowers)] if borrowers else [])]
    return [*unopened, *chain.from_iterable(reports)], notices


def _unpacked(files: Sequence[InputFile], folder: Path) -> tuple[list[InputFile], list[SheetReport]]:
    """The files, with each zip's in its place; and the zips that gave none."""
    found, unopened = [], []
    for index, file in enumerate(files):
        try:
            inner = Unpacker(folder / str(index)).unpack(file) if is_archive(file) else [file]
        except CreglaError as error:
            unopened.append(SheetReport(file.name, None, "refused", problems=error.problems))
        else:
            found += inner
            unopened += [] if inner else [SheetReport(file.name, None, "empty")]
    return found, unopened


def _reports(file: InputFile, sheets: Iterator[SheetReport]) -> list[SheetReport]:
    reports: list[SheetReport] = []
    try:
        reports.extend(sheets)
        if not reports and (name := read_name(file)) and file.path.suffix[1:].upper() == name.version:
            raise not_of_its_kind(file, name.kind)
    except CreglaError as error:
        reports.append(SheetReport(file.name, None, "refused", problems=error.problems))
    except OSError as error:
        cause = _("it cannot be read: {reason}", reason=os_reason(error))
        problem = Problem(file.name, cause, _("Close it in any other program."))
        reports.append(SheetReport(file.name, None, "refused", problems=[problem]))
    # A workbook's blank sheets are not worth a word.
    filled = [report for report in reports if report.status != "empty"]
    return filled or reports[:1] or [SheetReport(file.name, None, "unrelated")]


def _read_sheets(
    file: InputFile, asic: AsicReader, options: ReadOptions, on_row: Callable[[int], None]
) -> Iterator[SheetReport]:
    for sheet in open_sheets(file, options):
        layout = None
        try:
            if report := asic.read(sheet):
                yield report
                continue
            layout = recognise(sheet, asic.vocabulary, options)
            if layout is None or not layout.fields:
                yield describe(sheet, layout, "empty" if _is_blank(sheet) else "unrelated")
                continue
            source = Source(file.name, file.sha256, layout.format, sheet.name, answer=sheet.answer)
            extraction = Extraction(sheet, layout, source, asic.store, asic.vocabulary, options)
            extraction.run(on_row)
            yield extraction.report()
        except CreglaError as error:
            yield describe(sheet, layout, "refused", problems=error.problems)


def _is_blank(sheet: Sheet) -> bool:
    return not any(cell for row in sheet.head for cell in row)
