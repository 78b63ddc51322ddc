"""Draw a derivation as a tree in the terminal."""

from collections.abc import Iterator

from rich.console import Group
from rich.text import Text
from rich.tree import Tree

from cregla.render.terminal.report import drawn
from cregla.reports.derivation import Entry
from cregla.reports.explanation import explained
from cregla.reports.explanation_notes import footnotes
from cregla.trace.steps import Explanation
from cregla.wording import _

_STYLES = {"missing": "bold red", "assumed": "bold yellow", "published": "bold magenta"}
_SIGNS = {True: "✓", False: "✗", None: "?"}


def explanation_report(explanation: Explanation) -> Group:
    said = explained(explanation)
    opening = [Text(f"{said.title}, {said.subtitle}", "bold"), *([Text(said.answer)] if said.answer else [])]
    return Group(
        *opening, *drawn(said.notes), Text(), tree(said.tree), Text(), *drawn(footnotes(explanation))
    )


def tree(entry: Entry) -> Tree:
    body = [] if entry.fold else [Text("  ").append(line) for line in _body(entry)]
    branch = Tree(Text("\n").join([_headline(entry), *body]), guide_style="dim")
    branch.children += map(tree, entry.children)
    if entry.not_listed:
        branch.add(Text(entry.not_listed, "dim"))
    return branch


def _headline(entry: Entry) -> Text:
    symbol, where = entry.symbol and f" ({entry.symbol})", entry.where and f" [{entry.where}]"
    text = Text(f"{entry.name or entry.label}{symbol}{where} = ")
    text.append(
        entry.value.upper() if entry.status == "missing" else entry.value, _STYLES.get(entry.status, "bold")
    )
    if entry.origin:
        text.append(f"  ← {entry.origin}", _STYLES.get(entry.status, "green"))
    elif entry.fold:
        text.append(f"  {_('(see above)') if entry.fold == 'repeated' else '…'}", "green")
    return text


def _body(entry: Entry) -> Iterator[Text]:
    if entry.citation:
        yield Text(str(entry.citation), "cyan")
    for condition in entry.conditions:
        symbols, numbers = condition.arithmetic.symbols, condition.arithmetic.numbers
        test = _("{symbols}, here {numbers}", symbols=symbols, numbers=numbers) if numbers else symbols
        yield Text(f"{_SIGNS[condition.holds]} {condition.subject}: {test}", "" if condition.holds else "dim")
    if arithmetic := entry.arithmetic:
        yield Text(" = ".join(filter(None, [arithmetic.symbols, arithmetic.numbers, entry.unrounded])))
    yield from (
        Text(str(remark.text), "yellow" if remark.tone == "caution" else "") for remark in entry.remarks
    )
    yield from (Text(f"{fact.label}: {fact.value}") for fact in entry.details)
