"""What settling a side by itself would report: the market's failed checks, and why lines are absent."""

from collections.abc import Sequence

from cregla.analysis.comparison.changes import State
from cregla.analysis.comparison.month_states import MonthStates, SharedMonth
from cregla.evaluation.cautions import month_cautions
from cregla.evaluation.findings import Caution, FailedCheck
from cregla.evaluation.market_checks import concerning, described, fails
from cregla.rulebook.checks import MarketCheck


class SideFaults:
    def __init__(self) -> None:
        self.failed_checks: dict[str, FailedCheck] = {}
        self.cautions: dict[tuple[str, str], Caution] = {}

    def add_cautions(self, states: MonthStates, state: State, concepts: Sequence[str]) -> None:
        month, all_lines = states.month(state), [states.lines(state, concept) for concept in concepts]
        without_lines = [lines.concept for lines in all_lines if not lines.count and not lines.not_settled]
        # A payment shared with the other side has not been asked of this month yet.
        for concept in filter(month.is_ruled, concepts):
            month.resolve(concept)
        month.all_resolved()
        for caution in month_cautions(month, concepts, without_lines):
            before = self.cautions.get((caution.kind, caution.subject))
            self.cautions[caution.kind, caution.subject] = before.joined(caution) if before else caution

    def add_failed(self, failed: FailedCheck) -> None:
        earlier = self.failed_checks.get(failed.check)
        self.failed_checks[failed.check] = earlier.joined(failed) if earlier else failed


def add_faults(sides: Sequence[SideFaults], states: MonthStates, concepts: Sequence[str]) -> None:
    """The checks run last: one known to pass is skipped, so nothing may rest on what it works out."""
    for faults, state in zip(sides, states.compared.ends, strict=True):
        faults.add_cautions(states, state, concepts)
    checks = [
        (faults, month, check)
        for faults, month in zip(sides, states.ends, strict=True)
        for check in concerning(month, concepts)
    ]
    if not all(_passes(month, check) for _faults, month, check in checks):
        failing = [(faults, month, check) for faults, month, check in checks if fails(month, check)]
        for faults, month, check in failing:
            faults.add_failed(described(month, check))


def _passes(month: SharedMonth, check: MarketCheck) -> bool:
    if check.looks_back:
        return not fails(month, check)
    key, passed = (check, tuple(map(month.key, check.inputs))), month.states.known.passed_checks
    if key not in passed and not fails(month, check):
        passed.add(key)
    return key in passed
