"""Derive one value on both sides of a comparison, and find where the derivations part."""

from datetime import date as Date
from typing import Any

from cregla.analysis.comparison.divergence import Divergence, find_divergence
from cregla.analysis.comparison.month_states import StateEvaluations
from cregla.analysis.comparison.published import Published
from cregla.analysis.comparison.result import Comparison
from cregla.api.arguments import DateArg, as_date
from cregla.errors import refusal
from cregla.trace.explain import locate_among
from cregla.views.comparison.as_json import divergence_json
from cregla.views.wording import Voice
from cregla.wording import _


def locate_divergence(
    evaluations: StateEvaluations,
    published: Published,
    concept: str,
    parties: dict[str, str | None],
    date: DateArg,
    hour: int | None,
) -> Divergence:
    compared, day = evaluations.compared, as_date(date, "--date")
    quantity = compared.vocabulary.find(concept, "--concept")
    if day is None:
        raise refusal("--date", _("the operating day is needed"))
    if not published.covers(quantity.name):
        cause = _("none of the payments compared rests on {name}", name=quantity.local_name)
        raise refusal("--concept", cause, _("Leave {option} out.", option="--only"))
    return find_divergence(
        evaluations, published, quantity.name, locate_among(compared.parties, quantity, parties, day, hour)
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
    divergence = locate_divergence(comparison.evaluations, comparison.published, concept, parties, date, hour)
    return divergence_json(divergence, Voice(lang))
