"""The AGC allocation that runs of the first release name. Today's rules use `agc_merit_order`."""

from typing import Any

from cregla.procedures.agc_allocation.bids import Bid, Need
from cregla.procedures.agc_allocation.merit import allocate_hour
from cregla.procedures.contract import Day, Outcome, Port, Procedure, Results, Row

_BAND = Port("plant-hour", "kWh")
_FLAG = Port("plant-hour", kind="boolean")
_NEED = {
    "requirement": Port("system-hour", "kWh"),
    "minimum_band": Port("system-hour", "kWh"),
    "minimum_units": Port("system-hour", "1"),
}
_BID = {
    "price": Port("plant-hour", "COP/kWh"),
    "minimum_output": Port("plant-hour", "kW"),
    "offered": _BAND,
    "fallback": _BAND,
    "units": Port("plant-hour", "1"),
    "eligible": _FLAG,
    "invalid": _FLAG,
    "excluded": _FLAG,
    "withdrawn": _FLAG,
}


def _run(day: Day) -> Results:
    def values(ports: dict[str, Port], row: Row) -> dict[str, Any]:
        return {role: day.inputs[role][row] for role in ports}

    bands: dict[Row, Outcome] = {}
    for _, hour in day.inputs["requirement"]:
        bids = [Bid(plant, **values(_BID, (plant, hour))) for plant in day.entities["plant"]]
        outcomes = allocate_hour(Need(**values(_NEED, (None, hour))), bids)
        bands |= {(plant, hour): outcome for plant, outcome in outcomes.items()}
    return {"band": bands}


PROCEDURE = Procedure(inputs=_NEED | _BID, outputs={"band": _BAND}, run=_run)
