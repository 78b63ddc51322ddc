"""Bring a folder up to date: ask for what it lacks, a few requests at a time, and store each as it comes."""

import multiprocessing
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from contextlib import closing, suppress
from datetime import timedelta
from multiprocessing.pool import ThreadPool

from cregla.facts.download.answers import Answer
from cregla.facts.download.client import Client
from cregla.facts.download.faults import BusyError, PassingError, RequestError
from cregla.facts.download.folder import Folder, Held
from cregla.facts.download.outcome import Outcome, Status
from cregla.facts.download.parts import Part, parts_of
from cregla.facts.download.series import Series, Service
from cregla.facts.download.services import Services
from cregla.rulebook.spans import Span
from cregla.wording import _, language, speaking
from cregla.wording.os_errors import os_reason

AT_ONCE = 4
# A service is taken to be down once so many series have used up their attempts, with no answer in between.
SERIES_IN_AN_OUTAGE = 2 * AT_ONCE
# Days that an answer lacks may have been unpublished, if it came sooner than this after them.
PUBLICATION_DELAY = timedelta(days=60)
_PROGRESS_SECONDS = 0.25

Progress = Callable[[str, int, int], None]


def download(
    series: Sequence[Series], period: Span, folder: Folder, services: Services, refresh: bool, tell: Progress
) -> list[Outcome]:
    """`tell` is called in this thread, several times a second. What it raises ends the download."""
    parts = [part for each in series for part in parts_of(each, period, folder.spans(each))]
    held = {part: folder.held(part) for part in parts}
    outcomes = {
        part: Outcome(part, "skipped", answer.sha256)
        for part, answer in held.items()
        if answer and not refresh and not _may_have_grown(part, answer, period)
    }
    wanted, label = [part for part in parts if part not in outcomes], _("Downloading from XM")

    def report() -> None:
        tell(label, len(outcomes), len(parts))

    report()
    with closing(Client()) as client, ThreadPool(AT_ONCE) as pool:
        for part, answer in _as_they_come(pool, _Asker(client, services), wanted, report):
            outcomes[part] = _stored(folder, services, part, answer, held[part])
    report()
    return [outcomes[part] for part in parts]


def _may_have_grown(part: Part, held: Held, period: Span) -> bool:
    if held.last_day is None:
        return True
    if part.series.frequency == "lists":
        return held.received < period.last
    last = part.span.last.replace(day=1) if part.series.frequency == "monthly" else part.span.last
    return held.last_day < last and held.received < part.span.last + PUBLICATION_DELAY


class _Asker:
    """Runs in the pool's threads. It spares the user the retries of every series when a service is down."""

    def __init__(self, client: Client, services: Services) -> None:
        self._client, self._services, self._language = client, services, language()
        self._unanswered: dict[Service, set[str]] = defaultdict(set)
        self._given_up: dict[Service, RequestError] = {}

    def __call__(self, part: Part) -> tuple[Part, Answer | RequestError]:
        service = part.series.service
        if service in self._given_up:
            return part, self._given_up[service]
        try:
            with speaking(self._language):
                answer = self._client.answer(part, self._services.request_for(part))
        except RequestError as fault:
            if isinstance(fault, PassingError):
                self._unanswered[service].add(part.series.name)
            if isinstance(fault, BusyError) or len(self._unanswered[service]) >= SERIES_IN_AN_OUTAGE:
                self._given_up[service] = fault
            return part, fault
        self._unanswered[service].clear()
        return part, answer


def _as_they_come(
    pool: ThreadPool, ask: _Asker, parts: Sequence[Part], report: Callable[[], None]
) -> Iterator[tuple[Part, Answer | RequestError]]:
    # Unlike an executor's, this pool's threads are not waited for: Ctrl-C does not hang on a silent server.
    results, left = pool.imap_unordered(ask, parts), len(parts)
    while left:
        with suppress(multiprocessing.TimeoutError):
            yield results.next(_PROGRESS_SECONDS)
            left -= 1
        report()


def _stored(
    folder: Folder, services: Services, part: Part, answer: Answer | RequestError, held: Held | None
) -> Outcome:
    if isinstance(answer, RequestError):
        return Outcome(part, "failed", cause=answer.cause, remedy=answer.remedy)
    had_data = held is not None and held.last_day is not None
    if had_data and answer.last_day is None:
        return Outcome(part, "failed", cause=_("the answer is now empty, so the earlier one stays"))
    try:
        digest = folder.store(part, services.request_for(part), answer)
    except OSError as error:
        return Outcome(part, "failed", cause=_("could not be written: {reason}", reason=os_reason(error)))
    status: Status = "empty" if answer.last_day is None else "downloaded"
    if held and had_data:
        status = "unchanged" if digest == held.sha256 else "replaced"
    return Outcome(part, status, digest)
