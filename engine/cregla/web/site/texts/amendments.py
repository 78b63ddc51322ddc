"""Which resolution a text is, which others its notes say have amended it, and which it amends."""

import re
from collections.abc import Iterable
from dataclasses import dataclass

_NUMBER = r"(?:CREG\W{0,3})?(?:N[oº°]\.?\s*|N[UÚ]MERO\s+)?(\d{1,3})(?:[\s-](\d{1,3}))?\s+de\s+(\d{4})"
_HEADING = re.compile(rf"^\W*RESOLUCI[OÓ]N\s+{_NUMBER}", re.IGNORECASE | re.MULTILINE)
_RESOLUTION = re.compile(rf"Resoluci[oó]n\s+{_NUMBER}", re.IGNORECASE)
_CHANGED = r"(?:modificad|derogad|adicionad|subrogad|sustituid|suspendid|aclarad|corregid|reemplazad)[oa]s?\b"
# The Gestor puts a note between < and >, or in a box whose entries start with a dash.
_NOTE = re.compile(
    rf"<([^<>]{{0,200}}?{_CHANGED}[^<>]{{0,600}})>|^- (\w+ {_CHANGED}.*)", re.IGNORECASE | re.MULTILINE
)
# A verb that enacts a change, and the rest of its sentence. Participles only tell of earlier changes.
_ENACTED = re.compile(
    r"\b(?:(?:modif[ií](?:c|qu)|adici[oó]n|der[oó]gu?|subr[oó]gu?)(?:ar|[ae]n?se|an?)"
    r"|sustit[uú](?:ir|y[ae]n?se|yen?))\b(?:[^.:;]|\.(?=\s*\d)|(?<=\d[oº°])\.){0,400}",
    re.IGNORECASE,
)
_RECITALS = re.compile(r"\bCONSIDERANDO\b.*?\bRESUELVE\b", re.DOTALL)
_HEADING_WITHIN = 3000  # characters


@dataclass(frozen=True, order=True)
class Citation:
    year: int
    number: tuple[int, ...]  # from 2022 on, in two parts

    @classmethod
    def of(cls, match: re.Match[str]) -> "Citation":
        return cls(int(match[3]), tuple(int(part) for part in match.groups()[:2] if part))

    @property
    def id(self) -> str:
        return "-".join(["creg", *(f"{part:03}" for part in self.number), str(self.year)])

    def __str__(self) -> str:
        return f"CREG {' '.join(f'{part:03}' for part in self.number)}/{self.year}"


def citation_of(text: str) -> Citation | None:
    """
    >>> citation_of("RESOLUCIÓN 101 66 DE 2024").id
    'creg-101-066-2024'
    """
    heading = _HEADING.search(text[:_HEADING_WITHIN])
    return Citation.of(heading) if heading else None


def amendments_in(text: str) -> dict[Citation, list[str]]:
    """Each amending resolution, oldest first, with the distinct notes that name it."""
    notes = (" ".join((match[1] or match[2]).split()) for match in _NOTE.finditer(text))
    return _by_resolution(text, ((named, note) for note in notes for named in _RESOLUTION.finditer(note)))


def amended_by(text: str) -> dict[Citation, list[str]]:
    """Each resolution that the text seems to amend or repeal, oldest first, with the words that say so.

    >>> [str(each) for each in amended_by("Deróguese el numeral 1.1 de la Resolución CREG 24 de 1995.")]
    ['CREG 024/1995']
    >>> amended_by("CONSIDERANDO: Que conviene modificar la Resolución 24 de 1995. RESUELVE:")
    {}
    """
    enacted = _ENACTED.findall(" ".join(_RECITALS.sub(".", _NOTE.sub("", text)).split()))
    mentions = ((named, words[: named.end()]) for words in enacted for named in _RESOLUTION.finditer(words))
    return _by_resolution(text, mentions)


def _by_resolution(text: str, mentions: Iterable[tuple[re.Match[str], str]]) -> dict[Citation, list[str]]:
    """The distinct passages that name each resolution but the text's own, oldest first."""
    found: dict[Citation, dict[str, None]] = {}
    for named, passage in mentions:
        found.setdefault(Citation.of(named), {})[passage] = None
    itself = citation_of(text)
    return {citation: list(found[citation]) for citation in sorted(found) if citation != itself}
