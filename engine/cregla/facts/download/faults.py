"""Why a request gave no answer worth keeping."""

import re

_QUOTED_CHARACTERS = 200


class RequestError(Exception):
    """Asking again at once would not mend it."""

    def __init__(self, cause: str, remedy: str = "") -> None:
        super().__init__(cause)
        self.cause, self.remedy = cause, remedy


class PassingError(RequestError):
    """Another attempt may succeed."""

    def __init__(self, cause: str, remedy: str = "", *, retry_after: float = 0) -> None:
        super().__init__(cause, remedy)
        self.retry_after = retry_after  # seconds


class BusyError(RequestError):
    """The service asks for a longer wait than is worth making, so nothing more is asked of it."""


def quoted(message: object) -> str:
    """A service's own words, on one short line that is safe to print."""
    printable = "".join(letter if letter.isprintable() else " " for letter in str(message)[:10_000])
    line = re.sub(" +", " ", printable).strip()
    return line if len(line) <= _QUOTED_CHARACTERS else line[:_QUOTED_CHARACTERS] + "…"
