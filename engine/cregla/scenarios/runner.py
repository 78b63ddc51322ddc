"""Run scenarios, and find the cases that none of them reaches."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date

from cregla.errors import CreglaError, Problem
from cregla.rulebook.model import Case, Rule, Rulebook
from cregla.rulebook.schedule import Selection
from cregla.scenarios.features import Scenario
from cregla.scenarios.step_error import StepError
from cregla.scenarios.steps import perform
from cregla.scenarios.world import World
from cregla.wording import N_, _

NO_CLAUSE = N_("the scenario names no clause")


@dataclass(frozen=True)
class Result:
    scenario: Scenario
    failure: Problem | None
    clauses: tuple[str, ...]  # the ids that it names
    reached: frozenset[tuple[Rule, Case]]
    consulted: frozenset[tuple[str, date, Selection]]  # each quantity that was worked out, when and how
    cautions: tuple[Problem, ...]


def run_scenario(scenario: Scenario, rulebook: Rulebook, *, every_step: bool = True) -> Result:
    """Without `every_step` it is quicker, and the result lists no case as reached."""
    world, failure = World(rulebook, scenario.language, every_step=every_step), scenario.fault
    cautions: list[Problem] = []
    for step in scenario.steps:
        place = f"{scenario.file}:{step.line}"
        try:
            perform(world, step.text, step.table, is_given=step.is_given)
        except (StepError, CreglaError) as error:
            failure = Problem(place, f"{step.keyword} {step.text}", str(error))
        cautions += (Problem(place, caution) for caution in world.cautions[len(cautions) :])
        if failure:
            break
    if failure is None and not world.clauses:
        failure = Problem(
            f"{scenario.file}:{scenario.line}", _(NO_CLAUSE), _("Add a step `this follows CLAUSE`.")
        )
    world.forget_results()
    clauses = tuple(dict.fromkeys(world.clauses))
    return Result(
        scenario, failure, clauses, frozenset(world.reached), frozenset(world.consulted), tuple(cautions)
    )


def unreached(rulebook: Rulebook, results: Iterable[Result]) -> list[tuple[Rule, Case]]:
    reached = {entry for result in results if result.failure is None for entry in result.reached}
    return [
        (rule, case) for rule in rulebook.rules.values() for case in rule.cases if (rule, case) not in reached
    ]
