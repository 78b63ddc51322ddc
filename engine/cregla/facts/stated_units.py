"""A sheet may state a unit in a cell, a column, a heading, a title or a note. All must agree."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal

from cregla.errors import refusal
from cregla.facts.dates import CellError
from cregla.facts.layouts.layout import Field, Layout
from cregla.facts.model import Notice
from cregla.facts.remarks import Remark
from cregla.facts.sheets.sheet import Sheet
from cregla.facts.spelling import quoted, some
from cregla.facts.units import factor_if_fitting, read_unit, unit_factor, units_in
from cregla.language.units import ATOMS
from cregla.wording import _


@dataclass(frozen=True)
class Statement:
    unit: str
    row: int
    column: int
    is_shared: bool  # by the sheet's quantities, of which it need fit only some


class UnitError(Exception):
    def __init__(self, statement: Statement, fault: CellError) -> None:
        super().__init__(statement, fault)
        self.statement, self.fault = statement, fault


class StatedUnits:
    def __init__(self, sheet: Sheet, layout: Layout) -> None:
        self._sheet, self._layout = sheet, layout
        self._fields = [field for field in layout.fields if field.quantity.type.unit]
        self._titles = [
            Statement(unit, row, column, is_shared=True)
            for row, cells in enumerate(sheet.head[: max(layout.header_row - 1, 0)], 1)
            for column, cell in enumerate(cells, 1)
            for unit in units_in(cell)
        ]
        self._unstated: dict[str, Field] = {}  # by quantity: those read in their usual unit
        self._shared: dict[str, None] = {}  # units that changed a value, on the word of a title or a column

    def resolve(self, field: Field, in_row: Sequence[Statement]) -> tuple[Decimal, str]:
        """The factor to the vocabulary's unit, and the unit that was read. Raises UnitError."""
        heading = Statement(field.stated_unit or "", max(self._layout.header_row, 1), field.columns[0], False)
        statements = [*in_row, *([heading] if heading.unit else []), *self._titles]
        fitting = [(each, factor) for each in statements if (factor := self._factor(each, field, statements))]
        if not fitting:
            self._unstated[field.quantity.name] = field
            return unit_factor(field.unit, field.quantity), field.unit or str(field.quantity.type.unit)
        first, factor = fitting[0]
        for other, other_factor in fitting[1:]:
            # Whether 50% is written or 0.5 is, the cell that shows its sign is right.
            if other_factor != factor and (first.unit, other.unit) != ("%", "1"):
                cause = _(
                    "{quantity} is in {unit} here, but in {other} by {place}",
                    quantity=field.quantity.local_name,
                    unit=quoted(first.unit),
                    other=quoted(other.unit),
                    place=self._sheet.at(other.row, other.column),
                )
                raise UnitError(first, CellError(cause, _("Correct or remove one of the two.")))
        if first.is_shared and factor != 1:
            self._shared[first.unit] = None
        return factor, first.unit

    def _factor(self, statement: Statement, field: Field, all_said: Sequence[Statement]) -> Decimal | None:
        """None where a shared unit is about other quantities."""
        read = read_unit(statement.unit)
        try:
            if read is None or not statement.is_shared:
                return unit_factor(statement.unit, field.quantity)
        except CellError as fault:
            raise UnitError(statement, fault) from None
        times, unit = read
        if unit is None and len(self._fields) > 1:
            cause = _("{unit} does not say of what, nor for which columns", unit=quoted(statement.unit))
            raise UnitError(statement, CellError(cause, _in_headings()))
        if factor := factor_if_fitting(statement.unit, field.quantity):
            return factor
        is_settled = any(
            factor_if_fitting(other.unit, field.quantity) for other in all_said if other is not statement
        )
        if is_settled or (times, unit) == (1, ATOMS["COP"]) or self._layout.format != "plain":
            return None
        is_foreign = "USD" in str(unit) and "COP" in str(field.quantity.type.unit)
        if is_foreign or not any(factor_if_fitting(statement.unit, other.quantity) for other in self._fields):
            cause = _(
                "the unit {unit} does not fit {quantity}, which is in {target}",
                unit=quoted(statement.unit),
                quantity=field.quantity.local_name,
                target=field.quantity.type.unit,
            )
            raise UnitError(statement, CellError(cause, _in_headings()))
        return None

    def check_hints(self, remarks: Sequence[Remark]) -> None:
        """A note or a name is too loose to obey, and too plain to ignore if nothing else gives the unit."""
        has_dollars = any("USD" in str(field.quantity.type.unit) for field in self._fields)
        may_be_foreign = self._layout.format == "plain" and not has_dollars
        hints = ((remark.place, unit) for remark in remarks for unit in units_in(remark.text))
        for place, unit in hints if self._unstated else ():
            for field in self._unstated.values():
                usual = unit_factor(field.unit, field.quantity)
                is_foreign = "USD" in unit.partition("/")[0] and "COP" in str(field.quantity.type.unit)
                is_other = factor_if_fitting(unit, field.quantity) not in (None, usual)
                if is_other or (is_foreign and may_be_foreign):
                    cause = _(
                        "this mentions {unit}, but {quantity} states no unit and would be read in {target}",
                        unit=unit,
                        quantity=field.quantity.local_name,
                        target=field.unit or field.quantity.type.unit,
                    )
                    raise refusal(place, cause, _in_headings())

    def notices(self) -> Iterator[Notice]:
        """Beside energy in MWh, a price may well be meant per MWh too."""
        if self._shared and self._unstated:
            quantities = [field.quantity for field in self._unstated.values()]
            yield Notice.of(
                "unit_fits_some",
                lambda: _(
                    "{place}: {unit} was applied to the columns that it fits. The others were read as: "
                    "{others}. A unit in a heading changes that.",
                    place=self._sheet.place,
                    unit=some(self._shared),
                    others=some(f"{each.local_name} ({each.type.unit})" for each in quantities),
                ),
            )


def _in_headings() -> str:
    return _("Write each column's unit in its heading, in brackets: (MWh), ($/kWh).")
