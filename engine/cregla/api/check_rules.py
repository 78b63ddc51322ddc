"""Check the rule files."""

import polars as pl

from cregla.api.arguments import PathsArg, as_paths
from cregla.api.faults import faults_frame
from cregla.errors import CreglaError, Problem
from cregla.evaluation.binding import bind
from cregla.rulebook.loader import build_rulebook, rule_files
from cregla.rulebook.schedule import Schedule, Selection


def check_rules(*, rules: PathsArg = None) -> pl.DataFrame:
    """One row for each mistake, with its place, cause and remedy; none when the files are sound."""
    files, faults = rule_files(as_paths(rules)), list[Problem]()
    try:
        rulebook = build_rulebook(files)
    except CreglaError as error:
        return faults_frame(error.problems)
    # Loading leaves these until a run needs them.
    for rule in (rule for rule in rulebook.rules.values() if rule.spec.procedure):
        try:
            bind(rule, rulebook.vocabulary)
        except CreglaError as error:
            faults += error.problems
    for proposal in (spec.id for spec in rulebook.instruments.values() if spec.kind == "proposal"):
        try:
            Schedule(rulebook, Selection(proposals=(proposal,)))
        except CreglaError as error:
            faults += error.problems
    return faults_frame(faults)
