"""Compare words as people do: without regard to accents, case or spacing."""

import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache


def fold(text: str) -> str:
    return "".join(without_accents(text).split())


def without_accents(text: str) -> str:
    """In lower case."""
    if text.isascii():
        return text.lower()
    letters = unicodedata.normalize("NFKD", text).casefold()
    return "".join(c for c in letters if unicodedata.category(c) not in ("Mn", "Cf"))


@lru_cache(maxsize=4096)
def heading(text: str) -> str:
    """A title or a column's name, which people also punctuate freely."""
    return re.sub(r"[\W_]", "", fold(text))


def some(words: Iterable[str], most: int = 8) -> str:
    listed = list(words)
    rest = f" (+{len(listed) - most})" if len(listed) > most else ""
    return ", ".join(listed[:most]) + rest


def quoted(value: object) -> str:
    """A cell's content, safe to print in a message."""
    text = str(value)
    return repr(text if len(text) <= 40 else text[:40] + "…")
