"""Units as files write them."""

import re
from decimal import Decimal

from cregla.facts.dates import CellError
from cregla.facts.spelling import quoted
from cregla.language.units import ATOMS, parse_unit
from cregla.rulebook.vocabulary import Quantity

_ATOM_NAMES = {name.lower(): name for name in ATOMS} | {"$": "COP", "pesos": "COP", "us$": "USD"}


def unit_factor(written: str | None, quantity: Quantity) -> Decimal:
    """What turns a value in the file's unit into the vocabulary's."""
    target = quantity.type.unit
    if written is None or target is None:
        return Decimal(1)
    remedy = f"{quantity.name} is in {target}, or a multiple of it."
    try:
        parts = re.split(r"([*/])", "".join(written.split()))
        unit = parse_unit("".join(_ATOM_NAMES.get(part.lower(), part) for part in parts))
    except ValueError:
        raise CellError(f"unknown unit {quoted(written)}", remedy) from None
    readings = [unit]
    if quantity.grain.time == "hour" and unit.powers in (ATOMS["kW"].powers, ATOMS["kWh"].powers):
        # Over one hour, a megawatt and a megawatt-hour are the same figure.
        readings += [unit.times(ATOMS["h"]), unit.times(ATOMS["h"], -1)]
    for reading in readings:
        if factor := reading.factor_to(target):
            return factor
    raise CellError(f"{quoted(written)} cannot be converted to {target}", remedy)
