"""Try each known shape on a sheet. A module of this package that declares a `SHAPE` is one."""

import pkgutil
from dataclasses import replace
from functools import cache
from importlib import import_module

from cregla.facts import layouts, limits
from cregla.facts.layouts.layout import Header, Layout, Shape, headers
from cregla.facts.layouts.unit_columns import unit_columns
from cregla.facts.options import ReadOptions
from cregla.facts.sheets.sheet import Sheet
from cregla.rulebook.vocabulary import Vocabulary


@cache
def shapes() -> list[Shape]:
    modules = (
        import_module(f"{layouts.__name__}.{each.name}") for each in pkgutil.iter_modules(layouts.__path__)
    )
    found = [module.SHAPE for module in modules if hasattr(module, "SHAPE")]
    return sorted(found, key=lambda shape: shape.is_last_resort)


def recognise(sheet: Sheet, vocabulary: Vocabulary, options: ReadOptions) -> Layout | None:
    for header in headers(sheet):
        for shape in shapes():
            if shape.by_header and (layout := shape.by_header(header, vocabulary)):
                if layout.width > limits.COLUMNS:
                    raise limits.too_large(sheet.place, "columns", limits.COLUMNS)
                return layout if shape.is_last_resort else _with_unit_columns(layout, header)
    headless = (shape.by_sheet(sheet, vocabulary, options) for shape in shapes() if shape.by_sheet)
    return next(filter(None, headless), None)


def _with_unit_columns(layout: Layout, header: Header) -> Layout:
    """Someone who converts one of XM's tables may say so in a column of their own."""
    if layout.units or not any(field.quantity.type.unit for field in layout.fields):
        return layout
    taken = {*layout.dates, *(column for field in layout.fields for column in (field.entity, *field.columns))}
    found = unit_columns(header, (column for column in range(1, layout.width + 1) if column not in taken), {})
    is_alone = sum(bool(field.quantity.type.unit) for field in layout.fields) == 1
    return replace(layout, units=[replace(column, is_shared=not is_alone) for column in found])
