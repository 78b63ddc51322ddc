"""Write aside and rename into place, so that a failure leaves nothing half-written or harmed."""

import os
import shutil
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from cregla.errors import refusal


def set_aside(target: Path) -> Path:
    """Where the old folder stands for the instant in which a new one takes its place."""
    return target.with_name(f".{target.name}.replaced")


def check_replaceable(target: Path, *, force: bool, is_ours: Callable[[Path], bool]) -> None:
    if not target.exists() or (target.is_dir() and not any(target.iterdir())):
        return
    if not is_ours(target):
        raise refusal(str(target), "this exists, and this command did not write it", "Choose another --out.")
    if not force:
        raise refusal(str(target), "this already exists", "Choose another --out, or replace it with --force.")


@contextmanager
def new_folder(target: Path, *, force: bool, is_ours: Callable[[Path], bool]) -> Iterator[Path]:
    """An empty folder that becomes `target` when the block ends well. Even `force` replaces only our own."""
    final = target.resolve()
    if set_aside(final).is_dir() and not final.exists():
        set_aside(final).rename(final)
    check_replaceable(target, force=force, is_ours=is_ours)
    with _draft(target) as draft:
        draft.mkdir()
        yield draft
        for file in draft.rglob("*"):
            _flush(file)
        check_replaceable(target, force=force, is_ours=is_ours)
        shutil.rmtree(set_aside(final), ignore_errors=True)
        if final.exists():
            final.rename(set_aside(final))
        try:
            draft.rename(final)
        except OSError:
            with suppress(OSError):
                set_aside(final).rename(final)
            raise
        shutil.rmtree(set_aside(final), ignore_errors=True)


@contextmanager
def new_file(target: Path) -> Iterator[Path]:
    """A path to write, which becomes `target` when the block ends well."""
    if target.is_dir():
        raise refusal(str(target), "this is a folder", "Name a file.")
    with _draft(target) as draft:
        yield draft
        _flush(draft)
        draft.replace(target.resolve())


@contextmanager
def _draft(target: Path) -> Iterator[Path]:
    final = target.resolve()
    prefix = f".{final.name}.partial-"
    draft = final.with_name(f"{prefix}{os.getpid()}")
    try:
        final.parent.mkdir(parents=True, exist_ok=True)
        for other in final.parent.iterdir():
            if other == draft or (
                other.name.startswith(prefix) and _has_ended(other.name.removeprefix(prefix))
            ):
                _remove(other)
        yield draft
    except OSError as error:
        if error.filename and not str(error.filename).startswith(str(final.parent)):
            raise
        cause = f"could not be written: {error.strerror or error}"
        raise refusal(str(target), cause, "Whatever stood there is untouched.") from None
    finally:
        _remove(draft)


def _has_ended(process: str) -> bool:
    # On Windows the same call would kill the process.
    if os.name != "posix" or not process.isdigit():
        return False
    try:
        os.kill(int(process), 0)
    except (OSError, OverflowError) as error:
        return isinstance(error, ProcessLookupError)
    return False


def _remove(path: Path) -> None:
    if path.is_dir():
        shutil.rmtree(path, ignore_errors=True)
    else:
        with suppress(OSError):
            path.unlink()


def _flush(file: Path) -> None:
    if file.is_file():
        with file.open("rb+") as stream:
            os.fsync(stream.fileno())
