"""Read a day's generation hour by hour: how often each plant started, and the state in which it ended."""

import numpy as np
import polars as pl
from numpy.typing import NDArray

from cregla.facts.model import NUMBER
from cregla.procedures.contract import ColumnProcedure, Columns, Outcomes, Port
from cregla.procedures.dispatch.plant import ENERGY, HOURS, STATE_PORTS

OUTPUTS = {
    "starts": Port("plant-day", "1"),
    "closing_output": STATE_PORTS["initial_output"],
    "closing_hours": STATE_PORTS["initial_hours"],
}
_ZERO, _ONE, _WHOLE_DAY, _MISSING = (pl.Series([value], dtype=NUMBER) for value in (0, 1, len(HOURS), None))


def run(columns: Columns) -> dict[str, Outcomes]:
    generation, initial_output, initial_hours = (columns.inputs[role] for role in PROCEDURE.inputs)
    plants = len(initial_output) // columns.days
    by_hour = columns.days, len(HOURS), plants
    # The state in which the day before ended, then each hour's.
    before = _is_on(initial_output).reshape(columns.days, 1, -1)
    is_on = np.concatenate([before, _is_on(generation).reshape(by_hour)], axis=1)
    switches = is_on[:, 1:] != is_on[:, :-1]
    last_spell = pl.Series(switches[:, ::-1].argmax(axis=1).ravel() + 1).cast(NUMBER)
    unbroken_spell = initial_hours.zip_with(initial_hours > _ONE, _ONE) + _WHOLE_DAY
    last_hours = np.arange(len(generation), dtype=np.uint32).reshape(by_hour)[:, -1].ravel()
    values = {
        "starts": pl.Series((switches & is_on[:, 1:]).sum(axis=1).ravel()).cast(NUMBER),
        "closing_output": generation[pl.Series(last_hours)],
        "closing_hours": last_spell.zip_with(pl.Series(switches.any(axis=1).ravel()), unbroken_spell),
    }
    lacks = {
        role: given.is_null().to_numpy().reshape(columns.days, -1, plants).any(axis=1).ravel()
        for role, given in columns.inputs.items()
        if given.has_nulls()
    }
    unknown = np.logical_or.reduce([np.zeros(len(initial_output), bool), *lacks.values()])
    if lacks:
        values = {output: _MISSING.zip_with(pl.Series(unknown), found) for output, found in values.items()}
    reasons = {"read": ~unknown, "lacks-data": unknown}
    return {output: Outcomes(found, reasons, lacks) for output, found in values.items()}


def _is_on(output: pl.Series) -> NDArray[np.bool_]:
    is_on = output > _ZERO
    return (is_on.fill_null(False) if is_on.has_nulls() else is_on).to_numpy()


PROCEDURE = ColumnProcedure({"generation": ENERGY, **STATE_PORTS}, OUTPUTS, run)
