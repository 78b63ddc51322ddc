"""Rewrite the Spanish names in a formula as the ids that the rule language reads."""

import keyword
import re
import unicodedata

from cregla.errors import suggest
from cregla.language.parser import RESERVED
from cregla.language.tree import FormulaError
from cregla.language.types import Type
from cregla.rulebook.names import PERIODS, folded
from cregla.rulebook.vocabulary import Vocabulary
from cregla.wording import _

_WORD = rf"\b(?!(?:{'|'.join(keyword.kwlist)})\b)[^\W\d]\w*"
_QUOTED = r"""(?P<quote>['"])(?P<value>.*?)(?P=quote)"""
_GRAIN = r"(?P<by>\bby\s*=\s*)(?P<grain>\([\w\s,]*\)|\w+)"
# A name may be written with spaces. A function and an option keep their own.
_NAME = rf"(?P<name>{_WORD}(?:\s+{_WORD})*)\b(?!\s*\(|\s*=[^=])"
_PARTS = re.compile(f"{_QUOTED}|{_GRAIN}|{_NAME}")
_BOOLEANS = {"verdadero": "true", "falso": "false"}


def with_ids(text: str, vocabulary: Vocabulary, expected: Type | None) -> str:
    text = unicodedata.normalize("NFC", text)
    read = (vocabulary.named(part["name"]) for part in _PARTS.finditer(text) if part["name"])
    types = [quantity.type for quantity in read if quantity] + ([expected] if expected else [])
    values = {value for type_ in types for value in type_.values or ()}

    def grain_word(word: re.Match[str]) -> str:
        return vocabulary.entity_named(word[0]) or PERIODS.resolved(word[0])

    def rewritten(part: re.Match[str]) -> str:
        if part["quote"]:
            value = vocabulary.value_named(part["value"], values)
            return part[0] if value is None else repr(value)
        if part["by"]:
            return part["by"] + re.sub(r"\w+(\s+\w+)*", grain_word, part["grain"])
        quantity = None if part[0] in RESERVED else vocabulary.named(part[0])
        return quantity.name if quantity else _BOOLEANS.get(folded(part[0]), part[0])

    return _PARTS.sub(rewritten, text)


def in_the_authors_names(error: FormulaError, text: str, vocabulary: Vocabulary) -> FormulaError:
    """The checker knows only ids. Offer Spanish names too, and show no id that was not typed."""
    names, typed = vocabulary.quantity_names, re.findall(r"\w+", text)
    for word in typed:
        if error.cause == _("unknown quantity {name}", name=word):
            return FormulaError(error.cause, suggest(word, names.spellings()))
    cause = re.sub(r"\w+", lambda word: word[0] if word[0] in typed else names.local(word[0]), error.cause)
    return FormulaError(cause, error.remedy)
