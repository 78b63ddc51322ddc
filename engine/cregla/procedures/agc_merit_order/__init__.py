"""Share each hour's AGC reserve by merit. The rule says who is in each call, and what breaks a tie."""

from collections.abc import Iterator, Mapping
from typing import Any

from cregla.procedures.agc_merit_order.sharing import ZERO, Candidate, choose, in_order, share
from cregla.procedures.contract import Day, Outcome, Port, Procedure, Results, Row

Values = Mapping[str, Any]  # by role; None is missing

_BAND = Port("plant-hour", "kWh")
_FLAG = Port("plant-hour", kind="boolean")
_REASON = Port("plant-hour", kind="text")
_CALLS = ("first_call", "second_call", "third_call")
_TIE_BREAKS = ("first_tie_break", "second_tie_break")
_TIE_REASONS = ("first_tie_reason", "second_tie_reason")
_HOUR = {
    "requirement": Port("system-hour", "kWh"),
    "minimum_units": Port("system-hour", "1"),
    **dict.fromkeys(_TIE_REASONS, Port("system-hour", kind="text")),
}
_TERMS = {
    "price": Port("plant-hour", "COP/kWh"),
    **dict.fromkeys(_TIE_BREAKS, Port("plant-hour", "kW")),
    "widest_band": _BAND,
    "narrowest_band": _BAND,
    "units": Port("plant-hour", "1"),
    "joins_for_units": _FLAG,
    "displaces_others": _FLAG,
    "reason_if_taken": _REASON,
}
_PLANT = {**dict.fromkeys(_CALLS, _FLAG), **_TERMS, "reason_if_left_out": _REASON}


def allocate_hour(hour: Values, plants: Mapping[str, Values]) -> dict[str, Outcome]:
    line = in_order(candidate for name, plant in plants.items() for candidate in _candidates(name, plant))
    outcomes = {
        name: Outcome(ZERO, plant["reason_if_left_out"] or "not-needed") for name, plant in plants.items()
    }
    if not (lacks := tuple(role for role in _HOUR if hour[role] is None)):
        chosen = choose(line, hour["requirement"], hour["minimum_units"])
        if not (lacks := chosen[-1].lacks if chosen else ()):
            return outcomes | share(line, chosen, hour["requirement"], [hour[role] for role in _TIE_REASONS])
    return outcomes | {candidate.plant: Outcome(None, "undecided", lacks=lacks) for candidate in line}


def _candidates(name: str, plant: Values) -> Iterator[Candidate]:
    """The plant in the first call that it is known to be in, and in any earlier one that it may be in."""
    for position, call in enumerate(_CALLS):
        if plant[call] is False:
            continue
        widest_band = plant["widest_band"] or ZERO
        yield Candidate(
            plant=name,
            call=position,
            price=plant["price"] or ZERO,
            tie_breaks=tuple(plant[role] or ZERO for role in _TIE_BREAKS),
            widest_band=widest_band,
            narrowest_band=min(plant["narrowest_band"] or ZERO, widest_band),
            units=plant["units"] or ZERO,
            joins_for_units=plant["joins_for_units"] is not False,
            displaces_others=bool(plant["displaces_others"]),
            reason_if_taken=plant["reason_if_taken"] or "undecided",
            lacks=tuple(role for role in (call, *_TERMS) if plant[role] is None),
        )
        if plant[call]:
            return


def _run(day: Day) -> Results:
    def values(ports: Mapping[str, Port], row: Row) -> Values:
        return {role: day.inputs[role][row] for role in ports}

    bands: dict[Row, Outcome] = {}
    for _, hour in day.inputs["requirement"]:
        plants = {plant: values(_PLANT, (plant, hour)) for plant in day.entities["plant"]}
        outcomes = allocate_hour(values(_HOUR, (None, hour)), plants)
        bands |= {(plant, hour): outcome for plant, outcome in outcomes.items()}
    return {"band": bands}


PROCEDURE = Procedure(inputs=_HOUR | _PLANT, outputs={"band": _BAND}, run=_run)
