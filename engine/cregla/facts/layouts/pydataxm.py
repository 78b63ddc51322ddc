"""Tables saved from XM's API with pydataxm. Only the file's name says which metric a table holds.

The API's own answers come here too, and name their metric themselves.
"""

import re
from functools import partial

import polars as pl

from cregla.errors import refusal
from cregla.facts.catalogue import Entry, blank_is_zero
from cregla.facts.layouts.layout import HOURS, Field, Header, Layout, Shape, known_entries
from cregla.facts.spelling import heading
from cregla.language.grain import SYSTEM
from cregla.rulebook.vocabulary import Vocabulary
from cregla.wording import N_, _

_ADDITIVE = ("kWh", "COP")  # a day's total of these is not the value of each hour


def recognise(header: Header, vocabulary: Vocabulary) -> Layout | None:
    has_values = any(key.startswith("value") for key in header.keys)
    if not (has_values and header.has("Id", "Date", "Values_Name")):
        return None
    if header.has("Values_Name"):
        return _listing(header, vocabulary)
    title, fields = _title(header), []
    for entry, quantity in known_entries("pydataxm", vocabulary):
        if _is_named(header, entry):
            title = entry.table
            entity = None if quantity.grain.entity == SYSTEM else header.need("Values_code", "Code")
            if any(key.startswith("valueshour") for key in header.keys):
                columns, per = [header.need(f"Values_Hour{hour:02}") for hour in HOURS], "hour"
            elif quantity.grain.time == "hour" and (blank_is_zero(entry.absent) or entry.unit in _ADDITIVE):
                remedy = _("Download the hourly metric, or rename the file if it holds another.")
                raise refusal(
                    header.sheet.place,
                    _("{metric} is hourly, but this has one value a day", metric=title),
                    remedy,
                )
            else:
                columns, per = [header.need("Value")], "month" if quantity.grain.time == "month" else "day"
            fields.append(Field(quantity, columns, per, entity, entry.unit, entry.absent))
    if not (fields or header.has("Id")):
        return None
    dates = [header.need("Date")] if fields else []
    daily = (field for field in fields if field.per == "day" and field.entity and blank_is_zero(field.absent))
    prepare = next((partial(_without_placeholders, field) for field in daily), None)
    return Layout("pydataxm", title, header.last_row, header.width, fields, dates, prepare=prepare)


def _without_placeholders(field: Field, rows: pl.DataFrame) -> pl.DataFrame:
    """DDVContratada gives a zero to the codes 0 and 1, which are no plants."""
    code, value = (pl.col(str(column)).cast(pl.String) for column in (field.entity, field.columns[0]))
    is_placeholder = code.str.contains("^[01]$") & value.str.contains(r"^'?0(?:[.,]0*)?$")
    return rows.filter(~is_placeholder.fill_null(False))


def _title(header: Header) -> str:
    sheet = header.sheet
    return sheet.answer.series if sheet.answer else sheet.name or sheet.file.path.stem


def _is_named(header: Header, entry: Entry) -> bool:
    """Whether the sheet or file is named Metric_Entity, or Metric alone with the entity in its rows."""
    if header.sheet.answer:
        return heading(header.sheet.answer.series) == heading(entry.table)
    metric, entity = entry.table.lower().split("_")
    column = header.find("Id")
    cells = (cell for row in header.sheet.head[header.row :] if column for cell in row[column - 1 : column])
    stated = next(filter(None, cells), entity)
    for name in (header.sheet.name or "", header.sheet.file.path.stem):
        words = " ".join(re.findall("[a-z]+|(?<=tx)[0-9]", name.lower()))
        if f" {metric} {entity} " in f" {words} " or (words == metric and heading(stated) == entity):
            return True
    return False


def _listing(header: Header, vocabulary: Vocabulary) -> Layout:
    listed = known_entries("listing", vocabulary)
    for table in dict.fromkeys(entry.table for entry, _quantity in listed):
        wanted = [(entry, quantity) for entry, quantity in listed if entry.table == table]
        if header.has("Values_Code") and header.has(wanted[0][0].column):
            code = header.need("Values_Code")
            present = ((header.find(entry.column), quantity) for entry, quantity in wanted)
            fields = [Field(quantity, [column], None, code) for column, quantity in present if column]
            names = (fields[0].quantity.grain.entity, code, header.need("Values_Name"))
            return Layout("listing", table, header.last_row, header.width, fields, names=names)
    return Layout("pydataxm", _title(header), header.last_row, header.width, [])


SHAPE = Shape({"pydataxm": N_("XM's API"), "listing": N_("XM listing")}, by_header=recognise)
