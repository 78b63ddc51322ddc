"""Read a clause's locator, such as `art. 1, Anexo CO-4 num. 3 lit. c–e`, as paths into a text."""

import re
from dataclasses import dataclass
from string import ascii_lowercase

ANNEX_NAME = r"(?:[A-Z]{1,2}\s?[-.–]?\s?\d+|[A-Z]|\d+|GENERAL|[Gg]eneral)\b"
_JOIN = r"(?:\s*[-–]\s*|,\s*|,?\s+(?:and|y|to)\s+)"


def _several(one: str) -> str:
    return rf"{one}(?:{_JOIN}{one})*"


_NUMBER = r"\d+(?:\.\d+)*[º°o]?(?![\w/])"
_LETTER = r"\(?[a-z]\b\)?"
_STEPS = re.compile(
    "|".join(
        [
            rf"\b(?i:art(?:s|[ií]culos?|icles?)?)\b\.?\s*(?P<article>{_several(_NUMBER)})",
            rf"\b(?i:anexo|annex)\s+(?P<annex>{ANNEX_NAME})",
            rf"\b(?i:par(?:s|[aá]grafos?)?)\b\.?\s*(?P<paragraph>{_several(_NUMBER)})",
            rf"(?:\b(?i:num(?:s|eral(?:es|s)?)?|secci[oó]n(?:es)?|sections?|sec)\b\.?|§+)?\s*"
            rf"(?<![\w/.(])(?P<numeral>{_several(_NUMBER)})",
            rf"(?:\b(?i:lit(?:s|eral(?:es|s)?)?)\b\.?\s*|(?<=\d)\.?\s*(?=\(?[a-z](?:\)|$|[-–])))"
            rf"(?P<literal>{_several(_LETTER)})",
        ]
    )
)


@dataclass(frozen=True)
class Step:
    kind: str  # article, annex, paragraph, numeral or literal
    name: str


def annex_key(name: str) -> str:
    """CO-4, CO.4 and CO 4 are one annex."""
    return re.sub(r"\W", "", name).upper()


def _names(kind: str, text: str) -> list[str]:
    if kind == "annex":
        return [annex_key(text)]
    _, *parts = re.split(f"({_JOIN})", f", {text}")
    names: list[str] = []
    for join, part in zip(parts[::2], parts[1::2], strict=True):
        name = part.strip("()") if kind == "literal" else part.rstrip("º°o")
        names += _between(names[-1], name) if join.strip() in ("-", "–", "to") else []
        names.append(name)
    return names


def _between(first: str, last: str) -> list[str]:
    if first.isalpha():
        return list(ascii_lowercase[ascii_lowercase.index(first) + 1 : ascii_lowercase.index(last)])
    parent, dot, start = first.rpartition(".")
    end = min(int(last.rpartition(".")[2]), int(start) + 100)
    return [f"{parent}{dot}{at}" for at in range(int(start) + 1, end)]


@dataclass(frozen=True)
class Reference:
    paths: list[tuple[Step, ...]]
    is_whole: bool  # False when the locator goes on, in words, to something smaller


def read_locator(locator: str) -> Reference:
    """Each step lies inside the one before; one of a kind already met starts a new path from there."""
    done: list[tuple[Step, ...]] = []
    paths: list[tuple[Step, ...]] = [()]
    end = 0
    for match in _STEPS.finditer(locator):
        gap, kind = locator[end : match.start()], str(match.lastgroup)
        joined = re.fullmatch(r"\W*(?:and|y)\W*|\s*;\s*", gap)
        if re.search(r"\w", gap) and not joined:
            break  # after other words, a number may be another instrument's
        kinds = [step.kind for step in paths[0]]
        if joined or (kind in kinds and kind != "numeral"):
            done += paths
            outside = 0 if kind in ("article", "annex") else len(kinds) - 1
            paths = [paths[0][: kinds.index(kind) if kind in kinds else outside]]
        paths = [(*path, Step(kind, name)) for path in paths for name in _names(kind, match[kind])]
        end = match.end()
    return Reference([path for path in done + paths if path], not re.search(r"\w", locator[end:]))
