"""Print a document as JSON, with numbers as exact strings."""

import json
from datetime import date
from decimal import Decimal
from typing import Any

from cregla.language.numbers import plain


def jsonable(value: Any) -> Any:
    """A whole number of centavos keeps its two places."""
    if isinstance(value, Decimal):
        return f"{value if value else abs(value):f}" if value.as_tuple().exponent == -2 else plain(value)
    return str(value) if isinstance(value, date) else value


def print_json(document: object) -> None:
    """Decimals, dates and paths become strings."""
    print(json.dumps(document, indent=2, ensure_ascii=False, default=lambda value: str(jsonable(value))))
