"""XM's daily dispatch files: OFEI, dAGC, dDEC and iMAR. They have no header, and most have no date."""

import re
from datetime import date

from cregla.errors import refusal
from cregla.facts.catalogue import TOTAL_ROW, entries
from cregla.facts.layouts.layout import HOURS, Field, Layout, Shape, known_entries
from cregla.facts.layouts.offer_units import with_unit_owners
from cregla.facts.options import ReadOptions
from cregla.facts.sheets.sheet import InputFile, Sheet
from cregla.facts.sheets.text import detect_encoding, open_text
from cregla.facts.spelling import fold, heading
from cregla.language.grain import SYSTEM
from cregla.rulebook.vocabulary import Vocabulary
from cregla.wording import N_, _

OFFERS = "OFEI"
_ISO_DAY = re.compile(r"(\d{4})-?(\d\d)-?(\d\d)")
_NAMED_DAY = re.compile(r"^[a-z]{4}(\d\d)(\d\d)(?!\d)", re.IGNORECASE)


def recognise(sheet: Sheet, vocabulary: Vocabulary, options: ReadOptions) -> Layout | None:
    table = _table(sheet)
    if table is None:
        return None
    first = 3 if table == OFFERS else 2  # an offer's name is followed by its type of record
    fields = []
    for entry, quantity in known_entries("daily", vocabulary):
        if entry.table == table:
            columns = range(first, first + (len(HOURS) if entry.per == "hour" else 1))
            entity = None if quantity.grain.entity == SYSTEM else 1
            where = {first - 1: entry.column} if entry.column and entry.takes != TOTAL_ROW else {}
            about = entry.unit or None, entry.absent, where, entry.takes
            fields.append(Field(quantity, columns, entry.per, entity, *about, ends_row=True))
    selector = first - 1 if any(field.where for field in fields) else None
    day = operating_day(sheet, options)
    prepare = with_unit_owners if table == OFFERS else None
    return Layout(
        "daily",
        table,
        _header_row(sheet),
        first - 1 + len(HOURS),
        fields,
        day=day,
        selector=selector,
        prepare=prepare,
    )


def is_offers(sheet: Sheet) -> bool:
    starts = [fold(row[0]) for row in sheet.head if row]
    return any(start.startswith("ofertasinicialespara") for start in starts) or (
        any(start.startswith("agente:") for start in starts) and any(len(row) > 2 for row in sheet.head)
    )


def _table(sheet: Sheet) -> str | None:
    if sheet.named_columns:
        return None
    if is_offers(sheet):
        return OFFERS
    # Any other table as wide has a header of words above its figures.
    wide = [row for row in sheet.head if len(row) > len(HOURS) // 2 and any(row[1:])]
    if not wide or not any(map(_is_figure, wide[0][1:])):
        return None
    labels = {heading(row[0]) for row in wide}
    # The schedule and the AGC allocation look alike, so only the name tells them apart.
    for entry in entries():
        if entry.format == "daily" and entry.table != OFFERS:
            # The whole word: a longer name, such as dAGCUNIDAD, is another table.
            named = entry.table.lower() in re.findall("[a-z]+", sheet.file.path.name.lower())
            if named or (entry.column and not entry.takes and heading(entry.column) in labels):
                return entry.table
    return None


def _is_figure(cell: str) -> bool:
    return bool(re.match(r"['$ +-]*\d", cell))


def _header_row(sheet: Sheet) -> int:
    """XM writes none, but a row of hour numbers that someone added must not pass for a plant."""
    for number, row in enumerate(sheet.head, 1):
        if any(map(_is_figure, row[1:])):
            hours = [int(cell) for cell in row[1:] if cell.isascii() and cell.isdigit() and len(cell) < 3]
            return number if hours in (list(HOURS), [hour - 1 for hour in HOURS]) else 0
    return 0


def operating_day(sheet: Sheet, options: ReadOptions) -> date:
    """From the file's own title, else the offers beside it, else its folder's name, else the user."""
    if stated := _stated_day(sheet):
        return stated
    path = sheet.file.path.absolute()
    named = _NAMED_DAY.search(path.name)
    candidates = []
    if named:
        for other in sorted(path.parent.iterdir()):
            if other.is_file() and other.name.upper().startswith(OFFERS + named[1] + named[2]):
                file = InputFile(other, other.name)
                candidates.append(_stated_day(open_text(file, detect_encoding(file, options.encoding))))
        # A folder for the day; or one for the month, as XM files them.
        candidates += [_day_in(path.parent.name), _day_in(f"{path.parent.name}-{named[2]}")]
    for day in (*candidates, _day_in(path.name), options.day):
        if day and (not named or f"{day:%m%d}" == named[1] + named[2]):
            return day
    if named and options.day:
        cause = _(
            "its name says month {month}, day {day}, but --day says {asked}",
            month=named[1],
            day=named[2],
            asked=options.day,
        )
    else:
        cause = (
            _("it has no date: its name gives the month and day, but not the year")
            if named
            else _("it has no date")
        )
    example = _("YYYY-{month}-{day}", month=named[1] if named else "MM", day=named[2] if named else "DD")
    raise refusal(
        sheet.file.name, cause, _("Pass --day {day}, or put it in a folder named {day}.", day=example)
    )


def _stated_day(sheet: Sheet) -> date | None:
    titles = (row[0] for row in sheet.head if row and fold(row[0]).startswith("ofertasinicialespara"))
    return _day_in(next(titles, ""))


def _day_in(text: str) -> date | None:
    match = _ISO_DAY.search(text)
    try:
        return date(*map(int, match.groups())) if match else None
    except ValueError:
        return None


SHAPE = Shape({"daily": N_("XM daily")}, by_sheet=recognise)
