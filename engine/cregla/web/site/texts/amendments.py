"""Which resolution a text is, and which others its notes say have amended it."""

import re
from dataclasses import dataclass

_NUMBER = r"(?:CREG\W{0,3})?(?:N[oº°]\.?\s*|N[UÚ]MERO\s+)?(\d{1,3})(?:[\s-](\d{1,3}))?\s+de\s+(\d{4})"
_HEADING = re.compile(rf"^\W*RESOLUCI[OÓ]N\s+{_NUMBER}", re.IGNORECASE | re.MULTILINE)
_RESOLUTION = re.compile(rf"Resoluci[oó]n\s+{_NUMBER}", re.IGNORECASE)
_CHANGED = r"(?:modificad|derogad|adicionad|subrogad|sustituid|suspendid|aclarad|corregid|reemplazad)[oa]s?\b"
# The Gestor puts a note between < and >, or in a box whose entries start with a dash.
_NOTE = re.compile(
    rf"<([^<>]{{0,200}}?{_CHANGED}[^<>]{{0,600}})>|^- (\w+ {_CHANGED}.*)", re.IGNORECASE | re.MULTILINE
)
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
    found: dict[Citation, dict[str, None]] = {}
    for match in _NOTE.finditer(text):
        note = " ".join((match[1] or match[2]).split())
        for named in _RESOLUTION.finditer(note):
            found.setdefault(Citation.of(named), {})[note] = None
    return {citation: list(found[citation]) for citation in sorted(found) if citation != citation_of(text)}
