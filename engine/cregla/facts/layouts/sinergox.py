"""Sinergox's historical reports: a title, then a row for each day and plant, or for each month."""

import re
from collections.abc import Sequence

from cregla.errors import refusal
from cregla.facts.layouts.layout import HOURS, Field, Header, Layout, Shape, known_entries
from cregla.facts.spelling import heading
from cregla.language.grain import SYSTEM
from cregla.rulebook.vocabulary import Vocabulary
from cregla.wording import _

_ENTITY_COLUMNS = {"plant": ("Código Recurso", "Recurso"), "agent": ("Código Agente",)}
_TITLE = re.compile(r"([^(\d]*)(?:\(([^)]*)\))?")
_UNIT_AT_END = re.compile(r"(.*?)\s*\(?((?:\$|COP|USD)\s*/[^)]*)\)?", re.DOTALL)


def recognise(header: Header, vocabulary: Vocabulary) -> Layout | None:
    monthly = header.has("Año") and header.has("Mes") and not header.has("Fecha", "Día")
    if not (monthly or header.has("Fecha")):
        return None
    known = known_entries("sinergox", vocabulary)
    hourly = sum(key.isdigit() for key in header.keys) >= len(HOURS) // 2
    title, title_unit = _title(header, {heading(entry.table) for entry, _quantity in known})
    fields = []
    for entry, quantity in known:
        entity = header.find(*_ENTITY_COLUMNS.get(quantity.grain.entity, ()))
        if entry.column:
            if (found := _column(header, entry.column)) and (entity or quantity.grain.entity == SYSTEM):
                per = "month" if monthly else "day"
                fields.append(
                    Field(quantity, [found[0]], per, entity, entry.unit or None, stated_unit=found[1])
                )
        elif hourly and heading(entry.table) == heading(title):
            if entity is None and quantity.grain.entity != SYSTEM:
                entity = header.need(_ENTITY_COLUMNS[quantity.grain.entity][-1])
            fields.append(
                Field(
                    quantity, _hours(header), "hour", entity, entry.unit, entry.absent, stated_unit=title_unit
                )
            )
    if not any(field.quantity.type.kind == "number" for field in fields):
        # An owner or a technology alone does not make a report worth reading.
        return Layout("sinergox", title, header.last_row, header.width, []) if hourly else None
    dates = [header.need("Año"), header.need("Mes")] if monthly else [header.need("Fecha")]
    return Layout(
        "sinergox", title, header.last_row, header.width, fields, dates, version=header.find("Version")
    )


def _title(header: Header, known: set[str]) -> tuple[str, str | None]:
    """The title and its unit: from the rows above the header, else the sheet's name, else the file's."""
    sheet = header.sheet
    above = [cell for row in sheet.head[: header.row - 1] for cell in row if cell]
    for text in (*above, sheet.name or "", sheet.file.path.stem):
        match = _TITLE.match(text)
        if match and (heading(match[1]) in known or (text in above and re.search(r"(?i)wh?\)|\$\)", text))):
            # A name cannot hold a slash, so Sinergox writes $/kWh there as $kWh or Valor_kWh.
            unit = re.sub(r"^(?:\$|Valor_)(?=\w)", "$/", match[2]) if match[2] else None
            is_unit = unit and (text in above or "w" in unit.lower())
            return match[1].replace("_", " ").strip(), unit if is_unit else None
    return sheet.name or sheet.file.path.stem, None


def _column(header: Header, name: str) -> tuple[int, str | None] | None:
    for cell in header.cells:
        match = _UNIT_AT_END.fullmatch(cell[:200])
        if heading(match[1] if match else cell) == heading(name):
            return header.need(cell), match[2] if match else None
    return None


def _hours(header: Header) -> Sequence[int]:
    numbered = [
        (int(key), column) for column, key in enumerate(header.keys, 1) if re.fullmatch("[0-9]+", key)
    ]
    if sorted(number for number, _at in numbered) not in (list(HOURS), [hour - 1 for hour in HOURS]):
        place = header.sheet.at_row(header.row)
        raise refusal(place, _("the hours are not 0 to 23, nor 1 to 24"), _("Give each hour one column."))
    return [column for _hour, column in sorted(numbered)]


SHAPE = Shape({"sinergox": "Sinergox"}, by_header=recognise)
