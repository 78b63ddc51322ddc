"""Derive one value on both sides of a comparison, and find where the derivations part."""

from datetime import date as Date
from typing import Any

from cregla.analysis.comparison.parting import Parting, find_parting
from cregla.analysis.comparison.published import Published
from cregla.analysis.comparison.result import Comparison
from cregla.analysis.comparison.stage import Stages
from cregla.api.arguments import DateArg, as_date
from cregla.errors import refusal
from cregla.trace.explain import locate_among
from cregla.views.comparison.as_json import parting_json
from cregla.views.wording import Voice


def locate_parting(
    stages: Stages,
    published: Published,
    concept: str,
    parties: dict[str, str | None],
    date: DateArg,
    hour: int | None,
) -> Parting:
    contrast, day = stages.contrast, as_date(date, "--date")
    quantity = contrast.vocabulary.find(concept, "--concept")
    if day is None:
        raise refusal("--date", "the operating day is needed")
    if not published.covers(concept):
        raise refusal("--concept", f"none of the payments compared rests on {concept}", "Leave --only out.")
    return find_parting(
        stages, published, concept, locate_among(contrast.parties, quantity, parties, day, hour)
    )


def explain_difference(
    comparison: Comparison,
    concept: str,
    *,
    date: Date | str,
    hour: int | None = None,
    plant: str | None = None,
    agent: str | None = None,
    item: str | None = None,
    lang: str = "en",
) -> dict[str, Any]:
    """As `cregla compare --concept ... --json` prints it."""
    parties = {"plant": plant, "agent": agent, "item": item}
    parting = locate_parting(comparison.stages, comparison.published, concept, parties, date, hour)
    return parting_json(parting, Voice(lang))
