"""Numbers, dates and lists, as each language writes them. Spanish is Colombia's."""

from collections.abc import Iterable
from datetime import date
from decimal import MAX_PREC, ROUND_HALF_UP, Context, Decimal

from cregla.wording.languages import language

_COLOMBIAN = str.maketrans(",.", ".,")
_UNROUNDED = Context(prec=MAX_PREC)


def number(value: Decimal | int, places: int | None = None) -> str:
    """With `places`, rounded half away from zero; otherwise every significant digit."""
    shown = Decimal(value).normalize(_UNROUNDED)
    if places is not None:
        shown = shown.quantize(Decimal(1).scaleb(-places), ROUND_HALF_UP, _UNROUNDED)
    text = f"{shown if shown else shown.copy_abs():,f}"
    return text.translate(_COLOMBIAN) if language() == "es" else text


def pesos(amount: Decimal | int) -> str:
    return number(amount, 2)


def day(value: date) -> str:
    return f"{value.day:02}/{month(value)}" if language() == "es" else value.isoformat()


def month(value: date) -> str:
    return f"{value.month:02}/{value.year:04}" if language() == "es" else value.isoformat()[:7]


def listing(items: Iterable[str], *, choice: bool = False) -> str:
    """`a, b and c`; or, for a `choice`, `a, b or c`."""
    from babel.lists import format_list

    locale = "es_CO" if language() == "es" else "en_GB"
    return format_list(list(items), "or" if choice else "standard", locale)
