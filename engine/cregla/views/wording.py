"""Speak to the reader in Spanish or English, with that language's number format."""

from dataclasses import dataclass
from datetime import date
from decimal import ROUND_HALF_UP, Decimal
from typing import Any

from cregla.language.numbers import EXACT, plain
from cregla.language.tree import Scalar
from cregla.rulebook.fields import Text

_COLOMBIAN = str.maketrans(",.", ".,")
_EVIDENCE = {
    "text": ("read in its text", "leído en su texto"),
    "secondary": ("from a secondary source", "de una fuente secundaria"),
    "data": ("inferred from published data", "inferido de datos publicados"),
    "unverified": ("unverified", "sin verificar"),
}


def jsonable(value: Any) -> Any:
    """Numbers as exact strings; a whole number of centavos keeps its two places."""
    if isinstance(value, Decimal):
        return f"{value if value else abs(value):f}" if value.as_tuple().exponent == -2 else plain(value)
    return str(value) if isinstance(value, date) else value


@dataclass(frozen=True)
class Voice:
    lang: str = "en"

    def say(self, en: str, es: str) -> str:
        return es if self.lang == "es" else en

    def text(self, text: Text) -> str:
        return text.in_(self.lang)

    def number(self, value: Decimal | int, places: int | None = None) -> str:
        """With `places`, rounded half away from zero; otherwise every significant digit."""
        number = Decimal(plain(Decimal(value)))
        if places is not None:
            number = number.quantize(Decimal(1).scaleb(-places), ROUND_HALF_UP, EXACT)
        text = f"{number if number else abs(number):,f}"
        return text.translate(_COLOMBIAN) if self.lang == "es" else text

    def pesos(self, amount: Decimal) -> str:
        return self.number(amount, 2)

    def value(self, value: Scalar | None) -> str:
        if value is None:
            return self.say("missing", "faltante")
        if isinstance(value, bool):
            return self.say("yes", "sí") if value else self.say("no", "no")
        return value if isinstance(value, str) else self.number(value)

    def evidence(self, level: str) -> str:
        return self.say(*_EVIDENCE[level])
