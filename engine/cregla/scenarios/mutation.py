"""Try each mutant of the rules against the scenarios that could notice it."""

from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from pathlib import Path

from cregla.errors import CheckError, Problem
from cregla.rulebook.loader import build_rulebook
from cregla.rulebook.model import Rulebook
from cregla.rulebook.schedule import schedule_of
from cregla.scenarios.features import Scenario
from cregla.scenarios.mutants import Mutant, mutants
from cregla.scenarios.runner import Result, run_scenario
from cregla.wording import _

REASONS = "survivors.txt"
# Below this many, starting other processes costs more than it saves.
_WORTH_SHARING = 200
_Trial = tuple[int, list[Scenario]]
_in_worker: list[Mutant] = []


def try_mutants(
    rulebook: Rulebook,
    scenarios: Sequence[Scenario],
    instruments: Collection[str],
    progress: Callable[[str, int, int], None] | None = None,
    workers: int = 1,
) -> Iterator[tuple[Mutant, Scenario | None, int]]:
    """Each mutant, the first scenario that it fails, and how many scenarios bear on it."""
    results = []
    for done, scenario in enumerate(scenarios):
        if progress:
            progress(_("scenarios"), done, len(scenarios))
        results.append(run_scenario(scenario, rulebook))
    if failures := [result.failure for result in results if result.failure]:
        raise CheckError(*failures, Problem("", _("the scenarios must pass before the rules are mutated")))
    found = mutants(rulebook, instruments)
    witnesses = _Witnesses(rulebook, results)
    trials = [(at, witnesses.of(mutant)) for at, mutant in enumerate(found)]
    for (at, bearing), failed in zip(
        trials, _verdicts(rulebook, instruments, found, trials, workers), strict=True
    ):
        if progress:
            progress(_("mutants"), at, len(found))
        yield found[at], failed, len(bearing)


def _verdicts(
    rulebook: Rulebook,
    instruments: Collection[str],
    found: Sequence[Mutant],
    trials: Sequence[_Trial],
    workers: int,
) -> Iterator[Scenario | None]:
    if workers < 2 or len(trials) < _WORTH_SHARING:
        yield from (_first_failure(found[at], scenarios) for at, scenarios in trials)
        return
    # Spawned, since Polars' threads do not survive a fork.
    start = (rulebook.files, instruments)
    with ProcessPoolExecutor(workers, get_context("spawn"), _start_worker, start) as pool:
        yield from pool.map(_try_in_worker, trials, chunksize=8)


def _start_worker(files: Mapping[str, bytes], instruments: Collection[str]) -> None:
    _in_worker[:] = mutants(build_rulebook(files), instruments)


def _try_in_worker(trial: _Trial) -> Scenario | None:
    return _first_failure(_in_worker[trial[0]], trial[1])


def _first_failure(mutant: Mutant, scenarios: Sequence[Scenario]) -> Scenario | None:
    rulebook = mutant.build()
    failing = (each for each in scenarios if run_scenario(each, rulebook, every_step=False).failure)
    return next(failing, None)


class _Witnesses:
    def __init__(self, rulebook: Rulebook, results: Sequence[Result]) -> None:
        self.results = results
        self.scheduled = [
            {
                rule
                for name, day, how in result.consulted
                for rule in schedule_of(rulebook, how).rules_for(name, day)
            }
            for result in results
        ]

    def of(self, mutant: Mutant) -> list[Scenario]:
        """Those in which the change applies; first, the ones written about the changed rule."""
        if moved := mutant.day:
            return [
                result.scenario
                for result in self.results
                if any(
                    name in mutant.quantities and abs((how.as_of or day) - moved).days <= 1
                    for name, day, how in result.consulted
                )
            ]
        bearing = [
            result for result, rules in zip(self.results, self.scheduled, strict=True) if rules & mutant.rules
        ]
        cited = {clause.id for rule in mutant.rules for clause in rule.clauses}

        def remoteness(result: Result) -> tuple[bool, bool, int]:
            reached = any(rule in mutant.rules for rule, _case in result.reached)
            return not reached, cited.isdisjoint(result.clauses), len(result.consulted)

        return [result.scenario for result in sorted(bearing, key=remoteness)]


def read_reasons(folders: Sequence[Path]) -> dict[str, str]:
    """Why no scenario can catch a mutant. A file has mutants, one to a line, then an indented reason."""
    reasons: dict[str, str] = {}
    for file in (file for folder in folders for file in sorted(folder.rglob(REASONS))):
        for block in file.read_text("utf-8-sig", "replace").split("\n\n"):
            lines = block.splitlines()
            reason = " ".join(line.strip() for line in lines if line.startswith(" "))
            reasons |= {line.strip(): reason for line in lines if not line.startswith(" ")}
    return reasons
