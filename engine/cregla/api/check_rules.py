"""Check the rule files."""

from collections.abc import Iterator

import polars as pl

from cregla.api.arguments import PathsArg, as_paths
from cregla.api.faults import faults_frame
from cregla.errors import CreglaError, Problem
from cregla.evaluation.binding import bind
from cregla.rulebook.cautions import rule_cautions
from cregla.rulebook.loader import build_rulebook, rule_files
from cregla.rulebook.model import Rulebook
from cregla.rulebook.schedule import Schedule, selection_with
from cregla.wording import speaking


def check_rules(*, rules: PathsArg = None, strict: bool = False, lang: str | None = None) -> pl.DataFrame:
    """One row for each mistake, with its place, cause and remedy; none when the files are sound.

    With `strict`, a caution is a mistake too: `max(a, 1,5)` loads, but may have meant one and a half.

    >>> import cregla
    >>> cregla.check_rules(strict=True).is_empty()
    True
    """
    with speaking(lang):
        faults, cautions = faults_and_cautions(rules)
    return faults_frame([*faults, *cautions] if strict else faults)


def faults_and_cautions(rules: PathsArg) -> tuple[list[Problem], list[Problem]]:
    files = rule_files(as_paths(rules))
    try:
        rulebook = build_rulebook(files)
    except CreglaError as error:
        return list(dict.fromkeys(error.problems)), []
    return list(dict.fromkeys(_faults_that_a_run_would_meet(rulebook))), rule_cautions(rulebook)


def _faults_that_a_run_would_meet(rulebook: Rulebook) -> Iterator[Problem]:
    for rule in (rule for rule in rulebook.rules.values() if rule.spec.procedure):
        try:
            bind(rule, rulebook.vocabulary)
        except CreglaError as error:
            yield from error.problems
    for proposal in (spec.id for spec in rulebook.instruments.values() if spec.kind == "proposal"):
        try:
            Schedule(rulebook, selection_with(rulebook, proposal))
        except CreglaError as error:
            yield from error.problems
