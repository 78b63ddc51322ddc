"""A folder of answers as received. Its `.fetch`, which readers skip, says how each came."""

import json
import os
import re
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from datetime import UTC, date, datetime
from hashlib import file_digest, sha256
from pathlib import Path

from filelock import FileLock, Timeout
from tenacity import retry, retry_if_exception_type, stop_after_attempt, wait_exponential

from cregla.errors import refusal
from cregla.facts.download.answers import Answer
from cregla.facts.download.parts import Part
from cregla.facts.download.series import Series
from cregla.facts.download.services import Request
from cregla.rulebook.spans import Span
from cregla.wording import _
from cregla.wording.os_errors import os_reason

_FILE_NAME = re.compile(r"(.+)_(\d{4}-\d\d-\d\d)_(\d{4}-\d\d-\d\d)\.json")


@dataclass(frozen=True)
class Held:
    """An answer in the folder that is still as it was received."""

    sha256: str
    received: date  # the last time that the service gave it
    last_day: date | None  # as in Answer


class Folder:
    def __init__(self, path: Path) -> None:
        self.path = path
        self._records, self._earlier = path / ".fetch" / "records", path / ".fetch" / "earlier"
        self._draft = path / ".fetch" / "draft"
        self._draft.unlink(missing_ok=True)
        self._spans: dict[str, list[Span]] = {}
        for named in filter(None, (_FILE_NAME.fullmatch(file.name) for file in path.iterdir())):
            with suppress(ValueError):
                span = Span(date.fromisoformat(named[2]), date.fromisoformat(named[3]))
                self._spans.setdefault(named[1], []).append(span)

    def spans(self, series: Series) -> list[Span]:
        """Those that the folder had when it was opened."""
        return self._spans.get(series.name, [])

    def held(self, part: Part) -> Held | None:
        """None also for a file that was altered, or has no record: it cannot be vouched for."""
        if (digest := self._digest(part)) is None:
            return None
        try:
            record = json.loads(_version(self._records, part, digest).read_bytes())
            last_day = record["last_day"] and date.fromisoformat(record["last_day"])
            return Held(digest, datetime.fromisoformat(record["received"][-1]).date(), last_day)
        except (FileNotFoundError, LookupError, TypeError, ValueError):
            return None

    def store(self, part: Part, request: Request, answer: Answer) -> str:
        """Its hash. In this order, a kill at any point leaves a whole answer that has its record."""
        digest, before = sha256(answer.content).hexdigest(), self._digest(part)
        record_file, times = _version(self._records, part, digest), []
        with suppress(FileNotFoundError, LookupError, TypeError, ValueError):
            times = list(json.loads(record_file.read_bytes())["received"])
        record = {
            "file": part.file_name,
            "request": request.for_the_record(),
            "received": [*times, datetime.now(UTC).isoformat(timespec="seconds")],
            "sha256": digest,
            "last_day": answer.last_day and str(answer.last_day),
        }
        self._write(record_file, json.dumps(record, indent=2).encode())
        if digest != before:
            file = self.path / part.file_name
            if before:
                self._write(_version(self._earlier, part, before), file.read_bytes())
            self._write(file, answer.content)
        return digest

    def _digest(self, part: Part) -> str | None:
        try:
            with (self.path / part.file_name).open("rb") as stream:
                return file_digest(stream, "sha256").hexdigest()
        except FileNotFoundError:
            return None

    def _write(self, target: Path, content: bytes) -> None:
        target.parent.mkdir(exist_ok=True)
        try:
            with self._draft.open("wb") as stream:
                stream.write(content)
                stream.flush()
                os.fsync(stream.fileno())
            _rename(self._draft, target)
        finally:
            self._draft.unlink(missing_ok=True)


@contextmanager
def open_folder(path: Path) -> Iterator[Folder]:
    """For one download at a time: two could fill the same gap with spans that overlap."""
    if path.is_file():
        raise refusal(str(path), _("this is a file"), _("Name a folder."))
    lock = FileLock(path / ".fetch" / "lock", timeout=0)
    try:
        (path / ".fetch").mkdir(parents=True, exist_ok=True)
        lock.acquire()
        folder = Folder(path)
    except Timeout:
        raise refusal(str(path), _("another download is writing here"), _("Wait until it ends.")) from None
    except OSError as error:
        lock.release()
        raise refusal(str(path), _("could not be written: {reason}", reason=os_reason(error))) from None
    try:
        yield folder
    finally:
        lock.release()


def _version(folder: Path, part: Part, digest: str) -> Path:
    return (folder / part.file_name).with_suffix(f".{digest[:12]}.json")


# On Windows, a virus scanner or an indexer holds a new file for a moment.
@retry(
    retry=retry_if_exception_type(PermissionError),
    stop=stop_after_attempt(7),
    wait=wait_exponential(0.05),
    reraise=True,
)
def _rename(source: Path, target: Path) -> None:
    source.replace(target)
