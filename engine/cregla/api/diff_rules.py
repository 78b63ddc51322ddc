"""Set two selections of rules against each other, with no market data."""

from dataclasses import replace
from datetime import date

import polars as pl

from cregla.analysis.comparison.rule_diff import RuleDiff, rule_diff
from cregla.api.arguments import DateArg, NamesArg, PathsArg, as_concepts
from cregla.api.sides import as_sides
from cregla.render.rule_diff_data import rule_diff_frame
from cregla.wording import speaking


def find_rule_diff(
    base: DateArg, other: DateArg, only: NamesArg, rules: PathsArg, base_rules: PathsArg
) -> RuleDiff:
    sides = as_sides(base, other, rules, base_rules, places=("A", "B"))
    concepts = as_concepts(only, sides.other.schedule.rulebook.vocabulary) if only else None
    diff = rule_diff(sides.base, sides.other, date.today(), concepts, sides.user_instruments)
    return replace(diff, notices=[*sides.cautions, *diff.notices])


def diff_rules(
    base: DateArg,
    other: DateArg,
    *,
    only: NamesArg = None,
    rules: PathsArg = None,
    base_rules: PathsArg = None,
    lang: str | None = None,
) -> pl.DataFrame:
    """One row for each quantity whose rules differ. Here `in-force` means today.

    >>> table = diff_rules("1999-01-01", "1999-01-01+deviation_tolerance=3%")
    >>> table.select("base_formula", "other_formula").row(0)
    ('5 %', '0.03')
    """
    with speaking(lang):
        return rule_diff_frame(find_rule_diff(base, other, only, rules, base_rules))
