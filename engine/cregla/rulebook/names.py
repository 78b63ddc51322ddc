"""Find what a name stands for, in English or Spanish, whatever its case, accents or spaces."""

import re
import unicodedata
from collections.abc import Iterable, Mapping, Sequence
from functools import lru_cache

from cregla.wording import language

SPANISH_BOOLEANS = {"verdadero": "true", "si": "true", "falso": "false", "no": "false"}


@lru_cache(maxsize=8192)
def folded(text: str) -> str:
    """The form in which names are compared.

    >>> folded("Reconciliación  negativa")
    'reconciliacion_negativa'
    """
    letters = (char for char in unicodedata.normalize("NFKD", text) if not unicodedata.combining(char))
    return re.sub(r"[\s_]+", "_", "".join(letters).casefold().strip())


class Names:
    """Ids, with the Spanish names of each. An id is never hidden by another thing's Spanish name."""

    def __init__(self, ids: Iterable[str], spanish: Mapping[str, Sequence[str]]) -> None:
        self._ids = dict.fromkeys(ids)
        self._by_folded = {folded(name): id_ for id_ in self._ids for name in spanish.get(id_, ())}
        self._by_folded |= {folded(id_): id_ for id_ in self._ids}
        self._spanish = {id_: spanish.get(id_, ()) for id_ in self._ids}

    def id_of(self, text: str) -> str | None:
        return text if text in self._ids else self._by_folded.get(folded(text))

    def resolved(self, text: str) -> str:
        """The id; or the text itself when it names nothing, for a later check to refuse."""
        return self.id_of(text) or text

    def spanish(self, id_: str) -> str | None:
        """The first of its Spanish names that leads back to it."""
        usable = (name for name in self._spanish.get(id_, ()) if self.id_of(name) == id_)
        return next(("_".join(name.split()) for name in usable), None)

    def local(self, id_: str) -> str:
        """The name to type, in the reader's language."""
        return (self.spanish(id_) or id_) if language() == "es" else id_

    def spellings(self) -> list[str]:
        """Every name that a wrong one may have been meant for."""
        return list(dict.fromkeys([*self._ids, *filter(None, map(self.spanish, self._ids))]))


PERIODS = Names(("hour", "day", "month"), {"hour": ["hora"], "day": ["día"], "month": ["mes"]})
