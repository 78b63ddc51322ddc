"""The one number type: 38 digits, 12 of them after the point."""

from decimal import ROUND_HALF_EVEN, Context, Decimal, InvalidOperation

from cregla.wording import _

DIGITS = 38
PLACES = 12
SMALLEST = Decimal(1).scaleb(-PLACES)
LIMIT = Decimal(10) ** (DIGITS - PLACES)
CENTAVO = Decimal("0.01")

# Wide enough that nothing rounds before the single rounding at 12 places.
EXACT = Context(prec=3 * DIGITS, rounding=ROUND_HALF_EVEN)


def parse_number(text: str) -> Decimal:
    """Read a number exactly, or raise ValueError saying why it cannot be held."""
    try:
        number = Decimal(text.strip())
    except InvalidOperation:
        raise ValueError(_("{text!r} is not a number", text=text)) from None
    if not number.is_finite() or number.copy_abs() >= LIMIT:
        raise ValueError(
            _(
                "{text} is out of range: a number has at most {digits} whole digits",
                text=text,
                digits=DIGITS - PLACES,
            )
        )
    if number.quantize(SMALLEST, context=EXACT) != number:
        raise ValueError(_("{text} has more than {places} decimal places", text=text, places=PLACES))
    return Decimal(plain(number))


def plain(number: Decimal) -> str:
    """Every significant digit, with no exponent and no trailing zeros."""
    return format(number.normalize(EXACT), "f") if number else "0"
