"""The ideal dispatch and its prices, for the terminal and as JSON."""

from collections.abc import Iterator, Sequence
from decimal import Decimal
from pathlib import Path
from typing import Any

from rich.console import Group, RenderableType
from rich.text import Text

from cregla.analysis.dispatch import Dispatch
from cregla.evaluation import marks
from cregla.views import phrases
from cregla.views.run_notes import supplied_by
from cregla.views.terminal.console import table
from cregla.views.terminal.summary import notices_section, section
from cregla.views.wording import Voice

_DAYS_SHOWN_BY_HOUR = 3
_PRICE_PLACES = 4
_OUTCOMES = {
    "solved": ("solved", "resuelto"),
    "infeasible": ("NO SCHEDULE meets the demand", "NINGÚN PROGRAMA atiende la demanda"),
    "time-limit": ("TIME RAN OUT before an optimum", "EL TIEMPO SE AGOTÓ antes del óptimo"),
    "lacks-data": ("DATA ARE MISSING", "FALTAN DATOS"),
}


def dispatch_json(dispatch: Dispatch, voice: Voice) -> dict[str, Any]:
    evaluation, (reproduced, published, median) = dispatch.evaluation, dispatch.agreement
    return {
        "rules": str(evaluation.schedule.selection),
        "assumptions": dict(evaluation.assumptions),
        "withheld": dispatch.withheld,
        "agreement": {"reproduced": reproduced, "published": published, "median_error": median},
        "days": dispatch.days.to_dicts(),
        "prices": dispatch.prices.to_dicts(),
        "notices": [voice.say(own.en, own.es) for own in evaluation.facts.notices],
    }


def dispatch_report(dispatch: Dispatch, out: Path | None, voice: Voice) -> Group:
    say, evaluation = voice.say, dispatch.evaluation
    quantities, rulebook = evaluation.vocabulary.quantities, evaluation.schedule.rulebook

    def in_words(kinds: Sequence[str]) -> list[str]:
        return [
            phrases.mark_in_words(*mark, rulebook, voice)
            for mark in sorted(dispatch.marks)
            if mark.kind in kinds
        ]

    def named(kind: str) -> list[str]:
        return sorted(mark.subject for mark in dispatch.marks if mark.kind == kind)

    missing = [f"{name}: {supplied_by(name, voice)}" for name in named(marks.LACKS)]
    assumed = [
        phrases.assumption(quantities[name], evaluation.assumptions, voice)
        for name in dict.fromkeys([*evaluation.assumptions, *named(marks.ASSUMED)])
    ]
    return Group(
        Text(
            f"{say('Ideal dispatch, rules', 'Despacho ideal, reglas')} {evaluation.schedule.selection}\n",
            "bold",
        ),
        _days(dispatch, voice),
        *(
            part
            for day, details in dispatch.days.select("date", "details").iter_rows()
            for part in section(str(day), details)
        ),
        *_hours(dispatch, voice),
        *section(say("Against the published figures", "Frente a lo publicado"), _agreement(dispatch, voice)),
        *section(
            say("Missing, and what would supply it", "Faltante, y qué lo aportaría"),
            [*missing, *in_words((marks.NOT_COVERED, marks.UNDEFINED))],
        ),
        *section(say("Assumed", "Supuesto"), assumed),
        *section(say("Caution", "Atención"), in_words(marks.FLAGS)),
        *notices_section(evaluation.facts.notices, voice),
        *section(say("Written", "Escrito"), _written(out, voice)),
    )


def _days(dispatch: Dispatch, voice: Voice) -> RenderableType:
    say = voice.say
    headers = (
        say("Day", "Día"),
        "",
        say("Cost, COP", "Costo, COP"),
        say("Gap", "Brecha"),
        say("Clause", "Cláusula"),
    )
    rows = [
        (
            str(own["date"]),
            say(*_OUTCOMES.get(own["outcome"], (own["outcome"],) * 2)),
            "" if own["cost_cop"] is None else voice.pesos(own["cost_cop"]),
            "" if own["gap"] is None else voice.number(own["gap"]),
            own["clause"] or "",
        )
        for own in dispatch.days.to_dicts()
    ]
    return table(headers, rows, numbers=(2, 3))


def _hours(dispatch: Dispatch, voice: Voice) -> Iterator[RenderableType]:
    say, solved = voice.say, dispatch.days.filter(outcome="solved")["date"]
    if len(solved) > _DAYS_SHOWN_BY_HOUR:
        yield Text(say("\nFor each hour, use --json or --out.", "\nPara cada hora, use --json o --out."))
        return
    columns = {
        "max_offer_price": "MPO",
        "price_uplift": "ΔI",
        "spot_price": say("Spot price", "Precio de bolsa"),
        "published_max_offer_price": say("Published MPO", "MPO publicado"),
    }
    shown = {name: title for name, title in columns.items() if dispatch.prices[name].count()}
    for day in solved:
        rows = [
            (str(own["hour"]), own["marginal_plant"] or "", *(_price(own[name], voice) for name in shown))
            for own in dispatch.prices.filter(date=day).to_dicts()
        ]
        headers = say("Hour", "Hora"), say("Marginal plant", "Planta marginal"), *shown.values()
        yield Text(f"\n{day}, COP/kWh", "bold")
        yield table(headers, rows, numbers=(0, *range(2, len(headers))))


def _price(value: Decimal | None, voice: Voice) -> str:
    return voice.value(None) if value is None else voice.number(value, _PRICE_PLACES)


def _agreement(dispatch: Dispatch, voice: Voice) -> Iterator[str]:
    say, (reproduced, published, median) = voice.say, dispatch.agreement
    if published:
        counts, error = (voice.number(reproduced), voice.number(published)), _price(median, voice)
        yield say(
            f"{' of '.join(counts)} MPOs reproduced; median error {error} COP/kWh.",
            f"{' de '.join(counts)} MPO reproducidos; error mediano de {error} COP/kWh.",
        )
    if names := ", ".join(dispatch.withheld):
        yield say(f"In the files, and not used: {names}.", f"En los archivos, y sin usar: {names}.")


def _written(out: Path | None, voice: Voice) -> Iterator[str]:
    if out:
        yield voice.say(
            f"{out}: a run for explain and verify, with CSV files under prices/ and schedule/.",
            f"{out}: una corrida para explain y verify, con archivos CSV en prices/ y schedule/.",
        )
