"""A formula as one line of text: in the norm's symbols, and with each input's value in its place."""

import re
from collections.abc import Callable

from cregla.language import tree
from cregla.language.function_kinds import Calculation
from cregla.language.functions import FUNCTIONS
from cregla.language.types import Formula
from cregla.language.writer import write
from cregla.reports.grounds import amount
from cregla.rulebook.vocabulary import Quantity, Vocabulary
from cregla.trace.derivation import Working
from cregla.wording import language, pgettext

_HELD = "\0"
_WORD = re.compile(r"\b[a-z_]+\b|, ")


def symbol_of(quantity: Quantity) -> str:
    """Its name, where the norm gives it no symbol."""
    return quantity.local_name if quantity.symbol == quantity.name else quantity.symbol


def in_symbols(formula: Formula | tree.Node, vocabulary: Vocabulary) -> str:
    node = formula.node if isinstance(formula, Formula) else formula
    return _written(node, vocabulary, lambda part: _leaf(part, vocabulary))


def in_numbers(working: Working, vocabulary: Vocabulary) -> str:
    """A branch not taken stays in symbols."""

    def number(node: tree.Node) -> str | None:
        if node not in working.notes.terms:
            if isinstance(node, tree.Literal) and not isinstance(node.value, str):
                return amount(node.value)
            return None if isinstance(node, tree.Operation) else in_symbols(node, vocabulary)
        value = working.notes.terms[node]
        shown = (isinstance(value, str) and _leaf(tree.Literal(value), vocabulary)) or amount(value)
        return f"({shown})" if shown.startswith("-") else shown

    return _written(working.formula.node, vocabulary, number)


def _leaf(node: tree.Node, vocabulary: Vocabulary) -> str | None:
    if isinstance(node, tree.Reference):
        return symbol_of(vocabulary.quantities[node.name])
    if isinstance(node, tree.Literal) and language() != "en":
        label = vocabulary.labels.get(node.value) if isinstance(node.value, str) else None
        return f"«{label or node.value}»" if isinstance(node.value, str) else amount(node.value)
    return None


def _written(node: tree.Node, vocabulary: Vocabulary, substitute: Callable[[tree.Node], str | None]) -> str:
    """The language's words are translated before the leaves go in, since those hold users' text."""
    if language() == "en":
        return write(node, substitute)
    leaves: list[str] = []

    def hold(part: tree.Node) -> str | None:
        if (text := substitute(part)) is None:
            return None
        leaves.append(text)
        return f"{_HELD}{len(leaves) - 1}{_HELD}"

    words = _words() | {kind: vocabulary.entity_names.local(kind) for kind in vocabulary.entities}
    skeleton = _WORD.sub(lambda word: words.get(word[0], word[0]), write(node, hold))
    return re.sub(f"{_HELD}(\\d+){_HELD}", lambda held: leaves[int(held[1])], skeleton)


def _words() -> dict[str, str]:
    on_page = {
        name: str(entry.on_page) for name, entry in FUNCTIONS.items() if isinstance(entry, Calculation)
    }
    return on_page | {
        ", ": pgettext("formula", ", "),
        "and": pgettext("formula", "and"),
        "or": pgettext("formula", "or"),
        "not": pgettext("formula", "not"),
        "if": pgettext("formula", "if"),
        "else": pgettext("formula", "else"),
        "in": pgettext("formula", "in"),
        "given": pgettext("formula", "given"),
        "previous": pgettext("formula", "previous"),
        "at": pgettext("formula", "at"),
        "since": pgettext("formula", "since"),
        "by": pgettext("formula", "by"),
        "where": pgettext("formula", "where"),
        "order": pgettext("formula", "order"),
        "hour": pgettext("formula", "hour"),
        "day": pgettext("formula", "day"),
        "month": pgettext("formula", "month"),
        "sum_ahead": pgettext("formula", "sum_ahead"),
        "allocate": pgettext("formula", "allocate"),
    }
