"""Find the articles, annexes, numerals and literals of a plain-text copy of a norm.

Showing the wrong words beside a rule is worse than showing none, so a heading that stands twice is
not chosen between.
"""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from cregla.web.site.texts.locator import ANNEX_NAME, Step, annex_key
from cregla.wording import _

_MARKS = r"[\s#*>-]*"  # indentation, and what a conversion to Markdown leaves
_QUOTED = rf'{_MARKS}["“«]?\s*'
_ARTICLE = re.compile(
    rf"{_MARKS}(?:ART[IÍ]CULO|Art[ií]culo)\s+(\d{{1,4}})(\s?[º°]|o\b)?(?![\w])(?!\s+del?\s)"
)
_ANNEX = re.compile(rf"{_QUOTED}(?:ANEXO|Anexo)\s+(?:No\.\s*)?({ANNEX_NAME})(?!\s*,|\s+[a-z])")
_CLOSING = re.compile(rf"{_MARKS}(?:PUBL[IÍ]QUESE|COMUN[IÍ]QUESE|NOTIF[IÍ]QUESE)\b", re.IGNORECASE)
_PARAGRAPH = re.compile(rf"{_QUOTED}(?:PAR[AÁ]GRAFO|Par[aá]grafo)\b\s*(\d{{0,3}})")
_NUMERAL = re.compile(rf"{_QUOTED}(\d{{1,2}}(?:\.\d{{1,2}})*)\.?\s+\**[A-ZÁÉÍÓÚ<]")
_LITERAL = re.compile(rf"{_QUOTED}\(?([a-z])[).]\s")
_LEAST_REPEATS = 3
_SHORTEST_HEADER = 25


class NotLocatedError(Exception):
    def __init__(self, step: Step | None, is_repeated: bool = False) -> None:
        super().__init__(step)
        self.step = step
        self.is_repeated = is_repeated

    def __str__(self) -> str:
        if self.step is None:
            return _("Its locator starts with no article, annex or numeral.")
        part = {
            "article": _("article {name}", name=self.step.name),
            "annex": _("annex {name}", name=self.step.name),
            "paragraph": f"parágrafo {self.step.name}",
            "numeral": f"numeral {self.step.name}",
            "literal": f"literal {self.step.name}",
        }[self.step.kind]
        if self.is_repeated:
            return _("The heading of {part} stands more than once.", part=part)
        return _("No heading for {part} was found.", part=part)


@dataclass(frozen=True)
class _Article:
    line: int
    number: int
    printed: int  # 20, where a scan turned the ordinal of 2º into a zero


class Outline:
    def __init__(self, text: str) -> None:
        self.lines = text.splitlines()
        self.articles = _articles(self.lines)
        self.page_headers = _page_headers(self.lines, self.articles[0].line if self.articles else 0)
        self.whole = range(len(self.lines))

    def words(self, span: range) -> str:
        """The lines as they stand, less page headers and the blank lines that those leave."""
        kept = (self.lines[at].rstrip() for at in span if self.lines[at].strip() not in self.page_headers)
        return re.sub(r"\n{3,}", "\n\n", "\n".join(kept)).strip("\n")

    def find(self, path: Sequence[Step]) -> range:
        span = self.whole
        for step in path:
            if step.kind == "article" and span is self.whole:
                span = self._article(step)
            elif step.kind == "annex":
                span = self._annex(step, span)
            elif step.kind == "numeral":
                span = self._numeral(step, span)
            else:
                span = self._listed(step, span)
        return span

    def _headings(self, pattern: re.Pattern[str], span: range) -> list[tuple[int, str]]:
        return [(at, match[1]) for at in span if (match := pattern.match(self.lines[at]))]

    def _until_next_article(self, start: int) -> range:
        ends = [article.line for article in self.articles if article.line > start]
        ends += [at for at in self.whole[start:] if _CLOSING.match(self.lines[at])]
        return range(start, min(ends, default=len(self.lines)))

    def _article(self, step: Step) -> range:
        lines = [article.line for article in self.articles if str(article.number) == step.name]
        return self._until_next_article(_only(step, lines))

    def _annex(self, step: Step, span: range) -> range:
        headings = [(at, annex_key(name)) for at, name in self._headings(_ANNEX, span)]
        start = _only(step, [at for at, name in headings if name == step.name])
        ends = [at for at, _name in headings if at > start]
        return range(start, min(span.stop, self._until_next_article(start).stop, *ends))

    def _numeral(self, step: Step, span: range) -> range:
        headings = self._headings(_NUMERAL, span)
        start = _only(step, [at for at, name in headings if name == step.name])
        # It ends at its next sibling or, failing that, its parent's: a list inside it may count 1, 2, 3.
        numbers = [int(part) for part in step.name.split(".")]
        while numbers:
            following = ".".join(map(str, [*numbers[:-1], numbers.pop() + 1]))
            if ends := [at for at, name in headings if at > start and name == following]:
                return range(start, _only(Step(step.kind, following), ends))
        return self._before_paragraphs(range(start, span.stop))

    def _listed(self, step: Step, span: range) -> range:
        pattern = {"article": _ARTICLE, "paragraph": _PARAGRAPH, "literal": _LITERAL}[step.kind]
        if step.kind == "literal":
            span = self._before_paragraphs(span)
        headings = self._headings(pattern, span[1:])
        start = _only(step, [at for at, name in headings if (name or "1") == step.name])
        following = chr(ord(step.name[0]) + 1)
        # Only the next letter ends a literal, since an inner list may hold an i) or a v).
        ends = [at for at, name in headings if at > start and (step.kind != "literal" or name == following)]
        return range(start, min(ends, default=span.stop))

    def _before_paragraphs(self, span: range) -> range:
        return range(
            span.start, min((at for at, _name in self._headings(_PARAGRAPH, span[1:])), default=span.stop)
        )


def _only(step: Step, lines: Sequence[int]) -> int:
    if len(lines) != 1:
        raise NotLocatedError(step, is_repeated=bool(lines))
    return lines[0]


def _articles(lines: Sequence[str]) -> list[_Article]:
    """The norm's own articles: the rising series with most consecutive numbers.

    That leaves out the articles that it quotes from other norms, and reads 20 as 2º only next to 1 or 3.
    """
    best: list[tuple[int, list[_Article]]] = []
    for at, line in enumerate(lines):
        if not (match := _ARTICLE.match(line)):
            continue
        printed, earlier = int(match[1]), list(best)
        may_be_ordinal = not match[2] and printed in range(10, 100, 10)
        for number in (printed, printed // 10) if may_be_ordinal else (printed,):
            # An amending article quotes in lower case where it heads its own in capitals.
            weight = 4 if "ART" in match[0] else 1
            options: list[tuple[int, list[_Article]]] = [(0, [])] if number in (printed, 1) else []
            for score, series in earlier:
                follows = series[-1].number == number - 1
                if follows or (number == printed and series[-1].number < number):
                    options.append((score + 2 * follows, series))
            if options:
                score, series = max(options, key=lambda option: option[0])
                best.append((score + weight, [*series, _Article(at, number, printed)]))
    found = max(best, key=lambda option: option[0], default=(0, []))[1]
    in_capitals = [article for article in found if "ART" in lines[article.line][:30]]
    return in_capitals if 2 * len(in_capitals) > len(found) else found


def _page_headers(lines: Sequence[str], first_article: int) -> frozenset[str]:
    """Lines of the preamble, such as the title, that a scan repeats on each page."""
    counts = Counter(line.strip() for line in lines)
    preamble = {line.strip() for line in lines[:first_article]}
    return frozenset(
        line
        for line in preamble
        if len(line) >= _SHORTEST_HEADER and counts[line] >= _LEAST_REPEATS and not line.startswith("<")
    )
