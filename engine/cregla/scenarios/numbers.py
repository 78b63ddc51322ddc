"""Numbers as a scenario writes them: with either decimal mark, with groups of thousands, with a unit."""

import re
from typing import NamedTuple

from cregla.scenarios.step_error import StepError
from cregla.wording import _

_NUMBER = re.compile(
    r"(?P<sign>[-+−]?)(?P<digits>\d+(?:[.,]\d+| \d{3}(?!\d))*)(?P<unit>| ?[%$].*| ?[^\W\d_].*)"
)
_GROUPED = re.compile(
    r"(?P<whole>[1-9]\d{0,2}(?P<mark>[., ])\d{3}(?:(?P=mark)\d{3})*)(?:(?!(?P=mark))[.,](?P<part>\d+))?"
)
_UNGROUPED = re.compile(r"\d+([.,]\d+)?")
_DECIMALS_OR_THOUSANDS = re.compile(r"(?P<whole>[1-9]\d{0,2})(?P<mark>[.,])(?P<part>\d{3})")


class Rewritten(NamedTuple):
    text: str  # with a decimal point and no grouping, then any unit
    caution: str | None = None


def with_decimal_point(text: str, *, in_spanish: bool) -> Rewritten:
    """What is no such number is left as it is, to be refused by what reads it.

    >>> with_decimal_point("1.200,5 MW", in_spanish=True).text
    '1200.5 MW'
    """
    written = _NUMBER.fullmatch(" ".join(text.split()))
    if written is None:
        return Rewritten(text)
    digits, caution = written["digits"], None
    if doubtful := _DECIMALS_OR_THOUSANDS.fullmatch(digits):
        caution = _doubt(doubtful, in_spanish=in_spanish)
    if not doubtful and (grouped := _GROUPED.fullmatch(digits)):
        digits = grouped["whole"].replace(grouped["mark"], "") + (
            f".{grouped['part']}" if grouped["part"] else ""
        )
    elif not _UNGROUPED.fullmatch(digits):
        return Rewritten(text)
    unit = re.sub(r"\$|\bpesos\b", "COP", written["unit"])
    return Rewritten(written["sign"].replace("−", "-") + digits.replace(",", ".") + unit, caution)


def _doubt(number: re.Match[str], *, in_spanish: bool) -> str | None:
    """One mark before three digits may part decimals or thousands: 1.500, or 1,500."""
    if number["mark"] == "." and not in_spanish:
        return None
    ways = {"text": number[0], "thousands": number["whole"] + number["part"], "decimals": f"{number[0]}0"}
    # Decimals seldom end in a zero, and thousands often do.
    if not in_spanish or number["part"].endswith("0"):
        complaint = _(
            "{text} can be read in two ways. For thousands write {thousands}; for decimals, {decimals}.",
            **ways,
        )
        raise StepError(complaint)
    return _(
        "{text} is read as having decimals. For thousands write {thousands}; to confirm, {decimals}.", **ways
    )
