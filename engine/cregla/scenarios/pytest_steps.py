"""The same steps for pytest-bdd. A test module takes them with `from cregla.scenarios.pytest_steps import *`.

Override the fixture `cregla_rulebook` to run scenarios on rules of your own.
"""

from collections.abc import Iterator

import pytest
from pytest_bdd import given, parsers, then

from cregla.rulebook.loader import load_rulebook
from cregla.rulebook.model import Rulebook
from cregla.scenarios.runner import NO_CLAUSE
from cregla.scenarios.steps import perform
from cregla.scenarios.subjects import Table
from cregla.scenarios.world import World
from cregla.wording import _

_ANY = parsers.re(r"(?P<text>.+)")


@pytest.fixture(scope="session")
def cregla_rulebook() -> Rulebook:
    return load_rulebook()


@pytest.fixture
def cregla_world(cregla_rulebook: Rulebook, request: pytest.FixtureRequest) -> Iterator[World]:
    scenario = getattr(request.function, "__scenario__", None)
    world = World(cregla_rulebook, scenario.feature.language if scenario else "en")
    yield world
    assert world.clauses or not world.this, _(NO_CLAUSE)


@given(_ANY)
def _given(cregla_world: World, text: str, datatable: Table | None = None) -> None:
    perform(cregla_world, text, datatable, is_given=True)


@then(_ANY)
def _then(cregla_world: World, text: str, datatable: Table | None = None) -> None:
    perform(cregla_world, text, datatable, is_given=False)
