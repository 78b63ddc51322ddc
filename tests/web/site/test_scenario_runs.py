import pytest

from cregla.rulebook.loader import load_rulebook
from cregla.scenarios.features import read_scenarios
from cregla.web.site import scenario_runs


@pytest.fixture
def scenarios(law_folder):
    return read_scenarios([law_folder])


def test_another_process_gives_the_same_outcomes_in_both_languages(scenarios, law_folder):
    here = scenario_runs.outcomes(scenarios, load_rulebook([law_folder]), [law_folder])
    elsewhere = {}
    scenario_runs._delegate(scenario_runs.deque(scenarios), [law_folder], elsewhere)
    assert list(elsewhere.values()) == here
    assert [set(outcome.failures) for outcome in here] == [set(), {"en", "es"}]


def test_what_another_process_fails_to_answer_is_run_here(scenarios, law_folder, tmp_path, monkeypatch):
    monkeypatch.setattr(scenario_runs, "_WORTH_A_PROCESS", 1)
    found = scenario_runs.outcomes(scenarios, load_rulebook([law_folder]), [tmp_path / "absent"])
    assert [bool(outcome.failures) for outcome in found] == [False, True]
