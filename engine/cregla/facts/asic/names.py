"""An ASIC file's kind, day and version are only in its name, and its year in a folder's."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date

from cregla.errors import refusal
from cregla.facts.asic.codes import kinds
from cregla.facts.dates import MONTH_NUMBERS
from cregla.facts.sheets.sheet import InputFile
from cregla.facts.spelling import without_accents
from cregla.wording import _

_VERSION = re.compile(r"(?<![a-z])tx(?:[arf]|[0-9]{1,3})(?![a-z0-9])")
_OTHER_KIND = re.compile(r"(?i)([a-z].*?)(?:0[1-9]|1[0-2])(?:[0-3][0-9])?\.tx(?:[arf]|[0-9]{1,3})")
_YEAR = r"(?<![0-9])(?P<year>199[5-9]|20[0-9]{2})"
_NUMBERED = r"(?P<month>0[1-9]|1[0-2])"
_NAMED = rf"(?<![a-z])(?P<month>{'|'.join(MONTH_NUMBERS)})(?![a-z])"
_YEAR_AND_MONTH = (
    rf"{_YEAR}[-_. ]?{_NUMBERED}(?:[0-3][0-9])?(?![0-9])",
    rf"(?<![0-9]){_NUMBERED}[-_. ]{_YEAR}(?![0-9])",
    rf"{_NAMED}(?:[-_. ]|del?)*{_YEAR}(?![0-9])",
    rf"{_YEAR}[-_. ]*{_NAMED}",
    rf"{_YEAR}[-_.](?P<month>[1-9])(?![0-9])",
)
_FOLDERS_ABOVE = 4  # as in 2023/10/public/tx2; a date further up is likelier to be about something else


@dataclass(frozen=True)
class AsicName:
    kind: str
    month: int
    day: int
    version: str | None
    year: int | None = None  # which only a user puts there


def read_name(file: InputFile) -> AsicName | None:
    """For the kinds that are read. Words around the name, such as `Copy of` or `(1)`, do not matter."""
    name = file.path.name.lower()
    kind = "|".join(kinds().names)
    match = re.search(rf"(?<![a-z])({kind})[-_ ]?(?:((?:19|20)\d\d)-?)?(\d\d)-?(\d\d)(?!\d)", name)
    if not match:
        return None
    version = _VERSION.search(name, match.end())
    year = int(match[2]) if match[2] else None
    return AsicName(match[1], int(match[3]), int(match[4]), version[0].upper() if version else None, year)


def other_kind(file: InputFile) -> str | None:
    match = _OTHER_KIND.fullmatch(file.path.name)
    return match[1] if match else None


def operating_day(file: InputFile, name: AsicName, asked: date | None) -> tuple[date, str | None]:
    """The day; and the folder that gave its year, if that folder names no month to confirm it."""
    year, unconfirmed = (name.year, None) if name.year else _year(file, name, asked)
    try:
        return date(year, name.month, name.day), unconfirmed
    except ValueError:
        cause = _(
            "its name says month {month}, day {day}, and {year} has no such day",
            month=name.month,
            day=name.day,
            year=year,
        )
        raise refusal(file.name, cause, _("Give it back the name that XM gave it.")) from None


def _year(file: InputFile, name: AsicName, asked: date | None) -> tuple[int, str | None]:
    month, day = f"{name.month:02}", f"{name.month:02}-{name.day:02}"
    for folder in _folder_names(file.folders[:_FOLDERS_ABOVE]):
        if months := _months_in(folder):
            years = {year for year, named in months if named == name.month}
            if asked and asked.month == name.month and years and asked.year not in years:
                cause = _("--day says {year}, but it is in {folder}", year=str(asked.year), folder=folder)
                raise refusal(
                    file.name, cause, _("Correct --day, or name the folder for the files' own month.")
                )
            if len(years) == 1:
                return years.pop(), None
            if asked and asked.month == name.month:
                return asked.year, None
            cause = _("its name says month {month}, but it is in {folder}", month=name.month, folder=folder)
            remedy = _("Move it to a folder named for its own year and month, or correct its name.")
            raise refusal(file.name, cause, remedy)
        years = set(map(int, re.findall(rf"{_YEAR}(?![0-9])", folder)))
        if len(years) == 1 and not asked:
            return years.pop(), None if folder.isdigit() else folder
    if asked:
        return asked.year, None
    remedy = _(
        "Which year is it? Name its folder or zip YYYY-{month}, or pass --day YYYY-{day}.",
        month=month,
        day=day,
    )
    raise refusal(file.name, _("its name gives the month and day, but not the year"), remedy)


def _folder_names(folders: Sequence[str]) -> Iterator[str]:
    """Nearest first. A month's folder inside a year's counts as one name."""
    for folder, parent in zip(folders, [*folders[1:], ""], strict=False):
        in_year = re.fullmatch(_YEAR, parent) and not re.search(_YEAR, folder)
        yield f"{parent}-{folder}" if in_year and _months_in(f"{parent}-{folder}") else folder


def _months_in(folder: str) -> set[tuple[int, int]]:
    text = without_accents(folder)
    for pattern in _YEAR_AND_MONTH:
        if found := list(re.finditer(pattern, text)):
            return {
                (int(each["year"]), MONTH_NUMBERS.get(each["month"]) or int(each["month"])) for each in found
            }
    return set()
