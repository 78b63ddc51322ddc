"""What is written around a table's values is too loose to obey, and too plain to contradict."""

import re
from calendar import monthrange
from collections.abc import Iterator, Sequence
from contextlib import suppress
from datetime import date
from pathlib import PurePosixPath
from typing import NamedTuple

from cregla.errors import Problem, refusal
from cregla.facts.dates import MONTH_NUMBERS, CellError, parse_moment
from cregla.facts.layouts.layout import Layout
from cregla.facts.sheets.sheet import Sheet
from cregla.facts.spelling import quoted, without_accents
from cregla.facts.store import DatedRemark
from cregla.facts.units import accrues
from cregla.wording import _

_AMOUNT = r"(?:total(?:es|s)?|sumas?|acumulad[ao]s?|generacion|energia|demanda|consumo|[kmg]wh)"
_AMOUNT_IN_ENGLISH = r"(?:totals?|sums?|generation|energy|demand)"
_TOTAL_OF = {
    period: re.compile(
        rf"\b{_AMOUNT}(?: [a-z]+){{0,2}} (?:{adjective}|(?:del|por|al|per) (?:{noun}))\b"
        rf"|wh ?[/-] ?(?:{noun})\b|\b{english}(?: [a-z]+)? {_AMOUNT_IN_ENGLISH}\b"
    )
    for period, adjective, noun, english in (
        ("day", "diari[ao]s?", "dia|day", "daily"),
        ("month", "mensual(?:es)?", "mes|month", "monthly"),
    )
}
_PERIODS = ("hour", "day", "month", None)  # shortest first
_MONTH = "|".join(MONTH_NUMBERS)
_DATE = re.compile(
    r"(?<![0-9a-z])(?:\d{4}[ /.-]\d\d?[ /.-]\d\d?|\d\d?[/.-]\d\d?[/.-](?:\d{4}|\d\d)|(?:19|20)\d{6}"
    rf"|(?:(?P<since>\d\d?) al )?\d\d?[ /-](?:de )?(?:{_MONTH})[ /-](?:del? )?\d{{4}}"
    rf"|(?:{_MONTH}) \d\d?,? (?:del? )?\d{{4}}"
    rf"|(?P<month>(?:{_MONTH})[ /-](?:del? )?\d{{4}}|\d{{4}}-\d\d))(?!\d)"
)
# The date of a law, of a plant's first day or of a download is not that of the values.
_DATES_SOMETHING_ELSE = re.compile(
    r"\b(?:resoluci|resolution|ley\b|decreto|circular|entrada|puesta|fpo|commission|descarga|download)"
)


class Remark(NamedTuple):
    place: str
    text: str
    heading: str = ""  # of its column
    is_file_name: bool = False


def titles(sheet: Sheet, layout: Layout) -> Iterator[Remark]:
    for row, cells in enumerate(sheet.head[: max(layout.header_row - 1, 0)], 1):
        yield from (Remark(sheet.at(row, column), cell) for column, cell in enumerate(cells, 1) if cell)


def names_and_comments(sheet: Sheet) -> Iterator[Remark]:
    yield from (Remark(sheet.at(row, column), text) for row, column, text in sheet.comments())
    yield Remark(sheet.place, sheet.name or "")
    yield Remark(sheet.file.name, sheet.file.path.stem, is_file_name=True)


def folder_names(sheet: Sheet) -> Iterator[Remark]:
    """The file's own folder, and those between it and the path that the user named."""
    for name in (*sheet.file.folders[:1], *PurePosixPath(sheet.file.name).parts[:-1]):
        yield Remark(_("{file}, folder {folder}", file=sheet.file.name, folder=quoted(name)), name)


def check_not_totals(layout: Layout, remarks: Sequence[Remark]) -> None:
    """A value with no hour holds in each hour, so a day's total would count 24 times."""
    repeated = [
        field
        for field in layout.fields
        if accrues(field.quantity)
        and not layout.hour
        and _PERIODS.index(field.quantity.grain.time) < _PERIODS.index(field.per)
    ]
    found = (
        (remark, field.quantity)
        for remark in (remarks if repeated else ())
        for period, words in _TOTAL_OF.items()
        if words.search(_plain(remark.text))
        for field in repeated
        if _PERIODS.index(field.quantity.grain.time) < _PERIODS.index(period)
    )
    if first := next(found, None):
        remark, quantity = first
        values = {"text": quoted(remark.text), "quantity": quantity.local_name}
        if quantity.grain.time == "hour":
            cause = _("{text} suggests totals, but {quantity} would be repeated whole in each hour", **values)
            remedy = _("Give each hour's value, with a column named hour. If they are hourly, reword this.")
        else:
            cause = _("{text} suggests totals, but {quantity} would be repeated whole on each day", **values)
            remedy = _("Give each day's value, with a column named date. If they are daily, reword this.")
        raise refusal(remark.place, cause, remedy)


def dated_remarks(layout: Layout, remarks: Sequence[Remark]) -> Iterator[DatedRemark]:
    """Those that date a table of figures which has no column of dates."""
    if layout.dates or not any(field.quantity.type.kind == "number" for field in layout.fields):
        return
    for remark in remarks:
        if not _DATES_SOMETHING_ELSE.search(_plain(f"{remark.heading} {remark.text}")):
            spans = [span for order in ("dmy", "mdy") if (span := _span(_plain(remark.text), order))]
            if spans:
                yield DatedRemark(remark.place, remark.text, spans, remark.is_file_name)


def other_day_problem(remarks: Sequence[DatedRemark], days: Sequence[date]) -> Problem | None:
    """For one sheet, whose values would hold on all these days."""
    for remark in remarks:
        outside = [[day for day in days if not first <= day <= last] for first, last in remark.spans]
        is_day_of_saving = remark.is_file_name and any(
            first > max(days, default=first) for first, _last in remark.spans
        )
        if all(outside) and not is_day_of_saving:
            cause = _(
                "{text} dates this table, but with no column of dates its values would also hold on {day}",
                text=quoted(remark.text),
                day=outside[0][0],
            )
            remedy = _("Put the dates in a column named date. If the values hold on every day, remove this.")
            return Problem(remark.place, cause, remedy)
    return None


def _plain(text: str) -> str:
    return " ".join(without_accents(text[:500]).replace("_", " ").split())


def _span(text: str, order: str) -> tuple[date, date] | None:
    """From the first to the last day that a text names."""
    days = []
    for found in _DATE.finditer(text):
        written = re.sub(r"^([a-z]+) (\d\d?)\b,?", r"\2 \1", found[0].rpartition(" al ")[2])
        with suppress(CellError, ValueError):  # a figure that only looks like a date
            day, _hour = parse_moment(written, order, monthly=True)
            days.append(day)
            if found["month"]:
                days.append(day.replace(day=monthrange(day.year, day.month)[1]))
            if found["since"]:
                days.append(day.replace(day=int(found["since"])))
    return (min(days), max(days)) if days else None
