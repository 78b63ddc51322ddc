"""The slips in the rules that no scenario noticed."""

from collections.abc import Mapping
from decimal import Decimal
from typing import Any

from cregla.reports.blocks import Paragraph, Report, Section
from cregla.scenarios.mutation_score import PASS_MARK, MutationScore
from cregla.wording import _, number


def mutation_report(score: MutationScore) -> Report:
    verdict = _(
        "The scenarios catch {caught} of {total} mutants: {score}%, where {mark}% is asked.",
        caught=Decimal(score["caught"]),
        total=Decimal(score["mutants"]),
        score=number(score["score"]),
        mark=PASS_MARK,
    )
    return Report("", [*map(_survivor, score["survivors"]), Paragraph(verdict, "answer")])


def _survivor(survivor: Mapping[str, Any]) -> Section:
    unexplained = (
        _("No scenario tells the two apart.") if survivor["scenarios"] else _("No scenario reaches it.")
    )
    reason = f"{survivor['place']}: {survivor['reason'] or unexplained}"
    return Section(survivor["mutant"], [Paragraph(reason, "muted" if survivor["reason"] else "caution")])
