"""AGC offers in the format of CREG 198/1997, Anexo CO-4 3(b): a name, the letter A and 24 whole MW.

A line that breaks the format is a finding for the rules to judge, and never refuses the file.
"""

from collections.abc import Sequence

import polars as pl

from cregla.facts.catalogue import entries
from cregla.facts.layouts import daily
from cregla.facts.layouts.layout import HOURS, Field, Layout, Shape, known_entries
from cregla.facts.options import ReadOptions
from cregla.facts.sheets.sheet import Sheet
from cregla.facts.spelling import heading
from cregla.rulebook.vocabulary import Vocabulary
from cregla.wording import N_

_FORMAT = "agc-offers"
_TYPE = "A"
_HEADER = ["identificador", "tipo"]
_VALUES = range(3, 3 + len(HOURS))


def recognise(sheet: Sheet, vocabulary: Vocabulary, options: ReadOptions) -> Layout | None:
    if sheet.named_columns or daily.is_offers(sheet) or not _holds_offers(sheet.head):
        return None
    fields = [
        Field(quantity, _VALUES, entry.per, 1, entry.unit or None, takes=entry.takes, ends_row=True)
        for entry, quantity in known_entries(_FORMAT, vocabulary)
    ]
    day = daily.operating_day(sheet, options)
    return Layout(
        _FORMAT, "CO-4 3(b)", 0, _VALUES[-1], fields, day=day, has_notes=False, prepare=_mark_syntax_errors
    )


def _holds_offers(head: Sequence[Sequence[str]]) -> bool:
    """Even if every line is faulty: each must still show its type, or else a letter and many numbers."""
    lines = [row for row in head if len(row) >= _VALUES[0]]
    if lines and [heading(cell) for cell in lines[0][:2]] == _HEADER:
        return True
    # Any other table starts with a header of its own, with no numbers in it.
    if not lines or not any(cell.isdigit() for cell in lines[0][2:]):
        return False
    others = {entry.column for entry in entries() if entry.table == daily.OFFERS}
    return all(row[1].upper() == _TYPE for row in lines) or any(
        len(row[1]) == 1 and row[1].isalpha() and row[1].upper() not in others
        for row in lines
        if sum(cell.isdigit() for cell in row[2:]) > len(HOURS) // 2
    )


def _mark_syntax_errors(rows: pl.DataFrame) -> pl.DataFrame:
    rows = rows.with_columns(pl.col("1", "2", *map(str, _VALUES)).cast(pl.String))
    name, type_ = pl.col("1"), pl.col("2")
    # A line with another separator is all in its first cell.
    unnamed = ~name.str.contains(r"\w").fill_null(False) | pl.all_horizontal(pl.col("2", "3").is_null())
    fractional = pl.any_horizontal(pl.col(map(str, _VALUES)).str.contains(r"[.,]0*[1-9]").fill_null(False))
    is_header = name.str.to_lowercase().eq_missing(_HEADER[0])
    return rows.filter(~is_header).with_columns(
        pl.when(unnamed).then(pl.format("(line {})", "row")).otherwise(name).alias("1"),
        malformed=unnamed | type_.str.to_uppercase().ne_missing(_TYPE) | fractional,
    )


SHAPE = Shape({_FORMAT: N_("AGC offers")}, by_sheet=recognise)
