"""Find the columns that say which unit each row is in."""

from collections.abc import Iterable, Mapping

from cregla.facts.layouts.layout import Header, UnitColumn
from cregla.facts.units import looks_like_unit, read_unit
from cregla.rulebook.vocabulary import Quantity

_HEADINGS = (
    *("unidaddemedida", "unidadesdemedida", "unidadmedida", "unitofmeasurement", "unitofmeasure"),
    *("uom", "udm", "um", "moneda", "currency"),
)
# These may instead head generating units, or a count of them.
_LOOSE_HEADINGS = ("unidades", "unidad", "units", "unit", "unid", "und", "medida", "escala", "scale")


def unit_columns(header: Header, spare: Iterable[int], named: Mapping[str, Quantity]) -> list[UnitColumn]:
    """Among the `spare` columns. One headed `unit of offer_price` is about that quantity of `named` alone."""
    found = []
    for column in spare:
        key = header.keys[column - 1]
        word = next((word for word in _HEADINGS + _LOOSE_HEADINGS if word in key), "")
        rest = key.replace(word, "", 1)
        if word and (quantity := named.get(rest) or named.get(rest.removeprefix("de").removeprefix("of"))):
            found.append(UnitColumn(column, quantity.name, is_shared=False))
        elif key in _HEADINGS or _holds_units(header.sample(column), key):
            found.append(UnitColumn(column, None, is_shared=True))
    return found


def _holds_units(cells: list[str], key: str) -> bool:
    if key.startswith(_LOOSE_HEADINGS) or key.endswith(_LOOSE_HEADINGS):
        return any(map(looks_like_unit, cells)) or (not cells and key in _LOOSE_HEADINGS)
    return bool(cells) and all(looks_like_unit(cell) and read_unit(cell) for cell in cells)
