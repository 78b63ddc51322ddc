"""Bring the Spanish catalogue into step with the messages in the source: `make messages`."""

from pathlib import Path

from babel.messages.catalog import Catalog
from babel.messages.extract import extract_from_dir
from babel.messages.pofile import read_po, write_po

from cregla.wording.messages import SPANISH

_PACKAGE = Path(__file__).parents[1]
_SOURCES = [("**.py", "python"), ("**.html", "jinja2"), ("**.jinja", "jinja2")]
_OPTIONS = {pattern: {"silent": "false"} for pattern, method in _SOURCES if method == "jinja2"}


def messages_in_source() -> Catalog:
    found = Catalog()
    for *_place, message, _comments, context in extract_from_dir(_PACKAGE, _SOURCES, _OPTIONS):
        found.add(message, context=context)
    return found


def read_spanish() -> Catalog:
    with SPANISH.open("rb") as source:
        return read_po(source)


def updated_spanish() -> Catalog:
    spanish = read_spanish()
    spanish.update(messages_in_source(), no_fuzzy_matching=True, update_creation_date=False)
    return spanish


def write_spanish(spanish: Catalog) -> None:
    with SPANISH.open("wb") as target:
        write_po(target, spanish, width=110, no_location=True, sort_output=True, ignore_obsolete=True)


if __name__ == "__main__":
    write_spanish(updated_spanish())
