"""What settling a side by itself would report: the market's failed checks, and why lines are absent."""

from collections.abc import Sequence

from cregla.analysis.comparison.changes import State
from cregla.analysis.comparison.month_states import MonthStates
from cregla.evaluation.cautions import month_cautions
from cregla.evaluation.findings import Caution, FailedCheck
from cregla.evaluation.market_checks import failed_checks


class SideFaults:
    def __init__(self) -> None:
        self.failed_checks: dict[str, FailedCheck] = {}
        self.cautions: dict[tuple[str, str], Caution] = {}

    def add(self, states: MonthStates, state: State, concepts: Sequence[str]) -> None:
        month, all_lines = states.month(state), [states.lines(state, concept) for concept in concepts]
        without_lines = [
            lines.concept for lines in all_lines if lines.table.is_empty() and not lines.not_settled
        ]
        # A payment shared with the other side has not been asked of this month yet.
        for concept in filter(month.is_ruled, concepts):
            month.resolve(concept)
        month.all_resolved()
        for failed in failed_checks(month, concepts):
            earlier = self.failed_checks.get(failed.check)
            self.failed_checks[failed.check] = earlier.joined(failed) if earlier else failed
        for caution in month_cautions(month, concepts, without_lines):
            before = self.cautions.get((caution.kind, caution.subject))
            self.cautions[caution.kind, caution.subject] = before.joined(caution) if before else caution
