"""Which language is being spoken."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

LANGUAGES = ("en", "es")
VARIABLE = "CREGLA_LANG"

_chosen: ContextVar[str | None] = ContextVar("language", default=None)


def language() -> str:
    """The one chosen; failing that CREGLA_LANG's, which may name a locale such as es_CO; else English."""
    wanted = (_chosen.get() or os.environ.get(VARIABLE, "")).strip()[:2].lower()
    return wanted if wanted in LANGUAGES else "en"


def choose_language(lang: str) -> None:
    """Until the enclosing `speaking` block ends."""
    _chosen.set(lang)


@contextmanager
def speaking(lang: str | None) -> Iterator[None]:
    """None keeps the present language. A new thread does not inherit the choice."""
    token = _chosen.set(lang or _chosen.get())
    try:
        yield
    finally:
        _chosen.reset(token)
