"""Match a folder of texts to instruments, and each clause to its passage."""

from dataclasses import dataclass, field
from hashlib import sha256
from pathlib import Path

from cregla.errors import refusal
from cregla.rulebook.model import Clause, Rulebook
from cregla.web.site.texts.locator import read_locator
from cregla.web.site.texts.outline import NotLocatedError, Outline
from cregla.wording import _

_SUFFIXES = (".txt", ".md")


@dataclass(frozen=True)
class Copy:
    file: str
    sha256: str
    outline: Outline

    @property
    def misprints(self) -> list[tuple[int, int]]:
        return [(a.printed, a.number) for a in self.outline.articles if a.printed != a.number]


@dataclass(frozen=True)
class Passage:
    words: str
    first_line: int
    is_exact: bool  # False when the clause is only some part of it


@dataclass
class Texts:
    copies: dict[str, Copy] = field(default_factory=dict)  # by instrument
    passages: dict[str, list[Passage]] = field(default_factory=dict)  # by clause
    not_located: dict[str, NotLocatedError] = field(default_factory=dict)  # by clause, with the reason
    unused_files: list[str] = field(default_factory=list)

    def locate(self, clause: Clause, outline: Outline) -> None:
        reference = read_locator(clause.spec.locator)
        try:
            spans = [outline.find(path) for path in reference.paths]
        except NotLocatedError as error:
            self.not_located[clause.id] = error
            return
        if not spans:
            self.not_located[clause.id] = NotLocatedError(None)
            return
        self.passages[clause.id] = [Passage(outline.words(s), s.start + 1, reference.is_whole) for s in spans]


def _decode(content: bytes, file: str) -> str:
    # Word and Notepad save plain text in any of these.
    for encoding in ("utf-16",) if content[:2] in (b"\xff\xfe", b"\xfe\xff") else ("utf-8-sig", "cp1252"):
        try:
            text = content.decode(encoding)
        except UnicodeDecodeError:
            continue
        if "\0" not in text and not text.startswith("%PDF"):
            return text
    raise refusal(f"--texts {file}", _("this is not plain text"), _("Save the document as text, in UTF-8."))


def attach_texts(folder: Path, rulebook: Rulebook) -> Texts:
    """Read each file of the folder that is named after an instrument, such as creg-198-1997.txt."""
    if not folder.is_dir():
        raise refusal(
            f"--texts {folder}", _("no such folder"), _("Name a folder of files like creg-198-1997.txt.")
        )
    texts = Texts()
    for path in sorted(path for path in folder.iterdir() if path.is_file() and not path.name.startswith(".")):
        instrument = path.stem.lower()
        if instrument not in rulebook.instruments or path.suffix.lower() not in _SUFFIXES:
            texts.unused_files.append(path.name)
        elif instrument in texts.copies:
            cause = _(
                "{file} is also a copy of {instrument}",
                file=texts.copies[instrument].file,
                instrument=instrument,
            )
            raise refusal(f"--texts {path.name}", cause, _("Keep one of the two files."))
        else:
            content = path.read_bytes()
            outline = Outline(_decode(content, path.name))
            texts.copies[instrument] = Copy(path.name, sha256(content).hexdigest(), outline)
    for clause in rulebook.clauses.values():
        if copy := texts.copies.get(clause.instrument.id):
            texts.locate(clause, copy.outline)
    return texts
