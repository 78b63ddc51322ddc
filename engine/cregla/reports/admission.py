"""AGC offers, the grounds against them and the allocation, day by day."""

from collections.abc import Iterable, Iterator, Mapping
from datetime import date
from decimal import Decimal
from itertools import groupby
from typing import Any

import polars as pl

from cregla.analysis.admission import Admission
from cregla.reports.blocks import Block, Heading, Report, Section, Table, listed, written
from cregla.reports.caveats import caveats, rules_chosen
from cregla.reports.grounds import evidence
from cregla.reports.marks import written_mark
from cregla.rulebook.agc_roles import AGC
from cregla.rulebook.model import Rulebook
from cregla.wording import N_, _, ngettext, number

_VERDICTS = {"admitted": N_("admitted"), "left-out": N_("left out"), "undecided": N_("undecided")}
_KILO = 1000
_NAMED_PLANTS = 4


def admission_json(admission: Admission) -> dict[str, Any]:
    rulebook = admission.schedule.rulebook
    return {
        "rules": str(admission.schedule.selection),
        "assumptions": dict(admission.assumptions),
        "offers": admission.offers.to_dicts(),
        "findings": [
            finding
            | {"label": _ground(finding, rulebook), "citation": rulebook.clauses[finding["clause"]].citation}
            for finding in admission.findings.to_dicts()
        ],
        "hours": admission.hours.to_dicts(),
        "notices": list(map(str, admission.notices)),
    }


def admission_report(admission: Admission) -> Report:
    rulebook, offers = admission.schedule.rulebook, admission.offers
    assumed, flags = _distinct(offers["assumed"]), _distinct(offers["flags"])
    days = [_day(admission, day) for day in offers["date"].unique().sort()]
    return Report("", [*days, *caveats(rulebook, admission.assumptions, assumed, flags, admission.notices)])


def _day(admission: Admission, day: date) -> Section:
    rulebook, rules = admission.schedule.rulebook, rules_chosen(admission.schedule.selection)
    offers, findings = admission.offers.filter(date=day), admission.findings.filter(date=day)
    applying, unchecked = findings.filter(status="applies"), findings.filter(status="not-checked")
    return Section(
        _("AGC offers for {day}, rules {rules}", day=day, rules=rules),
        [
            *_allocation(offers, rulebook),
            listed(_("Grounds against an offer"), _grounds(applying, offers, rulebook)),
            listed(_("Not checked: these grounds may or may not apply"), _unchecked(unchecked, rulebook)),
            listed(_("Reserve"), _reserve(admission.hours.filter(date=day), offers, rulebook)),
        ],
    )


def _allocation(offers: pl.DataFrame, rulebook: Rulebook) -> list[Block]:
    """Cheapest first, with a row for each plant's hours that share a verdict and a reason."""
    rows, footnotes = [], dict[tuple[str, str], str]()
    ordered = offers.sort(pl.col("price").min().over("plant"), "plant", "hour", nulls_last=True)
    for (plant, verdict, reason, clause), alike in ordered.group_by(
        "plant", "verdict", "reason", "clause", maintain_order=True
    ):
        offer, band = _range(alike["offer_kw"], _KILO), _range(alike["band_kwh"], _KILO)
        why = footnotes.setdefault((reason, clause), f"[{len(footnotes) + 1}]") if reason else ""
        hours, price = _spans(alike["hour"]), _range(alike["price"])
        rows.append((plant, hours, offer, price, _(_VERDICTS[verdict]), band, why))
    headings = [
        *(Heading(_("Plant")), Heading(_("Hours")), Heading(_("Offer, MW"), "number")),
        *(Heading("COP/kWh", "number"), Heading(_("Verdict")), Heading(_("Band, MW"), "number"), Heading("")),
    ]
    cases = {
        (case.id, case.clause.id): case
        for rule in rulebook.by_quantity[AGC.allocation]
        for case in rule.cases
    }
    reasons = (
        f"{footnote} {cases[key].label or cases[key].id} ({cases[key].clause.citation})"
        for key, footnote in footnotes.items()
    )
    return [Table(headings, rows), listed(_("Reasons for the bands"), reasons)]


def _grounds(findings: pl.DataFrame, offers: pl.DataFrame, rulebook: Rulebook) -> Iterator[str]:
    for finding in findings.to_dicts():
        places = offers.filter(plant=finding["plant"])["source"].drop_nulls().unique()
        place = f" [{places[0]}]" if len(places) == 1 else ""
        yield f"{finding['plant']}{place}, {_when(finding['hours'])}: {_cited(finding, rulebook)}"


def _unchecked(findings: pl.DataFrame, rulebook: Rulebook) -> Iterator[str]:
    for alike in findings.partition_by("ground", "clause"):
        plants = alike["plant"].unique().sort().to_list()
        counted = ngettext("{count} plant", "{count} plants", len(plants))
        whose = ", ".join(plants) if len(plants) <= _NAMED_PLANTS else counted
        yield f"{_cited(alike.row(0, named=True), rulebook)}; {whose}: {_lacks(alike, rulebook)}"


def _reserve(hours: pl.DataFrame, offers: pl.DataFrame, rulebook: Rulebook) -> Iterator[str]:
    if hours["requirement_kwh"].count():
        yield _("Required each way: {power} MW", power=_range(hours["requirement_kwh"], _KILO))
    if len(covered := hours.filter(pl.col("shortfall_kwh") == 0)):
        yield _("Covered: {hours}", hours=_when(covered["hour"]))
    if len(short := hours.filter(pl.col("shortfall_kwh") > 0)):
        power = _range(short["shortfall_kwh"], _KILO)
        yield _("SHORT by {power} MW: {hours}", power=power, hours=_when(short["hour"]))
    if len(short := hours.filter(pl.col("unit_shortfall") > 0)):
        units = _range(short["unit_shortfall"])
        yield _("UNITS LACKING, {units}: {hours}", units=units, hours=_when(short["hour"]))
    if len(unknown := offers.filter(pl.col("band_kwh").is_null())):
        yield _("Not allocated, {hours}: {why}", hours=_when(unknown["hour"]), why=_lacks(unknown, rulebook))
        yield _("Give those values in a table, or assume them: --assume QUANTITY=VALUE.")
    if compared := hours["same_plants"].count():
        yield _(
            "Against the bands in the files: the same plants in {plants} of {hours} hours, "
            "the same bands in {bands}",
            plants=hours["same_plants"].sum(),
            hours=compared,
            bands=hours["same_bands"].sum(),
        )


def _ground(finding: Mapping[str, Any], rulebook: Rulebook) -> str:
    label = str(rulebook.vocabulary.quantities[finding["ground"]].label)
    return f"{label}: {written(False)}" if finding["value"] is False else label


def _cited(finding: Mapping[str, Any], rulebook: Rulebook) -> str:
    clause = rulebook.clauses[finding["clause"]]
    known = "" if clause.spec.evidence == "text" else f"; {evidence(clause.spec.evidence)}"
    return f"{_ground(finding, rulebook)} ({clause.citation}{known})"


def _lacks(rows: pl.DataFrame, rulebook: Rulebook) -> str:
    """A quantity goes by the name that a table or --assume takes."""
    quantities = rulebook.vocabulary.quantities
    names = (
        quantities[mark].local_name if mark in quantities else written_mark(mark, rulebook)
        for mark in _distinct(rows["lacks"])
    )
    return _("lacks {names}", names=", ".join(names))


def _distinct(lists: pl.Series) -> list[str]:
    return sorted({word for words in lists.to_list() for word in words})


def _when(hours: Iterable[int]) -> str:
    return _("hours {hours}", hours=_spans(hours))


def _spans(hours: Iterable[int]) -> str:
    """As in 1-6, 19."""
    runs = groupby(enumerate(sorted(set(hours))), key=lambda pair: pair[1] - pair[0])
    spans = ([hour for _position, hour in run] for _offset, run in runs)
    return ", ".join(f"{span[0]}-{span[-1]}" if len(span) > 1 else str(span[0]) for span in spans)


def _range(values: pl.Series, scale: int = 1) -> str:
    known: list[Decimal] = values.drop_nulls().to_list()
    return "-".join(number(end / scale) for end in sorted({min(known), max(known)})) if known else "–"
