"""Sinergox's historical reports: a title, then a row for each day and plant, or for each month."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import lru_cache, partial

import polars as pl

from cregla.errors import refusal
from cregla.facts.catalogue import Entry, entries, words
from cregla.facts.layouts.layout import HOURS, Field, Header, Layout, Shape, known_entries
from cregla.facts.spelling import fold, without_accents
from cregla.language.grain import SYSTEM
from cregla.rulebook.vocabulary import Quantity, Vocabulary
from cregla.wording import _

_ENTITY_COLUMNS = {
    "plant": ("Código Recurso", "Recurso"),
    "agent": ("Código Comercializador", "Código Agente"),
    "unit": ("Unidad Generación",),
}
_TITLE = re.compile(r"([^(\d]*)(?:\d[^(]*(?=\([^)]*[Ww]))?(?:\(([^)]*)\))?")
_UNIT_AT_END = re.compile(r"(.*?)\s*\(?((?:\$|COP|USD)\s*/[^)]*|\b[kKMG][Ww])\)?", re.DOTALL)
_LOOSE_WORDS = ("de", "del", "en", "seme", "sem", "semestre", "trim", "trimestre")  # vary from year to year
_NUMBER = r"^'?[\s$+−-]*[.,]?[0-9]"


def recognise(header: Header, vocabulary: Vocabulary) -> Layout | None:
    monthly = header.has("Año") and header.has("Mes") and not header.has("Fecha", "Día")
    if not (monthly or header.has("Fecha")):
        return None
    known = known_entries("sinergox", vocabulary)
    hourly = sum(key.isdigit() for key in header.keys) >= len(HOURS) // 2
    title, title_unit = _title(header, {_gist(entry.table) for entry, _quantity in known if entry.table})
    fields: list[Field] = []
    for entry, quantity in known:
        kind = quantity.grain.entity
        entity = _key_column(header, *_ENTITY_COLUMNS.get(kind, ()))
        if entry.column:
            if entity or kind == SYSTEM:
                fields += _column_fields(header, entry, quantity, entity, "month" if monthly else "day")
        elif hourly and _gist(entry.table) == _gist(title):
            if entity is None and kind != SYSTEM:
                entity = header.need(_ENTITY_COLUMNS[kind][-1])
            market = _key_column(header, "Mercado", "Tipo Mercado") if kind == "agent" else None
            field = Field(quantity, _hours(header), "hour", entity, entry.unit, entry.absent)
            fields.append(replace(field, stated_unit=title_unit, market=market))
    figures = [field for field in fields if field.quantity.type.kind == "number"]
    if not figures:
        # An owner or a technology alone does not make a report worth reading.
        return Layout("sinergox", title, header.last_row, header.width, []) if hourly else None
    if not hourly and _is_plain_table(header, fields, vocabulary):
        return None
    names = ("Año", "Mes") if monthly else ("Fecha",)
    dates = [_key_column(header, name) or header.need(name) for name in names]
    return Layout(
        "sinergox",
        title,
        header.last_row,
        header.width,
        fields,
        dates,
        version=_key_column(header, "Version"),
        prepare=partial(_without_strays, dates[0], figures),
    )


@lru_cache(maxsize=1024)
def _gist(text: str) -> str:
    written = re.findall(r"[^\W_]+", without_accents(text))
    return "".join(word for word in written if word not in _LOOSE_WORDS)


def _is_plain_table(header: Header, fields: Sequence[Field], vocabulary: Vocabulary) -> bool:
    """A user's own table may share a heading with XM's. Its other quantities must not be lost."""
    taken = {column for field in fields for column in field.columns}
    others = (cell for column, cell in enumerate(header.cells, 1) if cell and column not in taken)
    return any(vocabulary.named(re.split(r"[(\[]", cell[:200])[0].strip()) for cell in others)


def _key_column(header: Header, *names: str) -> int | None:
    """Some years have a column twice. That does no harm where the two say the same."""
    for name in names:
        found = [column for column, cell in enumerate(header.cells, 1) if _gist(cell[:200]) == _gist(name)]
        filled = [column for column in found if header.sample(column)] if len(found) > 1 else found
        if len({tuple(header.sample(column)) for column in filled[:10]}) > 1:
            return header.find(header.cells[filled[0] - 1])
        if found:
            return (filled or found)[0]
    return None


def _column_fields(
    header: Header, entry: Entry, quantity: Quantity, entity: int | None, per: str
) -> Iterator[Field]:
    """Every column that gives the quantity: where there are two, they must agree."""
    known = words(quantity.name)
    headings = {
        _gist(other.column) for other in entries() if other.format == "sinergox" and words(other.quantity)
    }
    for column, cell in enumerate(header.cells, 1):
        match = _UNIT_AT_END.fullmatch(cell[:200])
        name = _gist(match[1] if match else cell[:200])
        is_named = name == _gist(entry.column)
        if known and name in headings:
            # The dispatch type has come under the technology's heading, so the words decide.
            sample = set(map(fold, header.sample(column)))
            is_of_another = any(
                sample & words(other.quantity).keys()
                for other in entries()
                if other.quantity != quantity.name
            )
            is_named = bool(sample & known.keys()) or (is_named and not is_of_another)
        if is_named:
            yield Field(
                quantity,
                [column],
                per,
                entity,
                entry.unit or None,
                stated_unit=match[2] if match else None,
                skips_strange_words=bool(known),
            )


def _without_strays(dated: int, figures: Sequence[Field], rows: pl.DataFrame) -> pl.DataFrame:
    """Drop what is left beneath some tables: rows that lack a key, and hold no figure."""
    values = pl.col({str(column) for field in figures for column in field.columns}).cast(pl.String)
    day = pl.col(str(dated)).cast(pl.String)
    nameless = (pl.col(str(field.entity)).is_null() for field in figures if field.entity)
    is_keyless = pl.any_horizontal(~day.str.contains("^'?[0-9]").fill_null(False), *nameless)
    if not rows.select(is_keyless.any()).item():
        return rows
    has_figure = pl.any_horizontal(values.str.contains(_NUMBER).fill_null(False))
    is_stray = (day.is_null() & ~has_figure) | (is_keyless & pl.all_horizontal(values.is_null()))
    return rows.filter(~is_stray)


def _title(header: Header, known: set[str]) -> tuple[str, str | None]:
    """The title and its unit: from the rows above the header, else the sheet's name, else the file's."""
    sheet = header.sheet
    above = [cell for row in sheet.head[: header.row - 1] for cell in row if cell]
    for text in (*above, sheet.name or "", sheet.file.path.stem):
        match = _TITLE.match(text)
        if match and (_gist(match[1]) in known or (text in above and re.search(r"(?i)wh?\)|\$\)", text))):
            # A name cannot hold a slash, so Sinergox writes $/kWh there as $kWh or Valor_kWh.
            unit = re.sub(r"^(?:\$|Valor_)(?=\w)", "$/", match[2]) if match[2] else None
            is_unit = unit and (text in above or "w" in unit.lower())
            return match[1].replace("_", " ").strip(), unit if is_unit else None
    return sheet.name or sheet.file.path.stem, None


def _hours(header: Header) -> Sequence[int]:
    numbered = [
        (int(key), column) for column, key in enumerate(header.keys, 1) if re.fullmatch("[0-9]+", key)
    ]
    if sorted(number for number, _at in numbered) not in (list(HOURS), [hour - 1 for hour in HOURS]):
        place = header.sheet.at_row(header.row)
        raise refusal(place, _("the hours are not 0 to 23, nor 1 to 24"), _("Give each hour one column."))
    return [column for _hour, column in sorted(numbered)]


SHAPE = Shape({"sinergox": "Sinergox"}, by_header=recognise)
