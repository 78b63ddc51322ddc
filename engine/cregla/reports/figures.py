"""A total that says so when it is missing, or leaves lines out."""

from decimal import Decimal

from cregla.reports.blocks import Bar
from cregla.wording import _, number

MILLION = 1_000_000


def figure(value: Decimal | None, places: int = 2, *, is_complete: bool = True) -> str:
    if value is None:
        return _("missing")
    return number(value, places) if is_complete else _("{amount} (incomplete)", amount=number(value, places))


def bar_in_millions(label: str, pesos: Decimal | None, *, is_complete: bool) -> Bar:
    return Bar(label, pesos, figure(pesos and pesos / MILLION, 1, is_complete=is_complete))
