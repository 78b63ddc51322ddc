"""Carry out a comparison, a month at a time."""

from collections.abc import Callable, Sequence

from cregla.analysis.comparison.amounts import InseparableError
from cregla.analysis.comparison.compared_sides import ComparedSides
from cregla.analysis.comparison.month_states import StateEvaluations
from cregla.analysis.comparison.published import Published
from cregla.analysis.comparison.result import Comparison
from cregla.analysis.comparison.steps import Plan
from cregla.analysis.comparison.tally import Tally


def compare_by_month(
    compared: ComparedSides,
    concepts: Sequence[str],
    *,
    recompute: bool = True,
    progress: Callable[[str, int, int], None] | None = None,
) -> Comparison:
    evaluations, plan = StateEvaluations(compared), Plan(compared, concepts)
    published = Published(compared, concepts, recompute=recompute)
    tally, done = Tally(plan.steps), 0
    states = evaluations.open(compared.months[0])
    while True:
        if progress:
            progress(f"{states.first:%Y-%m}", done, len(compared.months))
        published.settle(states)
        try:
            tally.add(states, concepts)
            done += 1
        except InseparableError as error:
            # The data show a need that the rules alone did not. Every month must take the same steps.
            plan.put_after(error.step, error.until)
            tally, done = Tally(plan.steps), 0
            if states.first == compared.months[0]:
                continue
        states.close()
        if done == len(compared.months):
            return Comparison(concepts, evaluations, published, tally)
        states = evaluations.open(compared.months[done])
