"""Look a message up in the catalogue, and fill in its {placeholders}.

A Decimal or a date is written in the language's own format. An int is left as it is, since it may be a year
or a line number; only a plural's `count` is grouped.
"""

from collections.abc import Mapping
from datetime import date
from decimal import Decimal
from functools import cache
from gettext import GNUTranslations, NullTranslations
from io import BytesIO
from pathlib import Path

from cregla.wording.formats import day, number
from cregla.wording.languages import language

SPANISH = Path(__file__).parent / "es.po"


def catalogue() -> NullTranslations:
    return _spanish() if language() == "es" else NullTranslations()


@cache
def _spanish() -> NullTranslations:
    # Compiled here, so that the .po file is the only copy and cannot be out of date.
    from babel.messages.mofile import write_mo
    from babel.messages.pofile import read_po

    compiled = BytesIO()
    with SPANISH.open("rb") as source:
        write_mo(compiled, read_po(source))
    return GNUTranslations(BytesIO(compiled.getvalue()))


def localised(values: Mapping[str, object]) -> dict[str, object]:
    return {
        name: number(value)
        if isinstance(value, Decimal)
        else day(value)
        if isinstance(value, date)
        else value
        for name, value in values.items()
    }


def _(message: str, /, **values: object) -> str:
    return catalogue().gettext(message).format_map(localised(values))


def ngettext(one: str, many: str, count: int, /, **values: object) -> str:
    return catalogue().ngettext(one, many, count).format_map(localised({"count": number(count), **values}))


def pgettext(context: str, message: str, /, **values: object) -> str:
    """For an English text that has more than one Spanish."""
    return catalogue().pgettext(context, message).format_map(localised(values))


def N_(message: str) -> str:
    """Marks a message in a constant. Pass it to `_` when it is shown."""
    return message
