"""Bring a sheet's numbers to the vocabulary's units, cell by cell where the cells differ."""

from decimal import Decimal
from functools import cached_property

import polars as pl

from cregla.facts.cells import Faults, as_text
from cregla.facts.dates import CellError
from cregla.facts.layouts.layout import Field, Layout, UnitColumn
from cregla.facts.model import NUMBER
from cregla.facts.sheets.sheet import TEXT_MARK, Sheet
from cregla.facts.spelling import quoted
from cregla.facts.stated_units import StatedUnits, Statement, UnitError
from cregla.facts.units import looks_like_unit
from cregla.wording import _

_WITH_UNIT = r"^([^A-Za-z%]*[0-9])\s*((?:%|\$?/?[A-Za-z])[^0-9]*)$"
_CELL_UNIT, _IS_FRACTION = "cell unit", "is fraction"


def unit_key(column: UnitColumn) -> str:
    return f"unit {column.column}"


class Conversion:
    def __init__(self, sheet: Sheet, layout: Layout, faults: Faults) -> None:
        self.sheet, self.layout, self.faults = sheet, layout, faults
        self.stated = StatedUnits(sheet, layout)

    @cached_property
    def _formats(self) -> pl.DataFrame | None:
        """The cells that a workbook shows with a unit. None if its formats cannot be read."""
        shown = self.sheet.shown_units()
        schema = {"row": pl.UInt32, "column": pl.UInt16, _CELL_UNIT: pl.String, _IS_FRACTION: pl.Boolean}
        return None if shown is None else pl.DataFrame(list(shown), schema, orient="row")

    def with_cell_units(self, field: Field, cells: pl.DataFrame) -> pl.DataFrame:
        """Part each number from a unit typed after it, or shown by its format. XM's tables have neither."""
        if self.layout.format != "plain" or not field.quantity.type.unit or cells.schema["cell"] != pl.String:
            return cells
        if self._formats is None:
            self._refuse_unseen_percentages(field, cells)
        elif field.columns[0] in self._formats["column"]:
            cells = cells.join(self._formats, on=["row", "column"], how="left", maintain_order="left")
        if not cells["cell"].str.contains(r"[%A-Za-z]$").any():
            return cells
        number, unit = (cells["cell"].str.extract(_WITH_UNIT, group) for group in (1, 2))
        is_unit = unit.is_in([text for text in unit.drop_nulls().unique() if looks_like_unit(text)])
        mark = "" if self.sheet.separator else TEXT_MARK
        shown = pl.col(_CELL_UNIT) if _CELL_UNIT in cells.columns else None
        return cells.with_columns(
            pl.when(is_unit).then(mark + number.str.strip_prefix(TEXT_MARK)).otherwise("cell").alias("cell"),
            pl.when(is_unit).then(unit).otherwise(shown).alias(_CELL_UNIT),
        )

    def convert(self, field: Field, cells: pl.DataFrame, values: pl.Series) -> tuple[pl.Series, Decimal, str]:
        """The values in the vocabulary's unit, the largest factor used, and the first unit read."""
        if _IS_FRACTION in cells.columns:
            hundredfold = (values * pl.Series([100], dtype=NUMBER)).cast(NUMBER)
            values = hundredfold.zip_with(cells[_IS_FRACTION].fill_null(False), values)
        columns = [column for column in self.layout.units if column.quantity in (None, field.quantity.name)]
        keys = [*map(unit_key, columns), *{_CELL_UNIT}.intersection(cells.columns)]
        ways = (
            cells.select("row", *keys).unique(keys, keep="first", maintain_order=True) if keys else cells[:1]
        )
        factors, units = [], []
        for way in ways.iter_rows(named=True):
            said = [
                Statement(as_text(way[unit_key(column)]), way["row"], column.column, column.is_shared)
                for column in columns
                if way[unit_key(column)] is not None
            ]
            if way.get(_CELL_UNIT):
                said.insert(0, Statement(way[_CELL_UNIT], way["row"], field.columns[0], is_shared=False))
            try:
                factor, unit = self.stated.resolve(field, said)
            except UnitError as error:
                self.faults.add(error.statement.row, error.statement.column, self._explained(error))
                return values, Decimal(1), ""
            factors.append(factor)
            units.append(unit)
        if len(ways) > 1 and not (field.stated_unit and _CELL_UNIT not in keys):
            self._refuse_unstated(field, cells, values, keys, set(factors))
        by_cell = pl.Series("factor", factors, NUMBER)
        if len(set(factors)) > 1:
            table = ways.drop("row").with_columns(by_cell)
            by_cell = cells.select(keys).join(table, on=keys, nulls_equal=True, maintain_order="left")[
                "factor"
            ]
        elif factors[0] == 1:
            return values, Decimal(1), units[0]
        else:
            by_cell = by_cell[:1]
        return (values * by_cell).cast(NUMBER), max(factors), units[0]

    def _explained(self, error: UnitError) -> CellError:
        """A unit that nobody typed is hard to find."""
        said = error.statement
        if (said.row, said.column, said.unit, False) not in (self.sheet.shown_units() or ()):
            return error.fault
        advice = _("The unit comes from the cell's format: change the format if it is wrong.")
        return CellError(error.fault.cause, f"{error.fault.remedy} {advice}")

    def _refuse_unstated(
        self, field: Field, cells: pl.DataFrame, values: pl.Series, keys: list[str], factors: set[Decimal]
    ) -> None:
        """Among values that state their unit, one that does not may be in theirs, or in the usual one."""
        target, size = str(field.quantity.type.unit), values.abs()
        if target in ("%", "1"):
            is_doubtful = size <= 1 if target == "%" else size > 1
        elif len(factors) > 1:
            is_doubtful = size > 0
        else:
            return
        unstated = cells.filter(pl.all_horizontal(pl.col(keys).is_null()), is_doubtful, size > 0)
        self.faults.add_all(
            unstated,
            lambda cell: CellError(
                _("{cell} has no unit, though others in its column have one", cell=quoted(as_text(cell))),
                _("Give every value its unit."),
            ),
        )

    def _refuse_unseen_percentages(self, field: Field, cells: pl.DataFrame) -> None:
        if str(field.quantity.type.unit) == "%":
            cause = _("in this kind of workbook, a cell that shows 50% cannot be told from 0.5")
            numbers = cells.filter(pl.col("cell").cast(pl.Float64, strict=False) != 0).head(1)
            self.faults.add_all(numbers, CellError(cause, _("Save it as xlsx.")))
