"""Run Gherkin scenarios."""

import polars as pl

from cregla.api.arguments import PathsArg, as_paths
from cregla.errors import refusal
from cregla.rulebook.loader import load_rulebook
from cregla.scenarios.features import BUNDLED_FEATURES, read_scenarios
from cregla.scenarios.runner import Result, run_scenario
from cregla.wording import _, speaking

_SCHEMA = pl.Schema(
    {
        "file": pl.String(),
        "line": pl.Int64(),
        "scenario": pl.String(),
        "clauses": pl.List(pl.String),
        "passed": pl.Boolean(),
        "failure": pl.String(),
        "cautions": pl.List(pl.String),
    }
)


def test(features: PathsArg = None, *, rules: PathsArg = None, lang: str | None = None) -> pl.DataFrame:
    """One row for each scenario: those named, else those of the `rules` folders, else the bundled ones.

    >>> import cregla
    >>> cregla.test(BUNDLED_FEATURES / "csmem-2007-pjm")["passed"].all()
    True
    """
    with speaking(lang):
        rulebook = load_rulebook(as_paths(rules))
        scenarios = read_scenarios(as_paths(features) or as_paths(rules) or [BUNDLED_FEATURES])
        if not scenarios:
            remedy = _("Name a .feature file, or a folder that holds one.")
            raise refusal("", _("there is no scenario to run"), remedy)
        rows = [_row(run_scenario(scenario, rulebook)) for scenario in scenarios]
    return pl.DataFrame(rows, _SCHEMA, orient="row")


def _row(result: Result) -> tuple[object, ...]:
    scenario, failure = result.scenario, result.failure and str(result.failure)
    cautions = [str(caution) for caution in result.cautions]
    return scenario.file, scenario.line, scenario.name, result.clauses, not failure, failure, cautions
