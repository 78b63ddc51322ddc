"""What Gherkin refuses, in the reader's language; and what it would pass over in silence.

Gherkin takes any line that it does not know, between a title and the next keyword, for a description.
"""

import re
from collections.abc import Iterator, Mapping
from difflib import get_close_matches
from typing import Any, NamedTuple

from gherkin import errors
from gherkin.dialect import DIALECTS

from cregla.rulebook.names import folded
from cregla.scenarios.steps import has_fixed_wording
from cregla.wording import LANGUAGES, _, listing


def _keywords(*kinds: str) -> set[str]:
    dialects: Any = DIALECTS
    return {folded(word) for lang in LANGUAGES for kind in kinds for word in dialects[lang][kind]}


_TITLES = _keywords("scenario", "scenarioOutline", "background", "examples")
_STEPS = _keywords("given", "when", "then", "and", "but") | {"-"}
_SHOWN = {
    "en": (("Feature", "Background", "Scenario", "Scenario Outline", "Examples"), ("Given", "Then", "And")),
    "es": (
        ("Característica", "Antecedentes", "Escenario", "Esquema del escenario", "Ejemplos"),
        ("Dado", "Entonces", "Y"),
    ),
}
_IS = r" (?:is|es) "
_NUMBER = r"(?:[-+]?(?:\d[\d.,]*)?\d(?: ?[\w%/$]+)?|<\w+>|true|false|verdadero|falso)"
_ID = r"(?:que )?\w+_\w+(?: (?:of|de|in|en|on|el) [^,;]+)?"
# Prose may start with "and" or "y", so only what goes on like a step counts.
_AFTER_A_KEYWORD = re.compile(rf"[^,;.]+{_IS}{_NUMBER}|(?:{_ID}|que \w+|(?:que )?\w+ (?:of|de) \S+){_IS}\w+")
_AFTER_ANY_WORD = re.compile(rf"(?:\S+ )?{_ID}{_IS}{_NUMBER}")


class PassedOver(NamedTuple):
    line: int
    title: str
    cause: str
    remedy: str


def syntax_fault(error: errors.ParserError, text: str) -> tuple[int, str, str]:
    """The line, cause and remedy of the first thing that Gherkin refused."""
    first = getattr(error, "errors", [error])[0]
    line = getattr(first, "location", {}).get("line", 1)
    written = "".join(text.split("\n")[line - 1 : line]).strip()
    match first:
        case errors.NoSuchLanguageException():
            cause = _(
                "not valid Gherkin: the language {name} is unknown", name=written.partition(":")[2].strip()
            )
            return line, cause, _("A file in Spanish starts with `# language: es`.")
        case errors.UnexpectedEOFException():
            remedy = _("Close each block of text, and follow each tag with a scenario.")
            return line, _("not valid Gherkin: the file ends too soon"), remedy
        case errors.AstBuilderException():
            cause = _("not valid Gherkin: this row has more or fewer cells than the table's first")
            return line, cause, _("Start and end each row with |.")
    return line, _("not valid Gherkin: {text!r} cannot stand here", text=written), _how_lines_start(text)


def passed_over(node: Mapping[str, Any], text: str) -> Iterator[PassedOver]:
    """Of one feature, rule, background, scenario or table of examples."""
    if "description" not in node:
        return
    start = node["location"]["line"]
    described = [line.strip() for line in node["description"].split("\n") if line.strip()]
    titles = [line for line in described if _looks_like_a_title(line, may_be_prose="children" in node)]
    if missed := titles or list(filter(_looks_like_a_step, described))[:1]:
        lines = [line.strip() for line in text.split("\n")]
        remedy = _("{how} If it is a note, start it with #.", how=_how_lines_start(text))
        for written in missed:
            start = lines.index(written, start) + 1 if written in lines[start:] else start
            cause = _("{text!r} is read as a description, so it is never run", text=written)
            yield PassedOver(start, written, cause, remedy)
    elif "tableBody" in node and not node["tableBody"]:
        cause = _("these examples have no rows, so the scenario is never run")
        remedy = _("Add a table: a row of names, then a row for each example.")
        yield PassedOver(start, node["name"] or node["keyword"], cause, remedy)


def _looks_like_a_title(line: str, *, may_be_prose: bool) -> bool:
    head = re.match(r"(\D+?)[\s\d]*[:：;]", line)
    # "Examples:" may introduce a feature's prose. Any steps beneath it are still noticed.
    if head is None or (may_be_prose and folded(head[1]).endswith("s")):
        return False
    return bool(get_close_matches(folded(head[1]), _TITLES, cutoff=0.85))


def _looks_like_a_step(line: str) -> bool:
    line = " ".join(line.split())
    first, _space, rest = line.partition(" ")
    word = folded(first).rstrip(":,")
    has_keyword = word != "the" and get_close_matches(word, _STEPS, cutoff=0.8)
    return bool(
        has_fixed_wording(line)
        or has_fixed_wording(rest)
        or _AFTER_ANY_WORD.fullmatch(line)
        or (has_keyword and _AFTER_A_KEYWORD.fullmatch(rest))
    )


def _how_lines_start(text: str) -> str:
    is_spanish = re.search(r"(?im)^\s*(#\s*language\s*:\s*es|caracter[ií]stica)\b", text)
    titles, steps = _SHOWN["es" if is_spanish else "en"]
    return _(
        "A title starts with {titles}; a step, with {steps} and a space. Mind the capital letter. "
        "A file in Spanish starts with `# language: es`.",
        titles=listing((f"`{title}:`" for title in titles), choice=True),
        steps=listing((f"`{step}`" for step in steps), choice=True),
    )
