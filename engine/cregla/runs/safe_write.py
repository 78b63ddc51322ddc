"""Write aside and rename into place, so that a failure leaves nothing half-written or harmed."""

import os
import shutil
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from itertools import count
from pathlib import Path

from cregla.errors import CreglaError, refusal
from cregla.runs.processes import has_ended
from cregla.wording import _
from cregla.wording.os_errors import os_reason

# Seconds between attempts. On Windows, a virus scanner or an indexer holds a new file for a moment.
PAUSES = (0.05, 0.1, 0.2, 0.4, 0.8, 1.6)


def set_aside(target: Path) -> Path:
    """Where the old folder stands for the instant in which a new one takes its place."""
    return target.with_name(f".{target.name}.replaced")


def check_replaceable(target: Path, *, force: bool, is_ours: Callable[[Path], bool]) -> None:
    if not target.exists() or (target.is_dir() and not any(target.iterdir())):
        return
    if not (target.is_dir() and is_ours(target)):
        cause = _("this exists, and this command did not write it")
        raise refusal(str(target), cause, _("Choose another --out."))
    if not force:
        remedy = _("Choose another --out, or replace it with --force.")
        raise refusal(str(target), _("this already exists"), remedy)


@contextmanager
def new_folder(target: Path, *, force: bool, is_ours: Callable[[Path], bool]) -> Iterator[Path]:
    """An empty folder that becomes `target` when the block ends well. Even `force` replaces only our own."""
    final = target.resolve()
    if set_aside(final).is_dir() and not final.exists():
        _rename(set_aside(final), final)
    check_replaceable(target, force=force, is_ours=is_ours)
    with _draft(target, _swap_folders) as draft:
        draft.mkdir()
        yield draft
        for file in draft.rglob("*"):
            flush(file)
        check_replaceable(target, force=force, is_ours=is_ours)


@contextmanager
def new_file(target: Path) -> Iterator[Path]:
    """A path to write, which becomes `target` when the block ends well."""
    if target.is_dir():
        raise refusal(str(target), _("this is a folder"), _("Name a file."))
    with _draft(target, _rename) as draft:
        yield draft
        flush(draft)


@contextmanager
def _draft(target: Path, put_in_place: Callable[[Path, Path], None]) -> Iterator[Path]:
    """An unfinished draft is removed. A finished one never is."""
    final = target.resolve()
    prefix = f".{final.name}.partial-"
    draft = final.with_name(f"{prefix}{os.getpid()}")
    try:
        final.parent.mkdir(parents=True, exist_ok=True)
        for other in final.parent.iterdir():
            process = other.name.removeprefix(prefix) if other.name.startswith(prefix) else ""
            if other == draft or (process.isdecimal() and has_ended(int(process))):
                _remove(other)
        yield draft
    except BaseException as error:
        _remove(draft)
        if not isinstance(error, OSError) or not str(error.filename or final).startswith(str(final.parent)):
            raise
        cause = _("could not be written: {reason}", reason=os_reason(error))
        raise refusal(str(target), cause, _("Whatever stood there is untouched.")) from None
    try:
        put_in_place(draft, final)
    except OSError as error:
        raise _kept_elsewhere(draft, target, error) from None


def _swap_folders(draft: Path, final: Path) -> None:
    _remove(set_aside(final))
    if final.exists():
        _rename(final, set_aside(final))
    try:
        _rename(draft, final)
    except OSError:
        with suppress(OSError):
            _rename(set_aside(final), final)
        raise
    _remove(set_aside(final))


def _rename(source: Path, target: Path) -> None:
    for pause in PAUSES:
        try:
            source.replace(target)
            return
        except PermissionError:
            time.sleep(pause)
    source.replace(target)


def _kept_elsewhere(draft: Path, target: Path, error: OSError) -> CreglaError:
    """Give the finished result a name of its own, which no later command clears away."""
    final = target.resolve()
    stem, suffix = (final.name, "") if draft.is_dir() else (final.stem, final.suffix)
    kept = next(path for n in count(2) if not (path := final.with_name(f"{stem}-{n}{suffix}")).exists())
    try:
        # A file that is held cannot be renamed, but it can be read.
        (shutil.copytree if draft.is_dir() else shutil.copy)(draft, kept)
        _remove(draft)
        remedy = _("The result is whole, at {path}.", path=kept)
    except OSError:
        _remove(kept)
        remedy = _("The result is whole, at {path}. Copy it before you try again.", path=draft)
    cause = _("could not be written: {reason}", reason=os_reason(error))
    return refusal(
        str(target), cause, remedy + " " + _("To use this name, close the program that has it open.")
    )


def _remove(path: Path) -> None:
    if path.is_dir():
        shutil.rmtree(path, ignore_errors=True)
    else:
        with suppress(OSError):
            path.unlink()


def flush(file: Path) -> None:
    # A file that a scanner holds cannot be opened for writing. It is whole all the same.
    if file.is_file():
        with suppress(PermissionError), file.open("rb+") as stream:
            os.fsync(stream.fileno())
