"""SIMEM's long tables: one row for each variable, period and version."""

from cregla.facts.layouts.layout import Field, Header, Layout, Shape, UnitColumn, known_entries
from cregla.language.grain import SYSTEM
from cregla.rulebook.vocabulary import Vocabulary

_DURATIONS = {"hour": "PT1H", "day": "P1D", "month": "P1M"}
_ENTITY_COLUMNS = {"plant": ("CodigoPlanta", "CodigoRecurso"), "agent": ("CodigoSICAgente", "CodigoAgente")}


def recognise(header: Header, vocabulary: Vocabulary) -> Layout | None:
    if not (header.has("CodigoVariable") and header.has("Valor", "CodigoDuracion")):
        return None
    variable, value = header.need("CodigoVariable"), header.need("Valor")
    duration = header.find("CodigoDuracion")
    unit = header.find("UnidadMedida")
    fields = []
    for entry, quantity in known_entries("simem", vocabulary):
        entity = header.find(*_ENTITY_COLUMNS.get(quantity.grain.entity, ()))
        if entity is None and quantity.grain.entity != SYSTEM:
            continue
        # The same variable is published by the hour and by the day; a day's total is not each hour's value.
        where = {variable: entry.column}
        if duration:
            where[duration] = _DURATIONS[entry.per]
        elif entry.per == "hour" and not header.has("FechaHora"):
            continue
        fields.append(Field(quantity, [value], entry.per, entity, entry.unit, entry.absent, where))
    return Layout(
        "simem",
        header.sheet.answer.series if header.sheet.answer else "",
        header.last_row,
        header.width,
        fields,
        dates=[header.need("FechaHora", "Fecha", "FechaInicio")],
        hour_in_date=True,
        version=header.find("Version"),
        units=[UnitColumn(unit, None, is_shared=False)] if unit else [],
        selector=variable,
    )


SHAPE = Shape({"simem": "SIMEM"}, by_header=recognise)
