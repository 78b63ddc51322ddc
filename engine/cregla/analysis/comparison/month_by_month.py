"""Carry out comparisons, a month at a time."""

from collections.abc import Callable, Sequence
from datetime import date

from cregla.analysis.comparison.amounts import InseparableError
from cregla.analysis.comparison.compared_sides import ComparedSides
from cregla.analysis.comparison.month_states import MonthResults, StateEvaluations
from cregla.analysis.comparison.published import Published
from cregla.analysis.comparison.result import Comparison
from cregla.analysis.comparison.steps import Plan
from cregla.analysis.comparison.tally import Tally, work_out_base

Progress = Callable[[str, int, int], None] | None


class BaseResults:
    """One base side's results on one set of facts, for the last few months that were asked for.

    They are those of the base alone, so that no comparison depends on which others came before it.
    """

    def __init__(self, most_months: int) -> None:
        self._most_months = most_months
        self._months: dict[tuple[date, date], MonthResults] = {}

    def of(self, month: date, evaluations: StateEvaluations, concepts: Sequence[str]) -> MonthResults:
        # A side that carries a balance works on more days than one that does not.
        key = month, evaluations.compared.facts[0].days[0]
        if key not in self._months:
            while len(self._months) >= self._most_months:
                del self._months[next(iter(self._months))]
            states = evaluations.open(month)
            work_out_base(states, concepts)
            self._months[key] = states.known.copy()
            states.close()
        return self._months[key]


class _Underway:
    def __init__(self, compared: ComparedSides, concepts: Sequence[str], *, recompute: bool) -> None:
        self.compared, self.concepts = compared, concepts
        self.evaluations, self.plan = StateEvaluations(compared), Plan(compared, concepts)
        self.published = Published(compared, concepts, recompute=recompute)
        self.tally, self.months_done = Tally(self.plan.steps), 0

    def add_next_month(self, base: BaseResults | None) -> None:
        month = self.compared.months[self.months_done]
        known = base.of(month, self.evaluations, self.concepts) if base else None
        states = self.evaluations.open(month, known)
        self.published.settle(states)
        while True:
            try:
                self.tally.add(states, self.concepts)
                self.months_done += 1
                break
            except InseparableError as error:
                # The data show a need that the rules alone did not. Every month must take the same steps.
                self.plan.put_after(error.step, error.until)
                self.tally, self.months_done = Tally(self.plan.steps), 0
                if month != self.compared.months[0]:
                    break
        states.close()


def compare_by_month(
    compared: ComparedSides, concepts: Sequence[str], *, recompute: bool = True, progress: Progress = None
) -> Comparison:
    return compare_each([compared], concepts, None, recompute=recompute, progress=progress)[0]


def compare_each(
    pairs: Sequence[ComparedSides],
    concepts: Sequence[str],
    base: BaseResults | None,
    *,
    recompute: bool,
    progress: Progress = None,
) -> list[Comparison]:
    """Pairs with one base side and period. All finish a month before any begins the next."""
    all_underway, months = [_Underway(pair, concepts, recompute=recompute) for pair in pairs], pairs[0].months
    while (last := min(all_underway, key=lambda each: each.months_done)).months_done < len(months):
        if progress:
            done = sum(each.months_done for each in all_underway)
            progress(f"{months[last.months_done]:%Y-%m}", done, len(months) * len(pairs))
        last.add_next_month(base)
    for each in all_underway:
        each.tally.changed_lines.wait()
    return [Comparison(concepts, each.evaluations, each.published, each.tally) for each in all_underway]
