"""Numbers and units as files write them. A number that could be read two ways is never guessed."""

import re
from collections.abc import Sequence
from decimal import Decimal

import polars as pl

from cregla.facts import limits
from cregla.facts.dates import CellError
from cregla.facts.model import NUMBER
from cregla.facts.sheets.sheet import TEXT_MARK
from cregla.facts.spelling import quoted
from cregla.language.numbers import DIGITS, PLACES
from cregla.rulebook.vocabulary import Quantity
from cregla.wording import N_, _

NAME_THE_MARK = N_("Pass --decimal comma for 1.234,56 or --decimal point for 1,234.56.")
_FLOAT_DIGITS = 15  # that a double always holds


def _pattern(mark: str) -> str:
    # Thousands may also be parted by spaces, and millions by an apostrophe: 1'234.567,89.
    group = r"[.\s'’]" if mark == "," else r"[,\s'’]"
    whole = rf"(?:[0-9]+|[1-9][0-9]{{0,2}}(?:{group}[0-9]{{3}})+)"
    return rf"^[+-]?(?:{whole}(?:[{mark}][0-9]*)?|[{mark}][0-9]+)(?:[eE][+-]?[0-9]{{1,3}})?$"


def _bare(text: pl.Series) -> pl.Series:
    return text.str.replace(rf"^{TEXT_MARK}?\s*([+−-]?)\s*\$?\s*", "${1}").str.replace("−", "-", literal=True)


class Numbers:
    """Reads the numbers of one sheet, which has one decimal mark throughout."""

    def __init__(self, separator: str | None, asked: str | None, *, typed_by_hand: bool) -> None:
        self.separator = separator
        self.asked = asked
        self.typed_by_hand = typed_by_hand
        self.mark: str | None = None

    def _as_written(self, cells: pl.Series) -> pl.Series:
        """The cells whose meaning depends on the decimal mark."""
        return cells if self.separator else cells.filter(cells.str.starts_with(TEXT_MARK))

    def learn(self, columns: Sequence[pl.Series]) -> None:
        """Settle the mark by the cells that can be read one way only; else by the user; else by custom."""
        texts = [self._as_written(column) for column in columns if column.dtype == pl.String]
        if self.mark or not texts:
            return
        cells = pl.concat(texts)
        cells = cells.filter(cells.str.contains_any([".", ","]))
        if cells.is_empty():
            return
        has_commas = cells.str.contains(",", literal=True).any()
        by_custom = self.separator == "," and not (self.asked == "," and self.typed_by_hand)
        if by_custom and not has_commas and not cells.str.contains(r"\..*\.").any():
            self.mark = "."
            return
        cells = _bare(cells)
        point, comma = (cells.str.contains(_pattern(mark)) for mark in ".,")
        for_point, for_comma = (point & ~comma).sum(), (comma & ~point).sum()
        if for_point or for_comma:
            self.mark = "." if for_point >= for_comma else ","
        elif self.asked:
            self.mark = self.asked
        elif self.separator == ";" and not cells.str.contains(".", literal=True).any():
            self.mark = ","

    def parse(self, cells: pl.Series) -> tuple[pl.Series, int]:
        """The values, null where a cell is blank or unreadable, and the most decimal places written."""
        if cells.dtype.is_float():
            return _from_floats(self._bounded(cells))
        if cells.dtype.is_numeric():
            values = self._bounded(cells.cast(NUMBER, strict=False))
            return values, decimal_places(cells, min(getattr(cells.dtype, "scale", 0), PLACES))
        text = cells.cast(pl.String)
        simple = r"^-?[0-9]+(?:\.[0-9]+)?$" if self.mark == "." or not self.separator else r"^-?[0-9]+$"
        usual = text.str.contains(simple).fill_null(True)
        if not usual.all():
            where = (~usual).arg_true()
            text = text.clone().scatter(where, self._standard(text.gather(where)))
        places = (text.str.len_bytes() - text.str.find(".", literal=True) - 1).max()
        return self._bounded(text.cast(NUMBER, strict=False)), min(int(str(places or 0)), PLACES)

    def _standard(self, written: pl.Series) -> pl.Series:
        text = _bare(written)
        readable = text.str.contains(_pattern(self.mark or "."))
        if self.mark is None:
            readable &= ~text.str.contains_any([".", ","])
        plain = text.str.replace_all(r"[.\s'’]" if self.mark == "," else r"[,\s'’]", "").str.replace(",", ".")
        standard: pl.Expr = pl.when(readable).then(plain)
        if not self.separator:
            native = written.str.contains(r"^-?[0-9.]+[eE][+-]?[0-9]{1,3}$")
            standard = pl.when(native).then(written).otherwise(standard)
        return pl.select(standard).to_series()

    @staticmethod
    def _bounded(values: pl.Series) -> pl.Series:
        if _largest(values) < 10**limits.WHOLE_DIGITS:
            return values
        return pl.select(pl.when(values.abs() < 10**limits.WHOLE_DIGITS).then(values)).to_series()

    def fault(self, cell: object) -> CellError:
        """Why `parse` gave nothing for a cell."""
        text = _bare(pl.Series([str(cell)])).item()
        point, comma = (re.match(_pattern(mark), text) for mark in ".,")
        shown = quoted(str(cell).removeprefix(TEXT_MARK))
        if not (point or comma):
            return CellError(
                _("{cell} is not a number", cell=shown), _("Write a number, or leave the cell blank.")
            )
        if self.mark is None and isinstance(cell, str) and point and comma and re.search("[.,]", text):
            return CellError(
                _("{cell} could have decimals or thousands", cell=shown), _(NAME_THE_MARK), needs_option=True
            )
        if isinstance(cell, str) and not (comma if self.mark == "," else point):
            if self.mark == ",":
                cause = _("{cell} lacks the decimal comma that this file uses", cell=shown)
            else:
                cause = _("{cell} lacks the decimal point that this file uses", cell=shown)
            return CellError(cause, _("Use one mark throughout."))
        return CellError(
            _("{cell} has more than {limit} whole digits", cell=shown, limit=limits.WHOLE_DIGITS),
            _("Check the cell."),
        )


def _largest(values: pl.Series) -> Decimal:
    return max(abs(Decimal(str(end or 0))) for end in (values.min(), values.max()))


def decimal_places(values: pl.Series, most: int = PLACES) -> int:
    """The fewest decimal places that hold every value, or else `most`."""
    places = 0
    for part in (values.head(100), values):
        while places < most and not (part.round(places) == part).all():
            places += 1
    return places


def _from_floats(floats: pl.Series) -> tuple[pl.Series, int]:
    """Each float as the decimal that it prints as. A plain cast gives 137770.230000000016 for 137770.23."""
    places = decimal_places(floats)
    if places < PLACES and _largest(floats).scaleb(places) < 10**_FLOAT_DIGITS:
        return floats.cast(pl.Decimal(DIGITS, places)).cast(NUMBER), places
    return floats.cast(pl.String).cast(NUMBER), places


def negative_fault(quantity: Quantity, cell: object) -> CellError:
    cause = _("{cell} is negative, and {quantity} cannot be", cell=quoted(cell), quantity=quantity.local_name)
    return CellError(cause, _("Check the sign."))
