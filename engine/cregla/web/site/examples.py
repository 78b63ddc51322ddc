"""Scenarios with their results, placed on the pages of the instruments that they concern."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass

from cregla.rulebook.model import Rulebook
from cregla.scenarios.features import Scenario
from cregla.web.site.addresses import SiteLaw
from cregla.web.site.scenario_runs import Outcome
from cregla.wording import language


@dataclass(frozen=True)
class Example:
    scenario: Scenario
    failures: dict[str, str]  # by language
    anchor: str
    row: int  # of an outline's examples, from 1
    clauses: tuple[str, ...]
    instruments: tuple[str, ...]

    @property
    def name(self) -> str:
        return f"{self.scenario.name}{f' ({self.row})' if self.row > 1 else ''}"

    @property
    def failure(self) -> str:
        return self.failures.get(language(), "")

    def href(self, law: SiteLaw) -> str | None:
        return f"{law.instrument_href(self.instruments[0])}#{self.anchor}" if self.instruments else None


def examples(outcomes: Iterable[Outcome], rulebook: Rulebook) -> list[Example]:
    """Each goes with the instruments that it cites, and with the one whose folder it is in."""
    placed = []
    rows: Counter[tuple[str, str]] = Counter()
    for number, (scenario, named, failures) in enumerate(outcomes, start=1):
        # A scenario that fails stops short of its last steps, and must still count against their clauses.
        words = (word.strip(",") for step in scenario.steps for word in step.text.split())
        clauses = (*named, *(word for word in words if failures and word in rulebook.clauses))
        names = dict.fromkeys(path.partition("/")[0] for path in (scenario.file, *clauses))
        instruments = tuple(name for name in names if name in rulebook.instruments)
        rows[key := (scenario.file, scenario.name)] += 1
        placed.append(Example(scenario, failures, f"scenario-{number}", rows[key], clauses, instruments))
    return placed
