"""Dates as people and spreadsheets write them. One that could be read two ways is never guessed."""

import re
from collections.abc import Iterable
from datetime import date, timedelta
from decimal import Decimal

from cregla.facts import limits
from cregla.facts.spelling import fold, quoted
from cregla.wording import N_, _

_MONTHS = (
    "enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre",
    "january february march april may june july august september october november december",
)
MONTH_NUMBERS = {"sept": 9, "set": 9, "setiembre": 9} | {
    spelling: number
    for names in _MONTHS
    for number, name in enumerate(names.split(), 1)
    for spelling in (name, name[:3])
}
_TIME = re.compile(
    r"[T\s,]+(\d{1,2}):(\d\d)(?::(\d\d)(?:\.\d+)?)?\s*(?:([ap])\.?\s?m\.?)?\s*(z|utc|[+-]\d\d:?\d\d)?$",
    re.IGNORECASE,
)
_YEAR_LAST = re.compile(r"(\d{1,2})[/.-](\d{1,2})[/.-](\d{4}|\d\d)(?!\d)")
_SERIAL = re.compile(r"[3-6][0-9]{4}(?:[.,][0-9]{1,20})?")
_SERIAL_ZERO = date(1899, 12, 30)  # a spreadsheet's day 0
_CENTURY_PIVOT = 69  # two-digit years, as POSIX reads them
_HOW = N_("Write it as 2024-04-29.")


class CellError(Exception):
    """What is wrong with a cell. The caller knows where it is."""

    def __init__(self, cause: str, remedy: str = "", *, needs_option: bool = False) -> None:
        super().__init__(cause, remedy)
        self.cause, self.remedy = cause, remedy
        self.needs_option = needs_option  # which would settle every such cell


def shown_order(texts: Iterable[str]) -> str | None:
    """The order that these dates prove, by a day above 12, if they prove just one."""
    orders = set()
    for text in texts:
        if match := _YEAR_LAST.match(text):
            first, second = int(match[1]), int(match[2])
            if (first > 12) != (second > 12):
                orders.add("dmy" if first > 12 else "mdy")
    return orders.pop() if len(orders) == 1 else None


def order_of_months(texts: Iterable[str]) -> str | None:
    """The order in which every date is a month's first day, as the dates of monthly values are."""
    pairs = [(int(match[1]), int(match[2])) for match in map(_YEAR_LAST.match, texts) if match]
    orders = [order for at, order in enumerate(("dmy", "mdy")) if all(pair[at] == 1 for pair in pairs)]
    return orders[0] if len(orders) == 1 else None


def parse_moment(text: str, order: str | None, *, monthly: bool) -> tuple[date, int]:
    """The day, and the hour from 1 to 24 that starts at the time given, if any."""
    written, hour = text, 0
    if serial := _SERIAL.fullmatch(text):
        days, minutes = divmod(round(Decimal(serial[0].replace(",", ".")) * 24 * 60), 24 * 60)
        text = written = f"{_SERIAL_ZERO + timedelta(days)} {minutes // 60}:{minutes % 60:02}"
    if time := _TIME.search(text[:80]):
        written, hour = text[: time.start()], int(time[1])
        if time[4] and hour <= 12:
            hour = hour % 12 + (12 if time[4].lower() == "p" else 0)
        if hour > 23 or int(time[2]) or int(time[3] or 0):
            raise CellError(
                _("{cell} is not the start of an hour", cell=quoted(text)),
                _("Times run from 00:00 to 23:00."),
            )
        if time[5] and time[5].replace(":", "") != "-0500":
            raise CellError(
                _("{cell} is not in Colombian time", cell=quoted(text)), _("Write local time, with no zone.")
            )
    try:
        day = _parse_day(written, order, monthly)
    except (ValueError, OverflowError):
        raise CellError(_("{cell} is not a date", cell=quoted(text)), _(_HOW)) from None
    if not limits.FIRST_YEAR <= day.year <= limits.LAST_YEAR:
        raise CellError(
            _(
                "{cell} is not between {first} and {last}",
                cell=quoted(text),
                first=limits.FIRST_YEAR,
                last=limits.LAST_YEAR,
            ),
            _(_HOW),
        )
    return day, hour + 1


def _parse_day(text: str, order: str | None, monthly: bool) -> date:
    if match := _YEAR_LAST.fullmatch(text):
        first, second = int(match[1]), int(match[2])
        if order is None and first != second and max(first, second) <= 12:
            remedy = _("Pass --date-order dmy if the day comes first, or --date-order mdy if the month does.")
            raise CellError(
                _("{cell} could have its day or its month first", cell=quoted(text)),
                remedy,
                needs_option=True,
            )
        if order is None and first != second:
            raise CellError(_("some dates here have the day first and others the month"), _(_HOW))
        day, month = (second, first) if order == "mdy" else (first, second)
        return date(_year(match[3]), month, day)
    if re.fullmatch(r"\d{8}", text):
        return date(int(text[:4]), int(text[4:6]), int(text[6:]))
    words = [fold(word) for word in re.findall(r"\d+|[^\W\d_]+", text) if word.lower() not in ("de", "del")]
    numbers = [word for word in words if word.isdigit()]
    named = [MONTH_NUMBERS.get(word, 0) for word in words if not word.isdigit()]
    if len(words) == 2 and monthly:
        numbers.sort(key=len, reverse=True)
        if numbers and len(numbers[0]) == 4:
            return date(int(numbers[0]), named[0] if named else int(numbers[1]), 1)
    elif len(words) == 3 and len(named) <= 1:
        if len(numbers[0]) == 4:
            return date(int(numbers[0]), named[0] if named else int(numbers[1]), int(numbers[-1]))
        if named:
            return date(_year(numbers[1]), named[0], int(numbers[0]))
    raise ValueError(text)


def _year(digits: str) -> int:
    year = int(digits)
    return year + (1900 if year >= _CENTURY_PIVOT else 2000) if len(digits) == 2 else year


def parse_hour(text: str) -> int:
    match = re.fullmatch(r"(?i)(?:h|hora|hour)? ?(\d{1,2})(?:[.,]0+)?", text)
    if match and 1 <= int(match[1]) <= 24:
        return int(match[1])
    raise CellError(
        _("{cell} is not an hour", cell=quoted(text)),
        _("Hours are numbered 1 to 24; hour 1 starts at midnight."),
    )
