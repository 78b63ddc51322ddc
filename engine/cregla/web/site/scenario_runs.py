"""Run the site's scenarios on every processor.

The other processes are started by name rather than by multiprocessing, which would run again any script that
calls `cregla.site` without a `__main__` guard.
"""

import gc
import os
import pickle
import subprocess
import sys
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import NamedTuple

from cregla.rulebook.loader import load_rulebook
from cregla.rulebook.model import Rulebook
from cregla.scenarios.features import Scenario
from cregla.scenarios.runner import run_scenario
from cregla.wording import LANGUAGES, speaking

# A process takes about as long to start as this many scenarios take to run.
_WORTH_A_PROCESS = 40
_MOST_PROCESSES = 8
_OBJECTS_BETWEEN_COLLECTIONS = 200_000


class Outcome(NamedTuple):
    scenario: Scenario
    clauses: tuple[str, ...]
    failures: dict[str, str]  # by language; none if it passes


@contextmanager
def seldom_collecting() -> Iterator[None]:
    """Scenarios make millions of small objects, and each full collection walks the whole rulebook too."""
    thresholds = gc.get_threshold()
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    try:
        yield
    finally:
        gc.set_threshold(*thresholds)


def _outcome(scenario: Scenario, rulebook: Rulebook) -> Outcome:
    failures = {}
    for lang in LANGUAGES:
        with speaking(lang):
            result = run_scenario(scenario, rulebook, every_step=False)
            if result.failure is None:
                break
            failures[lang] = str(result.failure)
    return Outcome(scenario, result.clauses, failures)


def outcomes(
    scenarios: Sequence[Scenario],
    rulebook: Rulebook,
    rules: Sequence[Path],
    progress: Callable[[str, int, int], None] | None = None,
) -> list[Outcome]:
    """`rules` are the paths from which the rulebook was loaded."""
    waiting = deque(scenarios)
    done: dict[Scenario, Outcome] = {}
    processors = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    with ThreadPoolExecutor(_MOST_PROCESSES) as threads:
        for _other in range(min(processors, _MOST_PROCESSES, len(scenarios) // _WORTH_A_PROCESS) - 1):
            threads.submit(_delegate, waiting, rules, done)
        try:
            for scenario in _taken_from(waiting):
                if progress:
                    progress(scenario.file.partition("/")[0], len(done), len(scenarios))
                done[scenario] = _outcome(scenario, rulebook)
        finally:
            waiting.clear()
    # Whatever another process left unanswered is run here, where its error can be seen.
    return [done.get(scenario) or _outcome(scenario, rulebook) for scenario in scenarios]


def _taken_from(waiting: deque[Scenario]) -> Iterator[Scenario]:
    with suppress(IndexError):
        while True:
            yield waiting.popleft()


def _delegate(waiting: deque[Scenario], rules: Sequence[Path], done: dict[Scenario, Outcome]) -> None:
    command = [sys.executable, "-P", "-m", __name__, *map(str, rules)]
    settings = os.environ | {"PYTHONPATH": os.pathsep.join(sys.path), "POLARS_MAX_THREADS": "1"}
    pipe = subprocess.PIPE
    with subprocess.Popen(command, stdin=pipe, stdout=pipe, stderr=subprocess.DEVNULL, env=settings) as other:
        assert other.stdin and other.stdout
        for scenario in _taken_from(waiting):
            pickle.dump(scenario, other.stdin)
            other.stdin.flush()
            done[scenario] = Outcome(scenario, *pickle.load(other.stdout))


def _answer(rules: list[Path]) -> None:
    rulebook = load_rulebook(rules)
    with seldom_collecting(), suppress(EOFError):
        while True:
            pickle.dump(_outcome(pickle.load(sys.stdin.buffer), rulebook)[1:], sys.stdout.buffer)
            sys.stdout.buffer.flush()


if __name__ == "__main__":
    _answer([Path(argument) for argument in sys.argv[1:]])
