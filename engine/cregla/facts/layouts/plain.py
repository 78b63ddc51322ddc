"""Cregla's own tables: optional date, hour and entity columns, then one column for each quantity."""

import re
from collections import Counter
from collections.abc import Mapping
from difflib import get_close_matches

from cregla.errors import CreglaError, Problem
from cregla.facts.layouts.layout import Field, Header, Layout, Shape
from cregla.facts.layouts.unit_columns import unit_columns
from cregla.facts.spelling import heading, quoted
from cregla.facts.units import looks_like_unit, read_unit
from cregla.language.grain import SYSTEM
from cregla.rulebook.vocabulary import Quantity, Vocabulary
from cregla.wording import N_, _, listing

_KEYS = {
    "date": ("date", "fecha"),
    "year": ("year", "año"),
    "month": ("month", "mes"),
    "day": ("day", "día"),
    "hour": ("hour", "hora", "period", "periodo"),
    "version": ("version",),
}
_OTHER_NAMES = {"plant": ("recurso",)}
_WITH_UNIT = re.compile(r"(.*?)\s*[(\[](.*)[)\]]", re.DOTALL)
_TYPO = 0.84  # how alike a heading and a name must be for the first to be taken for a slip


def recognise(header: Header, vocabulary: Vocabulary) -> Layout | None:
    names = _quantities_by_heading(vocabulary)
    key_names = _KEYS | {
        kind: (kind, entity.label.es, *vocabulary.spanish_names.get(kind, ()), *_OTHER_NAMES.get(kind, ()))
        for kind, entity in vocabulary.entities.items()
    }
    key_headings = {heading(name): key for key, spellings in key_names.items() for name in spellings}
    stated: dict[int, tuple[Quantity, str | None]] = {}
    others: dict[int, str] = {}
    for column, cell in enumerate(header.cells[: len(header.keys)], 1):
        if header.keys[column - 1] in key_headings:
            continue
        name, unit = _name_and_unit(cell[:200], names)
        if name in names:
            stated[column] = names[name], unit
        elif cell:
            others[column] = name
    has_keys = any(key in key_headings for key in header.keys)
    if not has_keys and (not stated or others or _is_title(header)):
        return None
    keys = {key: found for key, spellings in key_names.items() if (found := header.find(*spellings))}
    units = []
    if any(quantity.type.unit for quantity, _unit in stated.values()):
        # `unit` may head either units of measure or generating units.
        in_use = {quantity.grain.entity for quantity, _unit in stated.values()}
        spare = [column for key, column in keys.items() if key in vocabulary.entities.keys() - in_use]
        units = unit_columns(header, [*others, *spare], names)
    for unit_column in units:
        others.pop(unit_column.column, None)
        keys = {key: column for key, column in keys.items() if column != unit_column.column}
    valid = {
        key: quantity.name if key == heading(quantity.name) else quantity.name_es or quantity.name
        for key, quantity in names.items()
    }
    problems = _slips(header, others, valid | (key_headings if stated else {}))
    owners = _owners(keys, vocabulary, {quantity.name for quantity, _unit in stated.values()})
    if not (stated or problems or (owners and not others)):
        return None

    dates, per = _period(header, keys, problems)
    fields = []
    for column, (quantity, unit) in (stated | owners).items():
        kind = quantity.grain.entity
        if kind != SYSTEM and kind not in keys:
            key = vocabulary.entity_names.local(kind)
            cause = _(
                "{quantity} has a value for each {kind}, but no column says which {kind}",
                quantity=quantity.local_name,
                kind=key,
            )
            problems.append(
                Problem(header.sheet.at(header.row, column), cause, _("Add a column named {name}.", name=key))
            )
        fields.append(Field(quantity, [column], per, keys.get(kind), stated_unit=unit))
    if problems:
        raise CreglaError(*problems)
    return Layout(
        "plain",
        "",
        header.last_row,
        header.width,
        fields,
        dates,
        hour=keys.get("hour"),
        version=keys.get("version"),
        units=units,
        unused=[header.cells[column - 1] for column in others],
    )


def _quantities_by_heading(vocabulary: Vocabulary) -> dict[str, Quantity]:
    """An id prevails over a Spanish name, and that over a label. A label that two share names neither."""
    quantities = vocabulary.quantities.values()
    labelled = [(heading(label), each) for each in quantities for label in {each.label.en, each.label.es}]
    counts = Counter(key for key, _quantity in labelled)
    return (
        {key: quantity for key, quantity in labelled if counts[key] == 1}
        | {
            heading(name): quantity
            for quantity in quantities
            for name in vocabulary.spanish_names.get(quantity.name, ())
            if vocabulary.named(name) is quantity
        }
        | {heading(quantity.name): quantity for quantity in quantities}
    )


def _name_and_unit(cell: str, names: Mapping[str, Quantity]) -> tuple[str, str | None]:
    """Of a heading such as `demand (MWh)`, `demanda en MWh` or `demand_MWh`."""
    whole = heading(cell)
    if whole in names and not re.search("[%$]", cell):
        return whole, None
    if match := _WITH_UNIT.fullmatch(cell):
        return heading(match[1]), match[2]
    for gap in reversed(list(re.finditer(r"[\s_,:-]+|(?=[%$])", cell))):
        name, rest = heading(cell[: gap.start()]), cell[gap.end() :]
        if name in names and looks_like_unit(rest) and read_unit(rest):
            # A `$` alone is put after prices and amounts alike.
            return name, None if rest == "$" else rest
    return whole, None


def _is_title(header: Header) -> bool:
    """A lone name with wider rows below it is a title that happens to name a quantity."""
    below = header.sheet.head[header.row :]
    return sum(map(bool, header.cells)) == 1 and any(cell[:1].isalpha() for row in below for cell in row[1:])


def _slips(header: Header, others: Mapping[int, str], valid: Mapping[str, str]) -> list[Problem]:
    """A misspelt column is refused: passing over it could let a default stand in for the user's values."""
    problems = []
    for column, name in others.items():
        if close := get_close_matches(name, valid, n=1, cutoff=_TYPO):
            cause = _("unknown column {name}", name=quoted(header.cells[column - 1]))
            remedy = _(
                "Did you mean {name}? If not, give the column a name less like it.", name=valid[close[0]]
            )
            problems.append(Problem(header.sheet.at(header.row, column), cause, remedy))
    return problems


def _owners(
    keys: Mapping[str, int], vocabulary: Vocabulary, stated: set[str]
) -> dict[int, tuple[Quantity, None]]:
    """An `agent` column beside a `plant` column says whose each plant is."""
    return {
        keys[owner]: (vocabulary.quantities[link], None)
        for kind, (owner, link) in vocabulary.scope.hierarchy.parents.items()
        if kind in keys and owner in keys and link not in stated
    }


def _period(header: Header, keys: Mapping[str, int], problems: list[Problem]) -> tuple[list[int], str | None]:
    present = [key for key in ("year", "month", "day") if key in keys]
    if "date" in keys or present == ["day"]:
        return [keys.get("date") or keys["day"]], "day"
    if present in ([], ["month"], ["year", "month"], ["year", "month", "day"]):
        return [keys[key] for key in present], "day" if "day" in keys else "month" if present else None
    cause = _(
        "{columns} alone cannot date a value", columns=listing(header.cells[keys[key] - 1] for key in present)
    )
    problems.append(
        Problem(header.sheet.at(header.row, keys[present[0]]), cause, _("Add a column named date."))
    )
    return [], None


SHAPE = Shape({"plain": N_("plain table")}, by_header=recognise, is_last_resort=True)
