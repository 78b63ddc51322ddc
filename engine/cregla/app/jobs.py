"""Long work, done in the background, so that a page can be reloaded or left while it goes on."""

import secrets
import traceback
from collections import OrderedDict
from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass, field
from threading import Event, Lock, Thread
from typing import Any, Literal, TypeVar, cast

from cregla.errors import CreglaError, Problem
from cregla.wording import _, language, speaking
from cregla.wording.os_errors import os_reason

Result = TypeVar("Result")
Progress = Callable[[str, int, int], None]
# A result may hold a month of data, so only the latest few are kept.
_KEPT = 8
# Work that ends within this time shows no page of progress.
_PATIENCE_SECONDS = 1.0


class _CancelledError(Exception):
    pass


@dataclass(eq=False)
class Job:
    title: str
    address: str  # of the page that shows its result
    id: str = field(default_factory=lambda: secrets.token_hex(8))
    state: Literal["running", "done", "failed", "cancelled"] = "running"
    step: tuple[str, int, int] = ("", 0, 0)  # a label, the work done and the total
    result: Any = None
    problems: Sequence[Problem] = ()
    ended: Event = field(default_factory=Event)
    is_cancelled: bool = False

    def tell(self, label: str, done: int, total: int) -> None:
        """The work stops here once it is cancelled."""
        if self.is_cancelled:
            raise _CancelledError
        self.step = label, done, total

    def run(self, work: Callable[[Progress], object], lang: str) -> None:
        with speaking(lang):
            try:
                self.result, self.state = work(self.tell), "done"
            except _CancelledError:
                self.state = "cancelled"
            except Exception as error:
                self.problems, self.state = _problems(error), "failed"
            finally:
                self.ended.set()


def _problems(error: Exception) -> Sequence[Problem]:
    if isinstance(error, CreglaError):
        return error.problems
    if isinstance(error, OSError):
        return [Problem(str(error.filename or ""), os_reason(error))]
    if isinstance(error, MemoryError):
        return [Problem("", _("the computer ran out of memory"))]
    traceback.print_exception(error)
    return [Problem("", _("Cregla failed; its window has the details"), _("Your files are untouched."))]


class PendingError(Exception):
    """A page needs the result of a job that has none, and shows that job instead."""

    def __init__(self, job: Job) -> None:
        self.job = job


class Jobs:
    def __init__(self) -> None:
        self._by_key: OrderedDict[Hashable, Job] = OrderedDict()
        self._lock = Lock()

    @property
    def running(self) -> list[Job]:
        return [job for job in list(self._by_key.values()) if job.state == "running"]

    def find(self, job_id: str) -> Job | None:
        return next((job for job in list(self._by_key.values()) if job.id == job_id), None)

    def start(self, key: Hashable, title: str, address: str, work: Callable[[Progress], object]) -> Job:
        """Or the job of that key, if it is running or done. One that failed or was cancelled starts again."""
        with self._lock:
            job = self._by_key.pop(key, None)
            if job is None or job.state in ("failed", "cancelled"):
                job = Job(title, address)
                Thread(target=job.run, args=(work, language()), daemon=True).start()
            self._by_key[key] = job
            for old in [old for old, each in self._by_key.items() if each.ended.is_set()][:-_KEPT]:
                del self._by_key[old]
            return job

    def result(self, key: Hashable, title: str, address: str, work: Callable[[Progress], Result]) -> Result:
        """What the work gives; `key` holds all that this depends on. Until then it raises PendingError."""
        job = self.start(key, title, address, work)
        job.ended.wait(_PATIENCE_SECONDS)
        if job.state != "done":
            raise PendingError(job)
        return cast(Result, job.result)
