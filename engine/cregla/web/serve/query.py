"""Read the query of an address. What is not understood is refused, never ignored."""

import re
from collections.abc import Collection
from datetime import date

from werkzeug.datastructures import MultiDict

from cregla.errors import refusal, suggest
from cregla.wording import _

Arguments = MultiDict[str, str]


class Query:
    def __init__(self, arguments: Arguments, allowed: Collection[str]) -> None:
        for name, values in arguments.lists():
            if name not in allowed:
                raise refusal(name, _("unknown parameter"), suggest(name, allowed))
            if len(values) > 1:
                raise refusal(name, _("it is given more than once"))
        # A form sends its empty fields too.
        self._given = {name: value for name, value in arguments.items() if value}

    def text(self, name: str) -> str | None:
        return self._given.get(name)

    def choice(self, name: str, options: Collection[str]) -> str | None:
        if (text := self.text(name)) and text not in options:
            raise refusal(name, _("{text} is not one of this run's", text=text), suggest(text, options))
        return text

    def number(self, name: str, lowest: int, highest: int) -> int | None:
        if (text := self.text(name)) is None:
            return None
        if not re.fullmatch("[0-9]{1,9}", text) or not lowest <= int(text) <= highest:
            cause = _(
                "{text} is not a whole number from {lowest} to {highest}",
                text=text,
                lowest=lowest,
                highest=highest,
            )
            raise refusal(name, cause)
        return int(text)

    def day(self, name: str) -> date | None:
        try:
            return date.fromisoformat(text) if (text := self.text(name)) else None
        except ValueError:
            remedy = _("Write year, month and day: 2024-04-30.")
            raise refusal(name, _("{text} is not a date", text=text), remedy) from None
