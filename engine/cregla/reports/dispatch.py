"""The ideal dispatch and its prices."""

from collections.abc import Iterator, Sequence
from datetime import date
from decimal import Decimal
from pathlib import Path
from typing import Any

from cregla import wording
from cregla.analysis.dispatch import Dispatch
from cregla.evaluation import marks
from cregla.reports.blocks import Block, Heading, Paragraph, Report, Section, Table, listed
from cregla.reports.caveats import caveats, rules_chosen
from cregla.reports.marks import supplied_by, written_mark
from cregla.reports.procedure_details import details_in_words
from cregla.wording import N_, _, number

_DAYS_SHOWN_BY_HOUR = 3
_PRICE_PLACES = 4
_OUTCOMES = {
    "solved": N_("solved"),
    "infeasible": N_("NO SCHEDULE meets the demand"),
    "time-limit": N_("TIME RAN OUT before an optimum"),
    "lacks-data": N_("DATA ARE MISSING"),
}


def dispatch_json(dispatch: Dispatch) -> dict[str, Any]:
    evaluation, (reproduced, published, median) = dispatch.evaluation, dispatch.agreement
    return {
        "rules": str(evaluation.schedule.selection),
        "assumptions": dict(evaluation.assumptions),
        "withheld": dispatch.withheld,
        "agreement": {"reproduced": reproduced, "published": published, "median_error": median},
        "days": dispatch.days.to_dicts(),
        "prices": dispatch.prices.to_dicts(),
        "notices": list(map(str, evaluation.facts.notices)),
    }


def dispatch_report(dispatch: Dispatch, out: Path | None) -> Report:
    evaluation, rulebook = dispatch.evaluation, dispatch.evaluation.schedule.rulebook

    def marked(kinds: Sequence[str]) -> list[str]:
        return [str(mark) for mark in sorted(dispatch.marks) if mark.kind in kinds]

    missing = [
        *(
            f"{rulebook.vocabulary.quantities[name].local_name}: {supplied_by(name)}"
            for name in marked([marks.LACKS])
        ),
        *(written_mark(mark, rulebook) for mark in marked([marks.NOT_COVERED, marks.UNDEFINED])),
    ]
    assumed, flags = marked([marks.ASSUMED]), marked(marks.FLAGS)
    kept = _(
        "{folder}: a run for explain and verify, with CSV files under prices/ and schedule/.", folder=out
    )
    return Report(
        _("Ideal dispatch, rules {rules}", rules=rules_chosen(evaluation.schedule.selection)),
        [
            _days(dispatch),
            *(_details(day, details) for day, details in dispatch.days["date", "details"].rows()),
            *_hours(dispatch),
            listed(_("Against the published figures"), _agreement(dispatch)),
            listed(_("Missing, and what would supply it"), missing),
            *caveats(rulebook, evaluation.assumptions, assumed, flags, evaluation.facts.notices),
            listed(_("Written"), [kept] if out else []),
        ],
    )


def _days(dispatch: Dispatch) -> Table:
    headings = [
        *(Heading(_("Day"), "date"), Heading(""), Heading(_("Cost, COP"), "pesos")),
        *(Heading(_("Gap"), "number"), Heading(_("Clause"))),
    ]
    rows = [
        # A user's own rule may name an outcome of its own.
        (day, _(_OUTCOMES[outcome]) if outcome in _OUTCOMES else outcome, *rest)
        for day, outcome, *rest in dispatch.days["date", "outcome", "cost_cop", "gap", "clause"].rows()
    ]
    return Table(headings, rows)


def _details(day: date, details: Sequence[str]) -> Section:
    by_name = dict(detail.split(": ", 1) for detail in details)
    return listed(wording.day(day), (f"{name}: {value}" for name, value in details_in_words(by_name)))


def _hours(dispatch: Dispatch) -> Iterator[Block]:
    solved = dispatch.days.filter(outcome="solved")["date"]
    if len(solved) > _DAYS_SHOWN_BY_HOUR:
        yield Paragraph(_("For each hour, use --json or --out."))
        return
    titles = {
        "max_offer_price": "MPO",
        "price_uplift": "ΔI",
        "spot_price": _("Spot price"),
        "published_max_offer_price": _("Published MPO"),
    }
    shown = [name for name in titles if dispatch.prices[name].count()]
    headings = [Heading(_("Hour"), "count"), Heading(_("Marginal plant"))]
    headings += [Heading(titles[name], "number") for name in shown]
    for day in solved:
        hours = dispatch.prices.filter(date=day).select("hour", "marginal_plant", *shown).rows()
        rows = [(hour, plant, *map(_price, prices)) for hour, plant, *prices in hours]
        yield Section(f"{wording.day(day)}, COP/kWh", [Table(headings, rows)])


def _price(value: Decimal | None) -> str:
    return _("missing") if value is None else number(value, _PRICE_PLACES)


def _agreement(dispatch: Dispatch) -> Iterator[str]:
    reproduced, published, median = dispatch.agreement
    if published:
        yield _(
            "{reproduced} of {published} MPOs reproduced; median error {error} COP/kWh.",
            reproduced=number(reproduced),
            published=number(published),
            error=_price(median),
        )
    quantities = dispatch.evaluation.vocabulary.quantities
    if names := ", ".join(quantities[name].local_name for name in dispatch.withheld):
        yield _("In the files, and not used: {names}.", names=names)
