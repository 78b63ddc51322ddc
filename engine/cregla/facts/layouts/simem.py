"""SIMEM's tables: most have one row for each variable, period and version."""

import re
from collections.abc import Iterator, Sequence
from functools import partial

import polars as pl

from cregla.facts.layouts.layout import Field, Header, Layout, Shape, UnitColumn, known_entries
from cregla.facts.rows import says
from cregla.facts.sheets.answers import data_set_in_name
from cregla.facts.simem_sets import simem
from cregla.facts.spelling import heading
from cregla.language.grain import SYSTEM
from cregla.rulebook.vocabulary import Vocabulary

_DURATIONS = {"hour": "PT1H", "day": "P1D", "month": "P1M"}
_ENTITY_COLUMNS = {
    "plant": ("CodigoPlanta", "CodigoRecurso", "CodigoElementoGeneracion"),
    "agent": ("CodigoSICAgente", "CodigoAgente"),
}
_VALUES = ("Valor", "ValorTexto")
_DATES = ("FechaHora", "Fecha", "FechaInicio")
_HEADING_OF_SIMEM = re.compile("Codigo[A-Z][A-Za-z]+|FechaPublicacion")


def recognise(header: Header, vocabulary: Vocabulary) -> Layout | None:
    is_long = header.has("CodigoVariable") and header.has(*_VALUES, "CodigoDuracion")
    has_columns = header.has(*(name for each in simem().sets.values() for name in each.columns))
    is_other_set = any(map(_HEADING_OF_SIMEM.fullmatch, header.cells)) and not any(
        map(vocabulary.named, header.cells)
    )
    if not (is_long or has_columns or is_other_set):
        return None
    sheet = header.sheet
    title = sheet.answer.series if sheet.answer else data_set_in_name(sheet.file)
    variable = header.find("CodigoVariable") if is_long else None
    fields = list(_fields(header, variable, vocabulary))
    if not fields:
        return Layout("simem", title, header.last_row, header.width, [])
    unit, version, moment = header.find("UnidadMedida"), header.find("Version"), header.need(*_DATES)
    return Layout(
        "simem",
        title,
        header.last_row,
        header.width,
        fields,
        dates=[moment],
        hour_in_date=True,
        version=version,
        units=[UnitColumn(unit, None, is_shared=False)] if unit else [],
        selector=variable,
        prepare=partial(_undate_unread, fields, moment) if variable else None,
    )


def _fields(header: Header, variable: int | None, vocabulary: Vocabulary) -> Iterator[Field]:
    duration = header.find("CodigoDuracion")
    seen = set(map(heading, header.sample(variable))) if variable else set()
    for entry, quantity in known_entries("simem", vocabulary):
        data_set = simem().sets[entry.table]
        entity = header.find(*_ENTITY_COLUMNS.get(quantity.grain.entity, ()))
        if entry.column in data_set.columns:
            value, where = header.find(entry.column), {}
        elif variable and (heading(entry.column) in seen or (header.has(*_VALUES) and header.has(*_DATES))):
            value, where = header.need(*_VALUES), {variable: entry.column}
        else:
            continue
        if value is None or (entity is None and quantity.grain.entity != SYSTEM):
            continue
        # The same variable is published by the hour and by the day; a day's total is not each hour's value.
        if duration:
            where[duration] = _DURATIONS[entry.per]
        elif entry.per == "hour" and not header.has("FechaHora"):
            continue
        yield Field(
            quantity,
            [value],
            entry.per,
            entity,
            entry.unit,
            where=where,
            market=header.find("TipoMercado") if quantity.grain.entity == "agent" else None,
            skips_zeros=data_set.zeros_say_nothing,
            met_real_rows=entry.met_real_rows,
        )


def _undate_unread(fields: Sequence[Field], moment: int, rows: pl.DataFrame) -> pl.DataFrame:
    """A row that no rule reads must not stop a run, whatever its date is like."""
    is_read = pl.any_horizontal(says(rows, field.where) for field in fields)
    return rows.with_columns(pl.when(is_read).then(pl.col(str(moment))))


SHAPE = Shape({"simem": "SIMEM"}, by_header=recognise)
