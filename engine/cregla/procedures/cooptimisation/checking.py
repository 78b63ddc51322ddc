"""Check a stored clearing. Another solver may choose other plants to run, if they cost no more."""

from collections.abc import Callable, Mapping

from cregla.procedures.contract import Day, Port, Procedure, Results
from cregla.procedures.cooptimisation.clearing import Clearing, Failure, clear, dispatch, total_cost
from cregla.procedures.cooptimisation.inputs import Inputs
from cregla.procedures.cooptimisation.market import Hour
from cregla.procedures.figures import quoted_figure
from cregla.procedures.optimisation import Status
from cregla.procedures.optimisation.margins import TOUCHING
from cregla.wording import _

Clear = Callable[[Inputs, tuple[Hour, ...]], Clearing]


def checked_procedure(
    inputs: Mapping[str, Port], outputs: Mapping[str, Port], run: Callable[[Day, Clear], Results]
) -> Procedure:
    def check(day: Day, stored: Results) -> list[str]:
        replay = _Replay(stored)
        again = run(day, replay.clear)
        return replay.faults + _differences(stored, again)

    return Procedure(inputs, outputs, lambda day: run(day, _cheapest), check)


def _cheapest(inputs: Inputs, market: tuple[Hour, ...]) -> Clearing:
    return clear(market, inputs.limits)


class _Replay:
    """Clears a market with the plants that the stored result has running."""

    def __init__(self, stored: Results) -> None:
        self.running = stored["running"]
        self.faults: list[str] = []

    def clear(self, inputs: Inputs, market: tuple[Hour, ...]) -> Clearing:
        plants = [plant.name for plant in market[0].plants]
        stored = [{name: self.running.get((name, hour)) for name in plants} for hour in inputs.hours]
        first = next(iter(stored[0].values()), None)
        # How long a search takes depends on the machine; any other failure must recur.
        if first and first.details.get("solver") == Status.TIME_LIMIT.value:
            return Failure(Status.TIME_LIMIT, {})
        best = _cheapest(inputs, market)
        if first is None or first.value is None:
            return best
        running = [
            frozenset(name for name, state in hour.items() if state and state.value) for hour in stored
        ]
        chosen = dispatch(market, running)
        if not isinstance(chosen, Failure) and not isinstance(best, Failure):
            excess = total_cost(chosen) - total_cost(best)
            if excess > inputs.limits.gap * total_cost(chosen) + TOUCHING:
                self.faults.append(
                    _(
                        "from hour {hour}, its running plants cost {excess} COP more than the cheapest",
                        hour=inputs.hours[0],
                        excess=quoted_figure(format(excess * 1000, ".2f")),
                    )
                )
        return chosen


def _differences(stored: Results, again: Results) -> list[str]:
    """The first in each output."""
    faults = []
    for output, outcomes in again.items():
        for (entity, hour), outcome in outcomes.items():
            kept = stored[output].get((entity, hour))
            if kept is None or kept.value != outcome.value:
                what = _("{output} of {entity}", output=output, entity=entity) if entity else output
                was, due = (
                    _("missing") if side is None or side.value is None else side.value
                    for side in (kept, outcome)
                )
                faults.append(
                    _(
                        "{output} in hour {hour} is {stored}, where its running plants give {due}",
                        output=what,
                        hour=hour,
                        stored=was,
                        due=due,
                    )
                )
                break
    return faults
