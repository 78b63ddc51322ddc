"""Gather verdicts, grounds and bands into frames."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from typing import Any

import polars as pl

from cregla import wording
from cregla.analysis.admission.conditions import Conditions
from cregla.analysis.admission.judge import Decided, Judge, PlantHours
from cregla.errors import refusal
from cregla.evaluation import marks
from cregla.evaluation.case_codes import ASSUMED, FIRST_CASE
from cregla.evaluation.evaluation import Evaluation
from cregla.evaluation.grid import HOURS, Key
from cregla.evaluation.marks import Mark
from cregla.facts.model import NUMBER, Notice
from cregla.language.tree import Scalar
from cregla.rulebook.agc_roles import AGC
from cregla.rulebook.schedule import Schedule
from cregla.wording import _

_VERDICTS = {True: "admitted", False: "left-out", None: "undecided"}
_HOURS = range(1, HOURS + 1)
_WORDS = pl.List(pl.String)
_OFFERS = pl.Schema(
    {
        **{"date": pl.Date(), "hour": pl.Int8(), "plant": pl.String(), "source": pl.String()},
        **{"offer_kw": NUMBER, "price": NUMBER, "verdict": pl.String()},
        **{"band_kwh": NUMBER, "published_band_kwh": NUMBER, "reason": pl.String(), "clause": pl.String()},
        **{"lacks": _WORDS, "assumed": _WORDS, "flags": _WORDS},
    }
)
_FINDINGS = pl.Schema(
    {
        **{"date": pl.Date(), "plant": pl.String(), "ground": pl.String(), "value": pl.Boolean()},
        **{"status": pl.String(), "clause": pl.String(), "lacks": _WORDS, "hours": pl.List(pl.Int8)},
    }
)
_RESERVE = {
    "requirement_kwh": AGC.requirement,
    "shortfall_kwh": AGC.shortfall,
    "unit_shortfall": AGC.unit_shortfall,
}
_RESERVE_SCHEMA = pl.Schema({"date": pl.Date(), "hour": pl.Int8(), **dict.fromkeys(_RESERVE, NUMBER)})
Row = tuple[Any, ...]


@dataclass(frozen=True)
class Admission:
    offers: pl.DataFrame  # a row for each plant and hour: its verdict, its band and the reason for it
    findings: pl.DataFrame  # each ground that `applies` or is `not-checked`, with its hours
    hours: pl.DataFrame  # the reserve, any shortfall, and whether the files' own bands agree
    notices: Sequence[Notice]
    schedule: Schedule = field(repr=False)
    assumptions: Mapping[str, Scalar] = field(repr=False)


def admit_offers(evaluation: Evaluation, start: date | None = None) -> Admission:
    """Judge the days from `start`. Earlier ones still supply each plant's last offer."""
    judge, plants = Judge(evaluation.schedule), evaluation.facts.entities.get("plant", ())
    offers: list[Row] = []
    findings: list[Row] = []
    reserve: list[Row] = []
    for month in evaluation.months():
        values = PlantHours(month)
        for day in (day for day in month.grid.days if day >= (start or day)):
            if not evaluation.schedule.rules_for(AGC.verdict, day):
                cause = _("no rule admits AGC offers on that day")
                raise refusal(wording.day(day), cause, _("Choose others with --as-of."))
            days_of_plants = [[Key(plant, day, hour) for hour in _HOURS] for plant in plants]
            if not any(_is_on_file(values, keys) for keys in days_of_plants):
                continue
            for keys in (keys for keys in days_of_plants if _takes_part(values, keys)):
                decided = {key: judge.decide(values, key) for key in keys}
                offers += [_offer(values, key, truths[AGC.verdict]) for key, truths in decided.items()]
                findings += _findings(values, judge.conditions(day), decided)
            for key in days_of_plants[0]:
                reserve.append((day, key.hour, *(values.value(name, key) for name in _RESERVE.values())))
    if not offers:
        remedy = _(
            "Name an OFEI file, a file of lines `PLANT, A, 24 values`, or a table with {column}.",
            column=evaluation.vocabulary.quantities[AGC.offer].local_name,
        )
        raise refusal("", _("the files hold no AGC offer for those days"), remedy)
    frame = pl.DataFrame(offers, _OFFERS, orient="row")
    return Admission(
        frame,
        pl.DataFrame(findings, _FINDINGS, orient="row"),
        pl.DataFrame(reserve, _RESERVE_SCHEMA, orient="row").join(
            _agreement(frame), on=["date", "hour"], how="left", maintain_order="left"
        ),
        evaluation.facts.notices,
        evaluation.schedule,
        evaluation.assumptions,
    )


def _offered(values: PlantHours, key: Key) -> bool:
    return bool(values.value(AGC.offer_values, key) or values.value(AGC.offer_malformed, key))


def _is_on_file(values: PlantHours, keys: Sequence[Key]) -> bool:
    """Whether the files hold an offer of this plant, or a reserve, for the day."""
    return _offered(values, keys[0]) or any(values.given(AGC.requirement, key)[0] for key in keys)


def _takes_part(values: PlantHours, keys: Sequence[Key]) -> bool:
    """Whether a plant offered, holds a band, or has had its eligibility settled by the files."""
    first = keys[0]
    if _offered(values, first):
        return True
    if values.value(AGC.eligible, first) is not None and values.code(AGC.eligible, first) != ASSUMED:
        return True
    return any(values.value(AGC.allocation, key) or values.given(AGC.band, key)[0] for key in keys)


def _offer(values: PlantHours, key: Key, admitted: bool | None) -> Row:
    places = (values.given(name, key)[1] for name in (AGC.offer_values, AGC.offer, AGC.offer_malformed))
    reason = values.case(AGC.allocation, key)
    found = values.marks(AGC.verdict, key) | values.marks(AGC.allocation, key)
    return (
        *(key.date, key.hour, key.entity, next(filter(None, places), None)),
        *(values.value(AGC.lodged_offer, key), values.value(AGC.merit_price, key), _VERDICTS[admitted]),
        *(values.value(AGC.allocation, key), values.given(AGC.band, key)[0]),
        *((reason.id, reason.clause.id) if reason else (None, None)),
        *(_words(found, kinds) for kinds in (marks.GAPS, [marks.ASSUMED], marks.FLAGS)),
    )


def _findings(values: PlantHours, conditions: Conditions, decided: Mapping[Key, Decided]) -> Iterator[Row]:
    """Of one plant's day."""
    hours: dict[Row, list[int | None]] = defaultdict(list)
    for ground, adverse in {**conditions.composites, **conditions.grounds}.items():
        for key, truths in decided.items():
            is_told_by_parts = ground in conditions.composites and values.code(ground, key) >= FIRST_CASE
            if (value := truths[ground]) not in (adverse, None) or is_told_by_parts:
                continue
            rule = values.month.evaluation.schedule.rules_for(ground, key.date)[0]
            clause = (values.case(ground, key) or rule).clause.id
            status = "not-checked" if value is None else "applies"
            lacks = tuple(_words(values.marks(ground, key), marks.GAPS))
            hours[key.date, key.entity, ground, value, status, clause, lacks].append(key.hour)
    return ((*finding, list(lacks), when) for (*finding, lacks), when in hours.items())


def _words(found: Iterable[Mark], kinds: Sequence[str]) -> list[str]:
    return sorted(str(mark) for mark in found if mark.kind in kinds)


def _agreement(offers: pl.DataFrame) -> pl.DataFrame:
    """Null in an hour with no published band, or one that could not be allocated."""
    band, published = pl.col("band_kwh"), pl.col("published_band_kwh")
    comparable = band.is_not_null().all() & published.is_not_null().any()
    published = published.fill_null(0)
    return offers.group_by("date", "hour").agg(
        same_plants=pl.when(comparable).then(((band > 0) == (published > 0)).all()),
        same_bands=pl.when(comparable).then((band == published).all()),
    )
