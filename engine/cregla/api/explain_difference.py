"""Derive one value on both sides of a comparison, and find where the derivations part."""

from datetime import date as Date
from typing import Any

from cregla.analysis.comparison.divergence import Divergence, find_divergence
from cregla.analysis.comparison.month_states import StateEvaluations
from cregla.analysis.comparison.published import Published
from cregla.analysis.comparison.result import Comparison
from cregla.api.arguments import DateArg, as_date
from cregla.errors import refusal
from cregla.render.comparison_json import divergence_json
from cregla.trace.locating import locate_among
from cregla.wording import _, speaking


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
    lang: str | None = None,
) -> dict[str, Any]:
    """As `cregla compare --concept ... --json` prints it.

    >>> import cregla
    >>> from cregla.api.demo import MARKET
    >>> refund = "negative_reconciliation"
    >>> comparison = cregla.compare(MARKET / "ordinary", other="2010-05-13", only=refund)
    >>> found = explain_difference(comparison, refund, plant="RIO-FABULA", date="2024-03-05", hour=19)
    >>> [step["quantity"] for step in found["steps"] if step["parts"]]
    ['negative_reconciliation']
    """
    parties = {"plant": plant, "agent": agent, "item": item}
    with speaking(lang):
        return divergence_json(
            locate_divergence(comparison.evaluations, comparison.published, concept, parties, date, hour)
        )
